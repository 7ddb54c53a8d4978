package tirante.engine.nbr8800.compression;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.compression.StrutSymbols.*;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.*;

import java.util.ArrayList;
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
import tirante.engine.section.BucklingMode;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Message;

/** A single angle held by one leg, whose equivalent length stands in for the eccentricity of the force. */
final class OneLegAngle {

    private static final double GREATEST_LEG_RATIO = 1.7;
    private static final double SLENDER_LEG = 0.71;

    /**
     * The figures of one kind of truss. The length is {@code shortRadii} r1 + {@code shortShare} L up to a slenderness
     * of {@code shortUpTo}, and {@code longRadii} r1 + {@code longShare} L beyond it.
     */
    private record Rule(
            double shortUpTo,
            int shortRadii,
            double shortShare,
            int longRadii,
            double longShare,
            int shortLegRadii,
            double shortLegFloor) {}

    private static final Rule PLANE = new Rule(80, 72, 0.75, 32, 1.25, 4, 0.95);
    private static final Rule SPACE = new Rule(75, 60, 0.80, 45, 1, 6, 0.82);

    private OneLegAngle() {}

    static String clause(MemberContext member) {
        return member.edition().struts().clauses().oneLeg();
    }

    /** Returns the length between work points. Both unbraced lengths must be known. */
    static double length(Span span) {
        double unbraced = Math.max(Objects.requireNonNull(span.aboutX()), Objects.requireNonNull(span.aboutY()));
        return Math.max(unbraced, Objects.requireNonNullElse(span.length(), 0.0));
    }

    /** Returns the failure of a condition that no length could mend, or null when there is none. */
    static @Nullable Check unmetCondition(MemberContext member, StrutEnd end) {
        List<Message> reasons = new ArrayList<>();
        if (end.boltsInLine() == 1) {
            reasons.add(Message.of("reason.angle-one-bolt"));
        }
        Term ratio = legRatio((Shape.Angle) member.profile().shape());
        if (!Tolerance.atMost(ratio.value(), GREATEST_LEG_RATIO)) {
            reasons.add(Message.of("reason.angle-legs", LEG_RATIO.of(ratio.value()), GREATEST_LEG_RATIO));
        }
        return reasons.isEmpty()
                ? null
                : Check.stated(
                        CheckId.ANGLE_CONDITIONS,
                        Status.FAIL,
                        clause(member),
                        Message.of("reason.angle-conditions", reasons));
    }

    static ElasticBuckling.Force check(MemberContext member, Span span, ElasticBuckling elastic) {
        SheetWriter sheet = member.sheet();
        Shape.Angle angle = (Shape.Angle) member.profile().shape();
        String clause = clause(member);
        sheet.note("note.one-leg");
        Span.Truss truss = span.strut().truss();
        if (truss == Span.StrutOptions.DEFAULT.truss()) {
            sheet.assumed("assumed.plane-truss");
        } else {
            sheet.fact("fact.truss", truss.label());
        }
        sheet.assumed("assumed.one-leg");
        sheet.unconfirmed("unconfirmed.one-leg");
        Variable r1 = sheet.given(R1, member.profile().properties().ry());
        Variable leq = sheet.report(
                ValueKey.EQUIVALENT_LENGTH,
                equivalentLength(member, truss == Span.Truss.PLANE ? PLANE : SPACE, L.of(length(span)), r1));
        Variable slenderness = sheet.step(LAMBDA_EQ, leq.over(r1));
        sheet.checkLimits(
                CheckId.ANGLE_CONDITIONS,
                clause,
                Comparison.atMost(slenderness, number(DetailingLimits.STRUT_SLENDERNESS)));

        Term euler = ElasticBuckling.euler(elastic.inertias().componentAboutY(I1, R1), leq);
        double slenderLeg = SLENDER_LEG * LocalBuckling.k(member).value();
        double longLeg = Math.max(angle.b(), angle.b2()) / angle.t();
        if (!member.edition().struts().twistsSlenderAngles() || Tolerance.atMost(longLeg, slenderLeg)) {
            return new ElasticBuckling.Force(sheet.step(NE, euler, clause), BucklingMode.ONE_LEG);
        }
        ElasticBuckling.Force eccentric =
                new ElasticBuckling.Force(sheet.step(NE1, euler, clause), BucklingMode.ONE_LEG);
        sheet.note("note.slender-leg", RATIO.of(longLeg), RATIO.of(slenderLeg));
        return elastic.leastOf(NE, "5.3.5.4.4", eccentric, elastic.least(NE2));
    }

    private static Variable equivalentLength(MemberContext member, Rule rule, Variable length, Variable r1) {
        SheetWriter sheet = member.sheet();
        boolean stocky =
                Tolerance.atMost(sheet.step(LAMBDA_LEG, length.over(r1)).value(), rule.shortUpTo);
        sheet.note(stocky ? "note.angle-short" : "note.angle-long", rule.shortUpTo);
        double share = stocky ? rule.shortShare : rule.longShare;
        Term formula = repeated(stocky ? rule.shortRadii : rule.longRadii, r1)
                .plus(share == 1 ? length : number(share).times(length));
        Shape.Angle angle = (Shape.Angle) member.profile().shape();
        if (angle.b() < angle.b2()) {
            sheet.note("note.angle-short-leg");
            Term extra = repeated(rule.shortLegRadii, legRatio(angle).squared().minus(one()))
                    .times(r1);
            Term floor = number(rule.shortLegFloor)
                    .times(length)
                    .times(r1)
                    .over(RMIN.of(member.profile().properties().rmin()));
            formula = max(formula.plus(extra), floor);
        }
        return sheet.step(LEQ, formula, clause(member));
    }

    private static Term legRatio(Shape.Angle angle) {
        Variable b = B.of(angle.b());
        Variable b2 = B2.of(angle.b2());
        return angle.b() < angle.b2() ? b2.over(b) : b.over(b2);
    }
}
