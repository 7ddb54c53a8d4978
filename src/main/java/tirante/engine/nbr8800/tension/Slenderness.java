package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.CENTROID;

import java.util.List;
import java.util.Objects;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.nbr8800.context.MemberContext;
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
    private static final double RECOMMENDED_LIMIT = 300;
    private static final String MEMBER_CLAUSE = "5.2.8.1";
    private static final String COMPONENT_CLAUSE = "5.2.8.2";
    private static final List<String> LENGTH = List.of("length");

    private Slenderness() {}

    public static void check(MemberContext member, Span span) {
        SheetWriter sheet = member.sheet();
        sheet.part(Part.Topic.SLENDERNESS);
        Term limit =
                number(span.limit() == null ? RECOMMENDED_LIMIT : span.limit().value());
        if (span.limit() != null) {
            sheet.warning(
                    Warning.Cause.OWN_LIMIT, span.limit().value(), span.limit().reason());
        }
        if (span.pretensioned()) {
            sheet.note("note.pretensioned");
            doubtPretension(sheet, member.profile(), span, limit);
        } else {
            wholeMember(sheet, member.profile(), span, limit);
        }
        if (member.profile().pair()) {
            sheet.heading(CheckId.COMPONENT_SLENDERNESS);
            component(sheet, member.profile(), span, limit);
        } else if (span.spacers() != null && span.spacers() > 0) {
            sheet.note("note.spacers-unused", span.spacers());
        }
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

    private static void wholeMember(SheetWriter sheet, Profile profile, Span span, Term limit) {
        Double aboutX = span.unbracedX() == null ? span.length() : span.unbracedX();
        Double aboutY = span.unbracedY() == null ? span.length() : span.unbracedY();
        if (aboutX == null || aboutY == null) {
            sheet.notChecked(CheckId.SLENDERNESS, MEMBER_CLAUSE, LENGTH);
            return;
        }
        SectionProperties own = profile.properties();

        Term slenderness;
        if (!profile.pair() && (own.hasSkewAxes() || own.rx() == own.ry())) {
            Variable length = aboutX.equals(aboutY)
                    ? sheet.given(L, aboutX)
                    : sheet.step(L, max(sheet.given(LX, aboutX), sheet.given(LY, aboutY)));
            slenderness = length.over(sheet.given(RMIN, own.rmin()));
        } else {
            Variable lx = sheet.given(LX, aboutX);
            Variable ly = sheet.given(LY, aboutY);
            Variable rx = sheet.given(RX, own.rx());
            Variable ry = radiusAboutY(sheet, profile);
            slenderness = max(sheet.step(LAMBDA_X, lx.over(rx)), sheet.step(LAMBDA_Y, ly.over(ry)));
        }
        Variable lambda = sheet.step(LAMBDA, slenderness, MEMBER_CLAUSE);
        sheet.checkLimits(CheckId.SLENDERNESS, MEMBER_CLAUSE, Comparison.atMost(lambda, limit));
    }

    private static Variable radiusAboutY(SheetWriter sheet, Profile profile) {
        if (!profile.pair()) {
            return sheet.given(RY, profile.properties().ry());
        }
        Variable own = sheet.given(RY1, profile.properties().ry());
        Term arm = sheet.given(CENTROID, profile.properties().centroid())
                .plus(GAP.of(profile.gap()).over(2));
        return sheet.step(RY, own.squared().plus(arm.squared()).root());
    }

    private static void component(SheetWriter sheet, Profile profile, Span span, Term limit) {
        if (span.length() == null) {
            sheet.notChecked(CheckId.COMPONENT_SLENDERNESS, COMPONENT_CLAUSE, LENGTH);
            return;
        }
        Variable length = L.of(span.length());
        Variable spacers = sheet.given(SPACERS, Objects.requireNonNullElse(span.spacers(), 0));
        if (span.spacers() == null) {
            sheet.assumed("assumed.no-spacers");
        }
        Variable rmin = sheet.given(RMIN, profile.properties().rmin());
        double bays = length.value() / (limit.value() * rmin.value());
        double wholeBays = Tolerance.atMost(bays, Math.floor(bays)) ? Math.floor(bays) : Math.ceil(bays);
        sheet.report(ValueKey.LEAST_SPACERS, sheet.given(LEAST_SPACERS, wholeBays - 1));
        Variable pitch = sheet.step(SPACER_PITCH, length.over(spacers.plus(one())));
        Variable lambda = sheet.step(LAMBDA_1, pitch.over(rmin), COMPONENT_CLAUSE);
        sheet.checkLimits(CheckId.COMPONENT_SLENDERNESS, COMPONENT_CLAUSE, Comparison.atMost(lambda, limit));
    }
}
