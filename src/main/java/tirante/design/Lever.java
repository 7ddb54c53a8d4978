package tirante.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tirante.catalog.Catalog;
import tirante.formula.Term;
import tirante.member.Bolt;
import tirante.member.BoltSize;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.CtChoice;
import tirante.member.HolePattern;
import tirante.member.Section;
import tirante.member.Shape;
import tirante.member.Welded;
import tirante.member.geometry.Profile;
import tirante.nbr8800.Calculation;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** One kind of change to a member document, with its values from the smallest change to the largest. */
record Lever(String key, List<Consumer<ObjectNode>> changes) {
    private static final int MOST_STEPS = 12;
    private static final int MOST_MORE_BOLTS = 4;
    private static final int MOST_HEAVIER_SECTIONS = 8;
    private static final List<Bolt.Grade> ASTM = List.of(Bolt.Grade.A307, Bolt.Grade.A325, Bolt.Grade.A490);
    private static final List<Bolt.Grade> ISO = List.of(Bolt.Grade.ISO_4_6, Bolt.Grade.ISO_8_8, Bolt.Grade.ISO_10_9);

    /** These may lower Ct, and the engineer's own ec, lc or Ct would hide that. */
    private static final Set<String> OUTDATING_OWN_CT =
            Set.of("pitch", "edge", "gauge", "thickness", "width", "section");

    /** The levers of a member, those that cost the least first. */
    static List<Lever> of(Calculation calculation, ObjectNode document) {
        List<Lever> levers = new ArrayList<>();
        Term.Variable leastSpacers = calculation.sheet().values().get("leastSpacers");
        if (leastSpacers != null
                && leastSpacers.value() > document.path("spacers").asInt(0)) {
            levers.add(setting("spacers", "", "spacers", Stream.of(leastSpacers.value())));
        }
        Connection connection = calculation.member().connection();
        if (connection instanceof Bolted bolted) {
            levers.addAll(ofBolts(bolted, document));
        } else if (connection instanceof Welded welded) {
            levers.addAll(ofWelds(welded));
        } else if (connection instanceof Connection.Pin pin) {
            levers.add(distance("end", document, "/connection", "end"));
            levers.add(new Lever(
                    "pin",
                    around(pin.diameter())
                            .<Consumer<ObjectNode>>map(diameter -> changed -> changed.withObject("/connection")
                                    .put("diameter", diameter)
                                    .put("hole", diameter + 1))
                            .toList()));
        }
        levers.add(distance("gusset-end", document, "/connection/gusset", "end"));
        levers.add(distance("gusset-width", document, "/connection/gusset", "width"));
        levers.add(thicker("gusset", document, "/connection/gusset"));
        levers.addAll(ofSection(calculation, document));
        CtChoice ct = connection.ct();
        if (ct.ec() != null || ct.lc() != null || ct.value() != null) {
            levers.removeIf(lever -> OUTDATING_OWN_CT.contains(lever.key()));
        }
        return levers;
    }

    private static List<Lever> ofBolts(Bolted bolted, ObjectNode document) {
        List<Lever> levers = new ArrayList<>();
        Bolt bolt = bolted.bolt();
        if (bolted.pattern() instanceof HolePattern.Grid grid) {
            double pitch = grid.perLine() > 1
                    ? Objects.requireNonNull(grid.pitch())
                    : Steps.up(3 * bolt.size().diameter());
            levers.add(new Lever(
                    "bolts",
                    IntStream.rangeClosed(1, MOST_MORE_BOLTS)
                            .<Consumer<ObjectNode>>mapToObj(more -> changed -> changed.withObject("/connection/grid")
                                    .put("perLine", grid.perLine() + more)
                                    .put("pitch", pitch))
                            .toList()));
            Stream.of("pitch", "end", "edge", "gauge")
                    .forEach(field -> levers.add(distance(field, document, "/connection/grid", field)));
        }
        List<BoltSize> series = bolt.size().inch() ? BoltSize.INCH_SERIES : BoltSize.METRIC_SERIES;
        Stream<String> sizes = series.stream()
                .filter(size -> !size.equals(bolt.size()))
                .sorted(Comparator.comparingDouble(
                        size -> Math.abs(size.diameter() - bolt.size().diameter())))
                .limit(MOST_MORE_BOLTS)
                .map(BoltSize::name);
        levers.add(naming("bolt-size", "/connection/bolt", "size", sizes));
        List<Bolt.Grade> grades = ASTM.contains(bolt.grade()) ? ASTM : ISO;
        levers.add(naming(
                "bolt-grade",
                "/connection/bolt",
                "grade",
                grades.stream().skip(grades.indexOf(bolt.grade()) + 1L).map(Bolt.Grade::key)));
        return levers;
    }

