package tirante.engine.nbr8800;

import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.ColdFormed;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.formula.Units;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.LengthFit;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.member.Span;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Gusset;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Warning;

/** Warns of data that can exist, but are more likely a slip of the keyboard or of the unit than a real member. */
final class DoubtfulData {

    /** A length under this many mm was probably typed in metres or centimetres. */
    private static final double SHORTEST_LENGTH = 100;

    /** An unbraced length is doubted when it is under a metre, and the member is this many times as long. */
    private static final double CENTIMETRES_FOR_MILLIMETRES = 10;

    /** No member ends closer than this many mm to what supports its gusset. */
    private static final double LEAST_SETBACK = 5;

    /** A gusset is doubted when it is thicker than this many mm, and than this many times the part that it holds. */
    private static final double THICK_GUSSET = 32;

    private static final double THICK_GUSSET_RATIO = 4;

    private final SheetWriter sheet;
    private final ResolvedMember resolved;
    private final Profile profile;

    private DoubtfulData(SheetWriter sheet, ResolvedMember resolved) {
        this.sheet = sheet;
        this.resolved = resolved;
        this.profile = resolved.profile();
    }

    static void warn(SheetWriter sheet, ResolvedMember resolved) {
        DoubtfulData data = new DoubtfulData(sheet, resolved);
        data.section();
        data.lengths(resolved.member().span());
        data.gusset(resolved.member().connection().gusset());
    }

    private void section() {
        boolean open = Shapes.twists(profile.kind());
        if (open && profile.designation() == null && thinnest(ConnectedElements.ALL) < ColdFormed.THINNEST_ROLLED) {
            sheet.warning(Warning.Cause.COLD_FORMED, Term.millimetres(thinnest(ConnectedElements.ALL)));
        }
        if (resolved.steel().tubeSteel() && !profile.kind().isTube()) {
            sheet.warning(
                    Warning.Cause.TUBE_STEEL,
                    JointContext.nameOf(resolved.steel()),
                    profile.kind().label());
        }
        if (open && profile.gap() > DetailingLimits.WIDEST_GAP) {
            sheet.warning(Warning.Cause.WIDE_GAP, Term.millimetres(profile.gap()));
        }
    }

    private void lengths(Span span) {
        double depth = profile.geometry().side().width();
        for (Double length : new Double[] {
            span.length(), span.unbracedX(), span.unbracedY(), span.strut().unbracedZ()
        }) {
            if (length != null && length < SHORTEST_LENGTH) {
                sheet.warning(Warning.Cause.SHORT_LENGTH, length);
                break;
            }
        }
        Double length = span.length();
        if (length == null) {
            return;
        }
        for (Double unbraced :
                new Double[] {span.unbracedX(), span.unbracedY(), span.strut().unbracedZ()}) {
            if (unbraced != null
                    && unbraced >= SHORTEST_LENGTH
                    && unbraced < Units.METRE
                    && unbraced * CENTIMETRES_FOR_MILLIMETRES <= length) {
                sheet.warning(Warning.Cause.CLOSE_BRACES, unbraced, length);
            }
        }
        if (profile.pair()
                && span.spacers() != null
                && span.spacers() > 0
                && length / (span.spacers() + 1) < Math.min(depth, SHORTEST_LENGTH)) {
            sheet.warning(Warning.Cause.CLOSE_SPACERS, span.spacers(), Term.length(length / (span.spacers() + 1)));
        }
        double joint = LengthFit.jointLength(resolved.member().connection(), resolved.holes());
        if (!Tolerance.atMost(joint, length / 2)) {
            sheet.warning(Warning.Cause.PAST_MIDDLE, Term.length(joint), Term.length(length));
        }
    }

    private void gusset(@Nullable Gusset gusset) {
        if (gusset == null) {
            return;
        }
        if (gusset.steel() != null && resolved.plateSteel().tubeSteel()) {
            sheet.warning(
                    Warning.Cause.TUBE_STEEL, JointContext.nameOf(resolved.plateSteel()), Shape.Kind.PLATE.label());
        }
        // The free length starts at the bolts nearest the member's end, so it takes in their end distance.
        double toEnd =
                resolved.holes().stream().mapToDouble(HoleGroup::leastX).min().orElse(0);
        Double free = gusset.freeLength();
        if (free != null && free < Math.min(SHORTEST_LENGTH, Math.max(toEnd, LEAST_SETBACK))) {
            sheet.warning(Warning.Cause.SHORT_FREE_LENGTH, free);
        }
        double held = profile.count() * thinnest(resolved.through());
        if (gusset.t() > Math.max(THICK_GUSSET, THICK_GUSSET_RATIO * held)) {
            sheet.warning(Warning.Cause.THICK_GUSSET, Term.millimetres(gusset.t()));
        }
    }

    private double thinnest(ConnectedElements through) {
        double thinnest = Double.MAX_VALUE;
        for (Element element : profile.geometry().welded(through)) {
            thinnest = Math.min(thinnest, element.thickness());
        }
        return thinnest;
    }
}
