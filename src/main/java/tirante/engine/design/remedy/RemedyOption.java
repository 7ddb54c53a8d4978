package tirante.engine.design.remedy;

import static tirante.engine.member.schema.ConnectionSchema.*;
import static tirante.engine.member.schema.MemberSchema.CATALOG;
import static tirante.engine.member.schema.MemberSchema.SHAPE;
import static tirante.engine.member.schema.MemberSchema.SPACERS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.Customary;
import tirante.engine.design.DimensionSteps;
import tirante.engine.formula.Term;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.InputSchema;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;
import tirante.engine.sheet.ValueKey;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * One input that a remedy may change.
 *
 * @param changes run from the smallest to the largest, and each edits a copy of the member's document
 */
record RemedyOption(String key, Field<?> input, List<Consumer<ObjectNode>> changes) {
    private static final int MOST_STEPS = 12;
    private static final int MOST_MORE_BOLTS = 4;
    private static final int MOST_HEAVIER_SECTIONS = 8;
    private static final List<Bolt.Grade> ASTM = List.of(Bolt.Grade.A307, Bolt.Grade.A325, Bolt.Grade.A490);
    private static final List<Bolt.Grade> ISO = List.of(Bolt.Grade.ISO_4_6, Bolt.Grade.ISO_8_8, Bolt.Grade.ISO_10_9);

    /** Returns the options for a member, the cheapest first, without those that the engineer's own values freeze. */
    static List<RemedyOption> of(Calculation calculation, ObjectNode document) {
        List<RemedyOption> options = new ArrayList<>();
        Term.Variable leastSpacers = calculation.sheet().value(ValueKey.LEAST_SPACERS);
        if (leastSpacers != null
                && leastSpacers.value() > SPACERS.valueIn(document).asInt(0)) {
            options.add(setting("spacers", SPACERS, Stream.of(leastSpacers.value())));
        }
        Connection connection = calculation.member().connection();
        options.addAll(
                switch (connection.type()) {
                    case BOLTED -> ofBolts((Bolted) connection, document);
                    case WELDED -> ofWelds((Welded) connection);
                    case PIN -> ofPin((Connection.Pin) connection, document);
                    case BUTT, THREADED -> List.of();
                });
        options.add(distance("gusset-end", GUSSET_END, document));
        options.add(distance("gusset-width", GUSSET_WIDTH, document));
        options.add(thicker("gusset", GUSSET_T, document));
        options.addAll(ofSection(calculation.profile(), document));
        InputSchema.FIELDS.stream()
                .filter(field -> !field.valueIn(document).isMissingNode())
                .flatMap(field -> field.freezes().stream())
                .forEach(frozen ->
                        options.removeIf(option -> (option.input.path() + ".").startsWith(frozen.path() + ".")));
        return options;
    }

    private static List<RemedyOption> ofBolts(Bolted bolted, ObjectNode document) {
        List<RemedyOption> options = new ArrayList<>();
        Bolt bolt = bolted.bolt();
        if (bolted.pattern() instanceof HolePattern.Grid grid) {
            double pitch = grid.perLine() > 1
                    ? Objects.requireNonNull(grid.pitch())
                    : DimensionSteps.up(3 * bolt.size().diameter());
            options.add(of(
                    "bolts",
                    HOLES.perLine(),
                    IntStream.rangeClosed(1, MOST_MORE_BOLTS).boxed(),
                    (changed, more) -> changed.withObject("/connection/grid")
                            .put("perLine", grid.perLine() + more)
                            .put("pitch", pitch)));
            Stream.of(HOLES.pitch(), HOLES.end(), HOLES.edge(), HOLES.gauge())
                    .forEach(field -> options.add(distance(field.name(), field, document)));
        }
        List<BoltSize> series = bolt.size().inch() ? BoltSize.INCH_SERIES : BoltSize.METRIC_SERIES;
        Stream<String> sizes = series.stream()
                .filter(size -> !size.equals(bolt.size()))
                .sorted(Comparator.comparingDouble(
                        size -> Math.abs(size.diameter() - bolt.size().diameter())))
                .limit(MOST_MORE_BOLTS)
                .map(BoltSize::name);
        options.add(naming("bolt-size", BOLT_SIZE, sizes));
        List<Bolt.Grade> grades = ASTM.contains(bolt.grade()) ? ASTM : ISO;
        Stream<Bolt.Grade> stronger = grades.stream().skip(grades.indexOf(bolt.grade()) + 1L);
        options.add(naming("bolt-grade", BOLT_GRADE, stronger.map(Bolt.Grade::key)));
        return options;
    }

