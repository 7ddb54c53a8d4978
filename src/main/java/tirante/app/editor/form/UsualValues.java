package tirante.app.editor.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tirante.engine.design.Customary;
import tirante.engine.formula.Term;
import tirante.engine.joint.HoleSize;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.nbr8800.edition.WeldSizes;
import tirante.engine.section.Element;
import tirante.engine.text.TypedUnit;

/** Values that a field is usually given, in mm. They are offered, never assumed, and the sheet checks them as any. */
public final class UsualValues {
    private static final double ROUND_TO = 5;
    private static final double[] FILLET_LEGS = {3, 4, 5, 6, 8, 10};

    /** The keys are those of the controls. */
    private static final Map<String, BiFunction<PartialMember, FormField, List<String>>> BY_KEY = Map.ofEntries(
            Map.entry("section.t", (partial, field) -> plates(partial)),
            Map.entry("section.gap", (partial, field) -> plates(partial)),
            Map.entry("connection.fork.t", (partial, field) -> plates(partial)),
            Map.entry("connection.gusset.t", (partial, field) -> plates(partial)),
            Map.entry("connection.gusset.end", (partial, field) -> endDistances(partial)),
            Map.entry("connection.bolt.size", (partial, field) -> boltSizes()),
            Map.entry("connection.transverse", (partial, field) -> transverseFillets(partial)),
            Map.entry("connection.leg", (partial, field) -> filletLegs(partial)),
            Map.entry("grid.perLine", (partial, field) -> List.of("2", "3", "4")),
            Map.entry("grid.pitch", (partial, field) -> spacings(partial)),
            Map.entry("grid.gauge", (partial, field) -> spacings(partial)),
            Map.entry("grid.end", (partial, field) -> endDistances(partial)),
            Map.entry("grid.edge", UsualValues::firstLines));

    private UsualValues() {}

    public static boolean existFor(FormField field) {
        return BY_KEY.containsKey(field.key());
    }

    static List<String> of(FormField field, PartialMember partial) {
        return BY_KEY.getOrDefault(field.key(), (any, other) -> List.of()).apply(partial, field);
    }

    /** Returns the y of one line of bolts in each band of an element: an angle's usual gauge, or else the middle. */
    public static List<Double> boltLines(Element element) {
        return element.kind() == Element.Kind.LEG
                ? List.of(element.width() - Math.rint(Customary.angleGauge(element.width())))
                : element.solid().stream().map(Element.Band::middle).toList();
    }

    private static List<String> plates(PartialMember partial) {
        return partial.typed(Customary.PLATES.stream().mapToDouble(Double::doubleValue));
    }

    private static List<String> boltSizes() {
        return Stream.concat(BoltSize.METRIC_SERIES.stream(), BoltSize.INCH_SERIES.stream())
                .map(BoltSize::name)
                .toList();
    }

    /** Spacings start at the customary three diameters. */
    private static List<String> spacings(PartialMember partial) {
        return partial.boltSize()
                .map(size ->
                        partial.typed(DoubleStream.of(3, 3.5, 4, 5).map(times -> roundedUp(times * size.diameter()))))
                .orElse(List.of());
    }

    private static List<String> endDistances(PartialMember partial) {
        Bolted.EdgeFinish finish =
                ConnectionSchema.END_FINISH.orDefault(partial.state().chosen(ConnectionSchema.END_FINISH));
        return partial.boltSize()
                .map(size -> partial.typed(DoubleStream.of(
                                Edition.of(partial.rules()).edges().least(size, finish),
                                2 * size.diameter(),
                                2.5 * size.diameter())
                        .map(UsualValues::roundedUp)
                        .sorted()))
                .orElse(List.of());
    }

    /** Returns the customary gauge of an angle, and the place that centres the lines, where the holes fit there. */
    private static List<String> firstLines(PartialMember partial, FormField field) {
        Element element = partial.element(HoleInputs.Layout.of(field.name())).orElse(null);
        HoleSize hole = partial.holeSize().orElse(null);
        if (element == null || hole == null) {
            return List.of();
        }
        double lines = partial.number(field.sibling(".lines"), TypedUnit.NONE).orElse(1.0);
        double span = (lines - 1)
                * partial.number(field.sibling(".gauge"), TypedUnit.MM).orElse(0.0);
        double customary = element.kind() == Element.Kind.LEG && span == 0
                ? boltLines(element).get(0)
                : 0;
        Element.Band first = element.solid().get(0);
        double last = element.solid().get(element.solid().size() - 1).to();
        return partial.typed(DoubleStream.of(customary, Math.rint(first.from() + last - span) / 2)
                .filter(edge -> element.holds(edge, hole.across()) && element.holds(edge + span, hole.across())));
    }

    private static List<String> transverseFillets(PartialMember partial) {
        return partial.typed(partial.element(HoleInputs.Layout.MAIN).stream().mapToDouble(Element::grossWidth));
    }

    /** Returns the legs that the element's thickness allows, or the least one if its two limits cross. */
    private static List<String> filletLegs(PartialMember partial) {
        WeldSizes sizes = Edition.of(partial.rules()).welds();
        Optional<Double> thickness = partial.element(HoleInputs.Layout.MAIN).map(Element::thickness);
        double least = thickness.map(sizes::leastLeg).orElse(0.0);
        double greatest = thickness
                .map(t -> sizes.greatestLeg(Term.millimetres(t)).value())
                .orElse(Limits.DIMENSION);
        return partial.typed(
                DoubleStream.of(FILLET_LEGS).filter(leg -> leg >= least && leg <= Math.max(least, greatest)));
    }

    private static double roundedUp(double length) {
        return Math.ceil(length / ROUND_TO) * ROUND_TO;
    }
}
