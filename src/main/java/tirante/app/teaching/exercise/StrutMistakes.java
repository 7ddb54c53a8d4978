package tirante.app.teaching.exercise;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import tirante.engine.member.Member;
import tirante.engine.member.Span;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.edition.ColumnCurve;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * The mistakes that students make in buckling.
 *
 * @param known the sheet's values, by the ids of their symbols
 */
record StrutMistakes(WrongAnswers answers, Calculation calculation, Map<String, Double> known) {
    private static final String NE = "buckling-force";
    private static final String LAMBDA_0 = "reduced-slenderness";
    private static final List<String> FLEXURAL =
            List.of("buckling-x", "buckling-y", "buckling-y-reduced", "buckling-u", "buckling-v");
    private static final List<String> WITH_TWIST = List.of("buckling-xz", "buckling-yz", "buckling-uz");
    /** These come of MPa for kN/cm², of a length in cm for mm, and of cm⁴ for mm⁴, or the reverse. */
    private static final double[] UNIT_FACTORS = {1e-4, 0.01, 0.1, 10, 100};

    void addAll() {
        modes();
        lengths(calculation.member());
        if (known.containsKey("equivalent-length")) {
            oneLeg(calculation.member());
        }
        localBuckling();
        curve();
    }

    private void modes() {
        double ne = value(NE);
        List<Double> flexural = valuesOf(FLEXURAL);
        flexural.stream()
                .min(Double::compare)
                .filter(least -> least > ne && !known.containsKey("equivalent-length"))
                .ifPresent(least -> answers.rework(CommonMistake.NO_TWIST, Map.of(NE, least)));
        // The unreduced Ney of a pair is about the right axis, and has a hint of its own.
        double solid = known.containsKey("buckling-y-reduced") ? value("buckling-y") : Double.NaN;
        Stream.concat(flexural.stream(), valuesOf(WITH_TWIST).stream())
                .forEach(other -> answers.rework(
                        other == solid && other < value("buckling-x")
                                ? CommonMistake.RIGID_SPACERS
                                : CommonMistake.WRONG_AXIS,
                        Map.of(NE, other)));
        answers.confuse(CommonMistake.WRONG_AXIS, Map.of("inertia-v", "inertia-x"));
        answers.confuse(CommonMistake.RIGID_SPACERS, Map.of("buckling-y-reduced", "buckling-y"));
        for (double factor : UNIT_FACTORS) {
            answers.rework(CommonMistake.MIXED_UNITS, Map.of(NE, factor * ne));
        }
    }

    private void lengths(Member member) {
        Span span = member.span();
        answers.misread(
                CommonMistake.SWAPPED_LENGTHS,
                member.withSpan(span.withLengths(span.length(), span.aboutY(), span.aboutX())));
        answers.misread(CommonMistake.NO_BRACING, member.withSpan(span.withLengths(span.length(), null, null)));
    }

    /** The least radius may enter the equivalent length, the second moment alone, or Euler's formula with L itself. */
    private void oneLeg(Member member) {
        double rmin = calculation.profile().properties().rmin();
        double least = value("gross-area") * rmin * rmin;
        double length = value("slenderness-leg") * value("radius-leg");
        answers.misread(CommonMistake.LEAST_RADIUS, with(member, MemberSchema.RY, DoubleNode.valueOf(rmin)));
        answers.rework(CommonMistake.LEAST_RADIUS, Map.of("inertia-leg", least));
        answers.rework(CommonMistake.LEAST_RADIUS, Map.of("inertia-leg", least, "equivalent-length", length));
        answers.rework(CommonMistake.NO_EQUIVALENT_LENGTH, Map.of("equivalent-length", length));
        for (Span.Truss truss : Span.Truss.values()) {
            answers.misread(
                    CommonMistake.OTHER_TRUSS, with(member, MemberSchema.TRUSS, StringNode.valueOf(truss.key())));
        }
    }

    private void localBuckling() {
        answers.confuse(CommonMistake.NO_LOCAL_BUCKLING, Map.of("compression-area", "gross-area"));
        answers.rework(CommonMistake.NO_LOCAL_BUCKLING, Map.of("local-factor", 1.0));
        answers.confuse(CommonMistake.HOLES_IN_STRUT, Map.of("compression-area", "net-area"));
    }

    /** A round tube whose wall is past the standard's range has a buckling force, but no λ0. */
    private void curve() {
        Double lambda = known.get(LAMBDA_0);
        if (lambda == null) {
            return;
        }
        double withoutQ = Math.sqrt(value("squash-force") / value(NE));
        double onOtherBranch = lambda <= ColumnCurve.ELASTIC_FROM ? 2 * ColumnCurve.ELASTIC_FROM : 0;
        answers.rework(CommonMistake.NO_Q_IN_SLENDERNESS, Map.of(LAMBDA_0, withoutQ));
        answers.rework(CommonMistake.NO_SQUARE_ROOT, Map.of(LAMBDA_0, lambda * lambda));
        answers.rework(CommonMistake.OTHER_BRANCH, Map.of("chi", Recalculation.chiOnBranchOf(onOtherBranch, lambda)));
        answers.rework(CommonMistake.NO_BUCKLING, Map.of("chi", 1.0));
    }

    private double value(String symbol) {
        return Objects.requireNonNull(known.get(symbol), symbol);
    }

    private List<Double> valuesOf(List<String> symbols) {
        return symbols.stream().filter(known::containsKey).map(this::value).toList();
    }

    private static Member with(Member member, Field<?> field, JsonNode value) {
        ObjectNode document = MemberDocument.write(member);
        field.setIn(document, value);
        return MemberDocument.read(document);
    }
}
