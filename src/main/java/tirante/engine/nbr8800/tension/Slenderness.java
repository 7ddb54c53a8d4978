package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.BF;
import static tirante.engine.section.SectionSymbols.CENTROID;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Warning;

/** 5.2.8: the slenderness of the member, and of each component of a pair. */
public final class Slenderness {

    private static final String MEMBER_CLAUSE = "5.2.8.1";
    private static final String COMPONENT_CLAUSE = "5.2.8.2";
    private static final List<String> LENGTH = List.of("length");

    private Slenderness() {}

    /** Checks the member as a whole, and returns its slenderness if that was found. */
    public static @Nullable Variable check(MemberContext member, Span span) {
        SheetWriter sheet = member.sheet();
        sheet.part(Part.Topic.SLENDERNESS);
        if (span.limit() != null) {
            sheet.warning(
                    Warning.Cause.OWN_LIMIT, span.limit().value(), span.limit().reason());
        }
        if (span.pretensioned()) {
            sheet.note("note.pretensioned");
            doubtPretension(sheet, member.profile(), span, limit(span));
            return null;
        }
        Double aboutX = span.aboutX();
        Double aboutY = span.aboutY();
        if (aboutX == null || aboutY == null) {
            sheet.notChecked(CheckId.SLENDERNESS, MEMBER_CLAUSE, LENGTH);
            return null;
        }
        Variable lambda = sheet.step(LAMBDA, ratio(sheet, member.profile(), aboutX, aboutY), MEMBER_CLAUSE);
        sheet.checkLimits(CheckId.SLENDERNESS, MEMBER_CLAUSE, Comparison.atMost(lambda, limit(span)));
        return lambda;
    }

    /** Checks each component of a pair between its spacers. */
    public static void checkComponents(MemberContext member, Span span) {
        SheetWriter sheet = member.sheet();
        if (member.profile().pair()) {
            sheet.heading(CheckId.COMPONENT_SLENDERNESS);
            component(sheet, member.profile(), span, limit(span));
        } else if (span.spacers() != null && span.spacers() > 0) {
            sheet.note("note.spacers-unused", span.spacers());
        }
    }

    public static Term limit(Span span) {
        return number(
                span.limit() == null
                        ? DetailingLimits.TIE_SLENDERNESS
                        : span.limit().value());
    }

    /** Rods and flats are drawn tight as a matter of course, and stiffer shapes only by special means. */
    private static void doubtPretension(SheetWriter sheet, Profile profile, Span span, Term limit) {
        boolean stiff = profile.kind() != Shape.Kind.ROUND_BAR && profile.kind() != Shape.Kind.PLATE;
        if (stiff
                && (span.length() == null
                        || span.length() > limit.value() * profile.properties().rmin())) {
            sheet.warning(Warning.Cause.PRETENSIONED_SHAPE);
        }
    }

    /** Writes the lengths and radii, and returns the formula for the greatest slenderness. */
    public static Term ratio(SheetWriter sheet, Profile profile, double aboutX, double aboutY) {
        SectionProperties own = profile.properties();

        if (!profile.pair() && (own.hasSkewAxes() || own.rx() == own.ry())) {
            Variable length = aboutX == aboutY
                    ? sheet.given(L, aboutX)
                    : sheet.step(L, max(sheet.given(LX, aboutX), sheet.given(LY, aboutY)));
            return length.over(sheet.given(RMIN, own.rmin()));
        }
        Variable lx = sheet.given(LX, aboutX);
        Variable ly = sheet.given(LY, aboutY);
        Variable rx = sheet.given(RX, own.rx());
        Variable ry = radiusAboutY(sheet, profile);
        return max(sheet.step(LAMBDA_X, lx.over(rx)), sheet.step(LAMBDA_Y, ly.over(ry)));
    }

    public static Variable radiusAboutY(SheetWriter sheet, Profile profile) {
        if (!profile.pair()) {
            return sheet.given(RY, profile.properties().ry());
        }
        Variable own = sheet.given(RY1, profile.properties().ry());
        sheet.given(CENTROID, profile.properties().centroid());
        return sheet.step(RY, own.squared().plus(halfSpacing(profile).squared()).root());
    }

    /** Returns the distance from the middle of a pair to the centroid of each component. */
    public static Term halfSpacing(Profile profile) {
        Term centroid = CENTROID.of(profile.properties().centroid());
        Term fromGap = profile.toeToToe() ? BF.of(profile.outline().breadth()).minus(centroid) : centroid;
        return fromGap.plus(GAP.of(profile.gap()).over(2));
    }

    private static void component(SheetWriter sheet, Profile profile, Span span, Term limit) {
        if (span.length() == null) {
            sheet.notChecked(CheckId.COMPONENT_SLENDERNESS, COMPONENT_CLAUSE, LENGTH);
            return;
        }
        Variable lambda = betweenSpacers(sheet, profile, span, limit.value(), 0, COMPONENT_CLAUSE);
        sheet.checkLimits(CheckId.COMPONENT_SLENDERNESS, COMPONENT_CLAUSE, Comparison.atMost(lambda, limit));
    }

    /**
     * Writes the slenderness of one component between spacers, and the fewest spacers that keep it within
     * {@code limit}, which are never under {@code fewest}. The length must be known.
     */
    public static Variable betweenSpacers(
            SheetWriter sheet, Profile profile, Span span, double limit, int fewest, String clause) {
        Variable length = L.of(Objects.requireNonNull(span.length()));
        Variable spacers = sheet.given(SPACERS, Objects.requireNonNullElse(span.spacers(), 0));
        if (span.spacers() == null) {
            sheet.assumed("assumed.no-spacers");
        }
        Variable rmin = sheet.given(RMIN, profile.properties().rmin());
        double bays = length.value() / (limit * rmin.value());
        double wholeBays = Tolerance.atMost(bays, Math.floor(bays)) ? Math.floor(bays) : Math.ceil(bays);
        sheet.report(ValueKey.LEAST_SPACERS, sheet.given(LEAST_SPACERS, Math.max(fewest, wholeBays - 1)));
        Variable pitch = sheet.step(SPACER_PITCH, length.over(spacers.plus(one())));
        return sheet.step(LAMBDA_1, pitch.over(rmin), clause);
    }
}