    private static List<Lever> ofWelds(Welded welded) {
        List<Lever> levers = new ArrayList<>();
        List<Double> lengths = welded.longitudinal();
        if (!lengths.isEmpty()) {
            // In proportion, so that balanced fillets stay balanced.
            double longest = Collections.max(lengths);
            levers.add(new Lever(
                    "fillets",
                    Steps.between(longest + 1, longest + 5 * MOST_STEPS * Steps.STEP).stream()
                            .<Consumer<ObjectNode>>map(longer -> changed -> changed.withObject("/connection")
                                    .putArray("longitudinal")
                                    .add(Steps.up(lengths.get(0) * longer / longest))
                                    .add(Steps.up(lengths.get(1) * longer / longest)))
                            .toList()));
        }
        Double leg = welded.leg();
        if (leg != null) {
            levers.add(setting("leg", "/connection", "leg", nearest(leg, 1)));
        }
        return levers;
    }

    private static List<Lever> ofSection(Calculation calculation, ObjectNode document) {
        Profile now = calculation.profile();
        // The user's own properties describe this section alone.
        if (!calculation.member().section().overrides().equals(Section.Overrides.NONE)) {
            return List.of();
        }
        if (document.path("section").has("shape")) {
            return List.of(
                    thicker("thickness", document, "/section"),
                    distance(
                            "width",
                            document,
                            "/section",
                            now.kind() == Shape.Kind.ROUND_BAR ? "d" : now.kind() == Shape.Kind.PLATE ? "b" : ""));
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

    private static Lever sections(String key, Profile now, Stream<Profile> others) {
        return naming(
                key,
                "/section",
                "catalog",
                others.limit(MOST_HEAVIER_SECTIONS).map(other -> (now.pair() ? "2" : "") + other.designation()));
    }

    private static Lever thicker(String key, ObjectNode document, String owner) {
        JsonNode t = document.at(owner).path("t");
        return setting(
                key, owner, "t", Customary.PLATES.stream().filter(plate -> t.isNumber() && plate > t.doubleValue()));
    }

    /** A dimension that the member has, moved either way. */
    private static Lever distance(String key, ObjectNode document, String owner, String field) {
        JsonNode now = document.at(owner).path(field);
        return setting(key, owner, field, now.isNumber() ? around(now.doubleValue()) : Stream.empty());
    }

    private static Stream<Double> around(double value) {
        return nearest(value, Steps.STEP);
    }

    /** The multiples of a step, from the nearest outwards. */
    private static Stream<Double> nearest(double value, double step) {
        double rounded = Math.rint(value / step) * step;
        return IntStream.rangeClosed(-MOST_STEPS, MOST_STEPS)
                .mapToObj(steps -> rounded - steps * step)
                .filter(other -> other > 0 && other != value)
                .sorted(Comparator.comparingDouble(other -> Math.abs(other - value)));
    }

    private static Lever setting(String key, String owner, String field, Stream<Double> values) {
        return new Lever(
                key,
                values.<Consumer<ObjectNode>>map(
                                value -> changed -> changed.withObject(owner).put(field, value))
                        .toList());
    }

    private static Lever naming(String key, String owner, String field, Stream<String> names) {
        return new Lever(
                key,
                names.<Consumer<ObjectNode>>map(
                                name -> changed -> changed.withObject(owner).put(field, name))
                        .toList());
    }
}
