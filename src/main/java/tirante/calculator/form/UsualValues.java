package tirante.calculator.form;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tirante.formula.Term;
import tirante.member.BoltSize;
import tirante.member.Bolted;
import tirante.member.geometry.Element;
import tirante.member.geometry.HoleSize;
import tirante.nbr8800.edition.Edition;
import tirante.text.TypedUnit;

/** Values that a field is usually given, in mm. They are offered, never assumed, and the sheet checks them as any. */
final class UsualValues {
    private static final double ROUND_TO = 5;
    private static final double[] PLATES = {4.75, 6.3, 8, 9.5, 12.5, 16, 19, 22.4, 25};
    private static final double[] FILLET_LEGS = {3, 4, 5, 6, 8, 10, 12};
    /** The customary gauge from the heel for one line of bolts, by the least leg that takes it. */
    private static final TreeMap<Double, Double> ANGLE_GAUGES = new TreeMap<>(Map.of(
            38.0, 22.0, 44.0, 25.0, 50.0, 28.0, 60.0, 35.0, 75.0, 44.0, 88.0, 50.0, 100.0, 64.0, 125.0, 76.0, 150.0,
            90.0, 200.0, 114.0));

    private UsualValues() {}

    static List<String> plates(Outline outline) {
        return outline.typed(DoubleStream.of(PLATES));
    }

    static List<String> boltSizes() {
        return Stream.concat(BoltSize.METRIC_SERIES.stream(), BoltSize.INCH_SERIES.stream())
                .map(BoltSize::name)
                .toList();
    }

    /** From the customary three diameters up. */
    static List<String> spacings(Outline outline) {
        return inDiameters(outline, 3, 3.5, 4, 5);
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
        Map.Entry<Double, Double> gauge =
                element.kind() == Element.Kind.LEG && span == 0 ? ANGLE_GAUGES.floorEntry(element.width()) : null;
        Element.Band first = element.solid().get(0);
        double last = element.solid().get(element.solid().size() - 1).to();
        return outline.typed(DoubleStream.of(
                        gauge == null ? 0 : element.width() - gauge.getValue(),
                        Math.rint(first.from() + last - span) / 2)
                .filter(edge -> element.holds(edge, hole.across()) && element.holds(edge + span, hole.across())));
    }

    static List<String> transverseFillets(Outline outline) {
        return outline.typed(
                outline.element(ConnectionFields.Layout.MAIN).stream().mapToDouble(Element::grossWidth));
    }

    /** Those that the element's thickness allows. */
    static List<String> filletLegs(Outline outline) {
        Edition edition = Edition.of(outline.rules());
        Optional<Double> thickness =
                outline.element(ConnectionFields.Layout.MAIN).map(Element::thickness);
        return outline.typed(DoubleStream.of(FILLET_LEGS)
                .filter(leg -> thickness
                        .map(t -> leg >= edition.welds().leastLeg(t)
                                && leg
                                        <= edition.welds()
                                                .greatestLeg(Term.millimetres(t))
                                                .value())
                        .orElse(true)));
    }

    private static List<String> inDiameters(Outline outline, double... multiples) {
        return outline.boltSize()
                .map(size -> outline.typed(DoubleStream.of(multiples).map(times -> roundedUp(times * size.diameter()))))
                .orElse(List.of());
    }

    private static double roundedUp(double length) {
        return Math.ceil(length / ROUND_TO) * ROUND_TO;
    }
}
