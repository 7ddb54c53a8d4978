package tirante.engine.nbr8800;

import static tirante.engine.nbr8800.context.Symbols.LEG;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.Limits;
import tirante.engine.member.Opening;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.Welded;
import tirante.engine.section.Element;
import tirante.engine.section.Geometry;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.text.Message;

/**
 * A force off an axis of symmetry bends the member, and bending is not checked. Angles are exempt by 6.1.8.2, and the
 * eccentricity across the connected face is what Ct is for.
 */
final class Symmetry {

    /** A centre may be this share of its element's width off the axis. */
    private static final double TOLERATED = 1.0 / 20;

    private final List<Message> reasons = new ArrayList<>();

    private Symmetry() {}

    static void check(SheetWriter sheet, ResolvedMember resolved) {
        Symmetry symmetry = new Symmetry();
        for (HoleGroup group : resolved.holes()) {
            symmetry.bolts(sheet, group);
        }
        Geometry geometry = resolved.profile().geometry();
        if (resolved.member().connection() instanceof Welded welded
                && !welded.longitudinal().isEmpty()) {
            geometry.welded(resolved.through())
                    .forEach(element -> symmetry.fillets(welded, element, geometry.lapWidth(element)));
        }
        symmetry.openings(geometry, resolved.member().openings());
        if (!symmetry.reasons.isEmpty()) {
            sheet.heading(CheckId.SYMMETRY);
            sheet.state(CheckId.SYMMETRY, Status.NOT_CHECKED, "5.2.5", "reason.off-axis", symmetry.reasons);
        }
    }

    private void bolts(SheetWriter sheet, HoleGroup group) {
        Element element = group.element();
        if (element.kind() == Element.Kind.FLANGE && !group.onBothSides()) {
            reasons.add(Message.of("reason.one-sided-flange"));
        } else if (isSymmetric(element) && group.edgeKnown()) {
            double sum = 0;
            for (Hole hole : group.holes()) {
                sum += hole.y();
            }
            add("reason.bolts-off-axis", element, sum / group.holes().size() - element.width() / 2, element.width());
        } else if (isSymmetric(element)) {
            sheet.assumed("assumed.holes-centred", element.kind().label());
        }
    }

    private void fillets(Welded welded, Element element, double spacing) {
        if (isSymmetric(element)) {
            double first = welded.longitudinal().get(0);
            double second = welded.longitudinal().get(1);
            double all = first + second + Objects.requireNonNullElse(welded.transverse(), 0.0);
            add("reason.fillets-off-axis", element, (first - second) / all * spacing / 2, element.width());
        }
    }

    /** Takes the section through each opening, with the others that lie beside it, and reports the worst. */
    private void openings(Geometry geometry, List<Opening> openings) {
        for (Opening through : openings) {
            Element element = geometry.opened(through.inFlanges()).orElseThrow();
            List<Opening> cut = through.cutWith(openings);
            boolean tube = element.kind() == Element.Kind.WALL;
            double width = tube ? geometry.side().width() : element.width();
            if (isSymmetric(element)
                    && add("reason.steel-off-axis", element, shift(element, cut, tube, width), width)) {
                return;
            }
        }
    }

    /** Returns how far the openings move the centre of an element. A tube's wall is rolled up into a ring. */
    private static double shift(Element element, List<Opening> cut, boolean tube, double depth) {
        double along = 0;
        double across = 0;
        double left = element.width();
        for (Opening opening : cut) {
            double angle = 2 * Math.PI * opening.y() / element.width();
            along += opening.width() * (tube ? depth / 2 * Math.cos(angle) : opening.y() - element.width() / 2);
            across += tube ? opening.width() * depth / 2 * Math.sin(angle) : 0;
            left -= opening.width();
        }
        return Math.hypot(along, across) / Math.max(left, Limits.SMALLEST);
    }

    private boolean add(String key, Element element, double offset, double width) {
        boolean off = !Tolerance.atMost(Math.abs(offset), TOLERATED * width);
        if (off) {
            reasons.add(Message.of(
                    key,
                    element.kind().label(),
                    Term.millimetres(Math.abs(offset)),
                    Term.millimetres(TOLERATED * width)));
        }
        return off;
    }

    /** Whether an axis of symmetry of the section runs along the middle of this element. */
    private static boolean isSymmetric(Element element) {
        return switch (element.kind()) {
            case PLATE, WEB, FLANGE, WALL -> true;
            case LEG, UNFOLDED, STEM, CHANNEL_FLANGE -> false;
        };
    }
}
