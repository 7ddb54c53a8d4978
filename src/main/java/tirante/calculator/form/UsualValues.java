package tirante.calculator.form;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tirante.design.Customary;
import tirante.formula.Term;
import tirante.member.BoltSize;
import tirante.member.Bolted;
import tirante.member.Limits;
import tirante.member.geometry.Element;
import tirante.member.geometry.HoleSize;
import tirante.nbr8800.edition.Edition;
import tirante.nbr8800.edition.WeldSizes;
import tirante.text.TypedUnit;

/** Values that a field is usually given, in mm. They are offered, never assumed, and the sheet checks them as any. */
final class UsualValues {
    private static final double ROUND_TO = 5;
    private static final double[] FILLET_LEGS = {3, 4, 5, 6, 8, 10};

    private UsualValues() {}

    static List<String> plates(Outline outline) {
        return outline.typed(Customary.PLATES.stream().mapToDouble(Double::doubleValue));
    }

    static List<String> boltSizes() {
        return Stream.concat(BoltSize.METRIC_SERIES.stream(), BoltSize.INCH_SERIES.stream())
                .map(BoltSize::name)
                .toList();
    }

    /** From the customary three diameters up. */
    static List<String> spacings(Outline outline) {
        return outline.boltSize()
                .map(size ->
                        outline.typed(DoubleStream.of(3, 3.5, 4, 5).map(times -> roundedUp(times * size.diameter()))))
                .orElse(List.of());
    }

    static List<String> endDistances(Outline outline) {
        Bolted.EdgeFinish finish = Objects.requireNonNullElse(
                outline.situation().chosen("connection.endFinish", Bolted.EdgeFinish.values()), Bolted.EdgeFinish.SAWN);
        return outline.boltSize()
                .map(size -> outline.typed(DoubleStream.of(
                                Edition.of(outline.rules()).edges().least(size, finish),
                                2 * size.diameter(),
                                2.5 * size.diameter())
                        .map(UsualValues::roundedUp)
                        .sorted()))
                .orElse(List.of());
    }

    /** The customary gauge of an angle, and the place that centres the lines, where the holes fit there. */
    static List<String> firstLines(Outline outline, MemberField field) {
        Element element =
                outline.element(ConnectionFields.Layout.of(field.name())).orElse(null);
        HoleSize hole = outline.holeSize().orElse(null);
        if (element == null || hole == null) {
            return List.of();
        }
        double lines = outline.number(field.sibling(".lines"), TypedUnit.NONE).orElse(1.0);
        double span = (lines - 1)
                * outline.number(field.sibling(".gauge"), TypedUnit.MM).orElse(0.0);
        double customary = element.kind() == Element.Kind.LEG && span == 0
                ? element.width() - Math.rint(Customary.angleGauge(element.width()))
                : 0;
        Element.Band first = element.solid().get(0);
        double last = element.solid().get(element.solid().size() - 1).to();
        return outline.typed(DoubleStream.of(customary, Math.rint(first.from() + last - span) / 2)
                .filter(edge -> element.holds(edge, hole.across()) && element.holds(edge + span, hole.across())));
    }

    static List<String> transverseFillets(Outline outline) {
        return outline.typed(
                outline.element(ConnectionFields.Layout.MAIN).stream().mapToDouble(Element::grossWidth));
    }

    /** Those that the element's thickness allows; where its two limits cross, the least. */
    static List<String> filletLegs(Outline outline) {
        WeldSizes sizes = Edition.of(outline.rules()).welds();
        Optional<Double> thickness =
                outline.element(ConnectionFields.Layout.MAIN).map(Element::thickness);
        double least = thickness.map(sizes::leastLeg).orElse(0.0);
        double greatest = thickness
                .map(t -> sizes.greatestLeg(Term.millimetres(t)).value())
                .orElse(Limits.DIMENSION);
        return outline.typed(
                DoubleStream.of(FILLET_LEGS).filter(leg -> leg >= least && leg <= Math.max(least, greatest)));
    }

    private static double roundedUp(double length) {
        return Math.ceil(length / ROUND_TO) * ROUND_TO;
    }
}
