package tirante.calculator.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tirante.design.Customary;
import tirante.formula.Term;
import tirante.member.BoltSize;
import tirante.member.Bolted;
import tirante.member.Limits;
import tirante.member.geometry.Element;
import tirante.member.geometry.HoleSize;
import tirante.member.schema.ConnectionSchema;
import tirante.nbr8800.edition.Edition;
import tirante.nbr8800.edition.WeldSizes;
import tirante.text.TypedUnit;

/** Values that a field is usually given, in mm. They are offered, never assumed, and the sheet checks them as any. */
public final class UsualValues {
    private static final double ROUND_TO = 5;
    private static final double[] FILLET_LEGS = {3, 4, 5, 6, 8, 10};

    /** The keys are those of the controls. */
    private static final Map<String, BiFunction<Outline, MemberField, List<String>>> BY_KEY = Map.ofEntries(
            Map.entry("section.t", (outline, field) -> plates(outline)),
            Map.entry("section.gap", (outline, field) -> plates(outline)),
            Map.entry("connection.fork.t", (outline, field) -> plates(outline)),
            Map.entry("connection.gusset.t", (outline, field) -> plates(outline)),
            Map.entry("connection.gusset.end", (outline, field) -> endDistances(outline)),
            Map.entry("connection.bolt.size", (outline, field) -> boltSizes()),
            Map.entry("connection.transverse", (outline, field) -> transverseFillets(outline)),
            Map.entry("connection.leg", (outline, field) -> filletLegs(outline)),
            Map.entry("grid.perLine", (outline, field) -> List.of("2", "3", "4")),
            Map.entry("grid.pitch", (outline, field) -> spacings(outline)),
            Map.entry("grid.gauge", (outline, field) -> spacings(outline)),
            Map.entry("grid.end", (outline, field) -> endDistances(outline)),
            Map.entry("grid.edge", UsualValues::firstLines));

    private UsualValues() {}

    public static boolean existFor(MemberField field) {
        return BY_KEY.containsKey(field.key());
    }

    static List<String> of(MemberField field, Outline outline) {
        return BY_KEY.getOrDefault(field.key(), (any, other) -> List.of()).apply(outline, field);
    }

    private static List<String> plates(Outline outline) {
        return outline.typed(Customary.PLATES.stream().mapToDouble(Double::doubleValue));
    }

    private static List<String> boltSizes() {
        return Stream.concat(BoltSize.METRIC_SERIES.stream(), BoltSize.INCH_SERIES.stream())
                .map(BoltSize::name)
                .toList();
    }

    /** Spacings start at the customary three diameters. */
    private static List<String> spacings(Outline outline) {
        return outline.boltSize()
                .map(size ->
                        outline.typed(DoubleStream.of(3, 3.5, 4, 5).map(times -> roundedUp(times * size.diameter()))))
                .orElse(List.of());
    }

    private static List<String> endDistances(Outline outline) {
        Bolted.EdgeFinish finish =
                ConnectionSchema.END_FINISH.orDefault(outline.situation().chosen(ConnectionSchema.END_FINISH));
        return outline.boltSize()
                .map(size -> outline.typed(DoubleStream.of(
                                Edition.of(outline.rules()).edges().least(size, finish),
                                2 * size.diameter(),
                                2.5 * size.diameter())
                        .map(UsualValues::roundedUp)
                        .sorted()))
                .orElse(List.of());
    }

    /** Returns the customary gauge of an angle, and the place that centres the lines, where the holes fit there. */
    private static List<String> firstLines(Outline outline, MemberField field) {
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

    private static List<String> transverseFillets(Outline outline) {
        return outline.typed(
                outline.element(ConnectionFields.Layout.MAIN).stream().mapToDouble(Element::grossWidth));
    }

    /** Returns the legs that the element's thickness allows, or the least one if its two limits cross. */
    private static List<String> filletLegs(Outline outline) {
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