    private static List<RemedyOption> ofWelds(Welded welded) {
        List<RemedyOption> options = new ArrayList<>();
        List<Double> lengths = welded.longitudinal();
        if (!lengths.isEmpty()) {
            // Both grow in proportion, so that balanced fillets stay balanced.
            double longest = Collections.max(lengths);
            options.add(of(
                    "fillets",
                    FIRST_FILLET,
                    DimensionSteps.between(longest + 1, longest + 5 * MOST_STEPS * DimensionSteps.STEP).stream(),
                    (changed, longer) -> changed.withObject("/connection")
                            .putArray("longitudinal")
                            .add(DimensionSteps.up(lengths.get(0) * longer / longest))
                            .add(DimensionSteps.up(lengths.get(1) * longer / longest))));
        }
        Double leg = welded.leg();
        if (leg != null) {
            options.add(setting("leg", WELD_LEG, nearest(leg, 1)));
        }
        return options;
    }

    private static List<RemedyOption> ofPin(Connection.Pin pin, ObjectNode document) {
        return List.of(
                distance("end", PIN_END, document),
                of(
                        "pin",
                        PIN_DIAMETER,
                        nearest(pin.diameter(), DimensionSteps.STEP),
                        (changed, diameter) -> changed.withObject("/connection")
                                .put("diameter", diameter)
                                .put("hole", diameter + 1)));
    }

    private static List<RemedyOption> ofSection(Profile now, ObjectNode document) {
        if (!SHAPE.valueIn(document).isMissingNode()) {
            RemedyOption thickness = thicker("thickness", MemberSchema.sectionDimension("t"), document);
            // Only a solid section, which has no elements to choose among, is widened by changing one dimension.
            Field<Double> width = MemberSchema.sectionDimension(
                    Shapes.dimensionNames(now.kind()).get(0));
            boolean solid = now.kind().connectedElements(Connection.Type.WELDED).isEmpty();
            return solid ? List.of(thickness, distance("width", width, document)) : List.of(thickness);
        }
        List<Profile> heavier = Catalog.family(now.kind()).stream()
                .filter(other -> other.mass() > now.componentMass())
                .toList();
        Stream<Profile> thicker = heavier.stream().filter(other -> sameOutline(other.shape(), now.shape()));
        return List.of(sections("thickness", now, thicker), sections("section", now, heavier.stream()));
    }

    private static boolean sameOutline(Shape first, Shape second) {
        return Stream.of("b", "h", "d")
                .allMatch(side -> Objects.equals(
                        first.dimensions().get(side), second.dimensions().get(side)));
    }

    private static RemedyOption sections(String key, Profile now, Stream<Profile> others) {
        return naming(
                key,
                CATALOG,
                others.limit(MOST_HEAVIER_SECTIONS).map(other -> (now.pair() ? "2" : "") + other.designation()));
    }

    private static RemedyOption thicker(String key, Field<Double> field, ObjectNode document) {
        JsonNode t = field.valueIn(document);
        return setting(key, field, Customary.PLATES.stream().filter(plate -> t.isNumber() && plate > t.doubleValue()));
    }

    /** Moves a dimension either way, if the member has it. */
    private static RemedyOption distance(String key, Field<Double> field, ObjectNode document) {
        JsonNode now = field.valueIn(document);
        return setting(key, field, now.isNumber() ? nearest(now.doubleValue(), DimensionSteps.STEP) : Stream.empty());
    }

    /** Returns the multiples of a step, from the nearest outwards. */
    private static Stream<Double> nearest(double value, double step) {
        double rounded = Math.rint(value / step) * step;
        return IntStream.rangeClosed(-MOST_STEPS, MOST_STEPS)
                .mapToObj(steps -> rounded - steps * step)
                .filter(other -> other > 0 && other != value)
                .sorted(Comparator.comparingDouble(other -> Math.abs(other - value)));
    }

    private static RemedyOption setting(String key, Field<?> field, Stream<Double> values) {
        return of(key, field, values.map(DoubleNode::valueOf), field::setIn);
    }

    private static RemedyOption naming(String key, Field<?> field, Stream<String> names) {
        return of(key, field, names.map(StringNode::valueOf), field::setIn);
    }

    private static <T> RemedyOption of(String key, Field<?> input, Stream<T> values, BiConsumer<ObjectNode, T> change) {
        return new RemedyOption(
                key,
                input,
                values.<Consumer<ObjectNode>>map(value -> changed -> change.accept(changed, value))
                        .toList());
    }
}
