package tirante.engine.design.remedy;

import static tirante.engine.design.remedy.RemedyOption.naming;
import static tirante.engine.design.remedy.RemedyOption.setting;
import static tirante.engine.member.schema.ConnectionSchema.*;
import static tirante.engine.member.schema.ConnectionSchema.SHEAR_PLANES;
import static tirante.engine.member.schema.MemberSchema.CATALOG;
import static tirante.engine.member.schema.MemberSchema.GAP;
import static tirante.engine.member.schema.MemberSchema.SHAPE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.AxialDemand;
import tirante.engine.design.BodyBounds;
import tirante.engine.design.Customary;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.Families;
import tirante.engine.design.Stock;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.InputSchema;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;

/** Lists the inputs that a remedy may change in a member, each with the values worth trying. */
final class RemedyOptions {
    private static final int MOST_STEPS = 12;
    private static final int MOST_MORE_BOLTS = 4;
    private static final int MOST_HEAVIER_SECTIONS = 8;
    private static final int MOST_WIDER = 40;
    private static final double WIDTH_STEP = 10;

    /** Lines this many mm off the middle were meant to be centred. */
    private static final double OFF_CENTRE = 1;

    private static final List<Bolt.Grade> ASTM = List.of(Bolt.Grade.A307, Bolt.Grade.A325, Bolt.Grade.A490);
    private static final List<Bolt.Grade> ISO = List.of(Bolt.Grade.ISO_4_6, Bolt.Grade.ISO_8_8, Bolt.Grade.ISO_10_9);

    private RemedyOptions() {}

    /**
     * Returns the options for a member, the cheapest first, without those that the engineer's own values freeze.
     *
     * @param newSection whether other sections are among them, which takes a walk through the catalogue
     */
    static List<RemedyOption> all(Calculation calculation, ObjectNode document, boolean newSection) {
        List<RemedyOption> options = new ArrayList<>();
        options.addAll(StrutRemedies.spacers(calculation));
        options.addAll(StrutRemedies.slack(calculation));
        Connection connection = calculation.member().connection();
        if (!DesignRequest.takesCompression(connection) && calculation.sheet().isCheckedIn(Sign.COMPRESSION)) {
            // No size of such an end could ever pass.
            return options;
        }
        options.addAll(
                switch (connection.type()) {
                    case BOLTED -> ofBolts((Bolted) connection, calculation, document);
                    case WELDED -> ofWelds((Welded) connection);
                    case PIN -> ofPin((Connection.Pin) connection, document);
                    case BUTT, THREADED, CONTINUOUS, UNKNOWN -> List.of();
                });
        options.addAll(ofGusset(calculation, document));
        if (newSection) {
            options.addAll(ofSection(calculation, document));
        }
        options.addAll(StrutRemedies.brace(calculation));
        InputSchema.FIELDS.stream()
                .filter(field -> !field.valueIn(document).isMissingNode())
                .flatMap(field -> field.freezes().stream())
                .forEach(frozen ->
                        options.removeIf(option -> (option.input().path() + ".").startsWith(frozen.path() + ".")));
        return options;
    }

    private static List<RemedyOption> ofBolts(Bolted bolted, Calculation calculation, ObjectNode document) {
        List<RemedyOption> options = new ArrayList<>();
        Bolt bolt = bolted.bolt();
        if (bolted.pattern() instanceof HolePattern.Grid grid) {
            double pitch = grid.perLine() > 1 ? Objects.requireNonNull(grid.pitch()) : Customary.pitch(bolt.size());
            options.add(RemedyOption.of(
                    "bolts",
                    HOLES.perLine(),
                    IntStream.rangeClosed(1, MOST_MORE_BOLTS).boxed(),
                    (changed, more) -> changed.withObject("/connection/grid")
                            .put("perLine", grid.perLine() + more)
                            .put("pitch", pitch)));
            Stream.of(HOLES.pitch(), HOLES.end(), HOLES.edge())
                    .forEach(field -> options.add(distance(field.name(), field, document)));
            RemedyOption gauge = distance("gauge", HOLES.gauge(), document);
            Element element = calculation.joint().holes().get(0).element();
            options.add(isCentred(grid, element) ? gauge.then(changed -> centre(changed, element.width())) : gauge);
        }
        Integer planes = bolt.planes();
        if (planes != null) {
            options.add(setting(
                    "planes",
                    SHEAR_PLANES,
                    IntStream.iterate(planes - 1, fewer -> fewer > 0, fewer -> fewer - 1)
                            .asDoubleStream()
                            .boxed()));
        }
        List<BoltSize> series = bolt.size().inch() ? BoltSize.INCH_SERIES : BoltSize.METRIC_SERIES;
        Stream<String> sizes = series.stream()
                .filter(size -> !size.equals(bolt.size()))
                .sorted(Comparator.comparing((BoltSize size) -> size.diameter()
                                > Math.max(
                                        Customary.LARGEST_COMMON_BOLT,
                                        bolt.size().diameter()))
                        .thenComparingDouble(
                                size -> Math.abs(size.diameter() - bolt.size().diameter())))
                .limit(MOST_MORE_BOLTS)
                .map(BoltSize::name);
        // An own hole diameter was chosen for the old bolt.
        options.add(naming("bolt-size", BOLT_SIZE, sizes).then(changed -> {
            if (changed.at("/connection/hole") instanceof ObjectNode hole) {
                hole.remove("diameter");
            }
        }));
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
            options.add(RemedyOption.of(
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
            options.add(setting(
                    "leg",
                    WELD_LEG,
                    Stream.concat(nearest(leg, 1).filter(Customary.FILLET_LEGS::contains), nearest(leg, 1))
                            .distinct()));
        }
        return options;
    }

    private static List<RemedyOption> ofGusset(Calculation calculation, ObjectNode document) {
        Gusset gusset = calculation.member().connection().gusset();
        double gap = calculation.profile().gap();
        boolean inGap = calculation.sheet().check(CheckId.GUSSET_THICKNESS).isPresent();
        if (gusset == null) {
            return inGap ? List.of(setting("gap", GAP, gussetsOver(gap)).after(gapStated(calculation))) : List.of();
        }
        List<RemedyOption> options = new ArrayList<>();
        if (inGap && gap < gusset.t()) {
            options.add(setting("gap", GAP, Stream.of(gusset.t())).after(gapStated(calculation)));
        }
        Double width = gusset.width();
        if (width != null) {
            // A gusset that is too narrow may have to grow a good deal, and a narrower one gives fillets room on the
            // member.
            Stream<Double> wider = IntStream.rangeClosed(1, MOST_WIDER)
                    .mapToObj(steps -> (Math.floor(width / WIDTH_STEP) + steps) * WIDTH_STEP);
            options.add(setting(
                    "gusset-width",
                    GUSSET_WIDTH,
                    Stream.concat(wider, nearest(width, WIDTH_STEP).filter(other -> other < width))));
        }
        options.add(distance("gusset-end", GUSSET_END, document));
        options.add(setting("gusset", GUSSET_T, gussetsOver(gusset.t()))
                .after(gapStated(calculation))
                .then(changed -> {
                    double t = GUSSET_T.valueIn(changed).doubleValue();
                    if (inGap && GAP.valueIn(changed).asDouble(t) < t) {
                        GAP.setIn(changed, DoubleNode.valueOf(t));
                    }
                }));
        options.addAll(StrutRemedies.freeLength(calculation, gusset));
        return options;
    }

    /** Takes the gap out of the section's name, if it is there, so that one can change without the other. */
    private static Consumer<ObjectNode> gapStated(Calculation calculation) {
        JsonNode section = MemberDocument.write(DesignRequest.withGapStated(calculation.member()))
                .path("section");
        return changed -> changed.set("section", section.deepCopy());
    }

    private static Stream<Double> gussetsOver(double thickness) {
        return Customary.PLATES.stream().filter(plate -> plate > thickness && plate >= Customary.THINNEST_GUSSET);
    }

    /** Whether the lines are centred on an element that is symmetric, where they must stay so. */
    private static boolean isCentred(HolePattern.Grid grid, Element element) {
        double span = (grid.lines() - 1) * Objects.requireNonNullElse(grid.gauge(), 0.0);
        return grid.edge() != null
                && element.kind().freeAtZero() == element.kind().freeAtWidth()
                && Math.abs(2 * grid.edge() + span - element.width()) <= 2 * OFF_CENTRE;
    }

    private static void centre(ObjectNode changed, double width) {
        double span = (HOLES.lines().valueIn(changed).asInt(1) - 1)
                * HOLES.gauge().valueIn(changed).asDouble(0);
        HOLES.edge().setIn(changed, DoubleNode.valueOf(Math.rint((width - span) / 2 * 10) / 10));
    }

    private static List<RemedyOption> ofPin(Connection.Pin pin, ObjectNode document) {
        return List.of(
                distance("end", PIN_END, document),
                RemedyOption.of(
                        "pin",
                        PIN_DIAMETER,
                        nearest(pin.diameter(), DimensionSteps.STEP),
                        (changed, diameter) -> changed.withObject("/connection")
                                .put("diameter", diameter)
                                .put("hole", diameter + 1)));
    }

    private static List<RemedyOption> ofSection(Calculation calculation, ObjectNode document) {
        Profile now = calculation.profile();
        if (!SHAPE.valueIn(document).isMissingNode()) {
            RemedyOption thickness = thicker("thickness", MemberSchema.sectionDimension("t"), document);
            // Only a solid section, which has no elements to choose among, is widened by changing one dimension.
            Field<Double> width = MemberSchema.sectionDimension(
                    Shapes.dimensionNames(now.kind()).get(0));
            boolean solid = now.kind().connectedElements(Connection.Type.WELDED).isEmpty();
            RemedyOption wider = distance("width", width, document).then(changed -> recentre(changed, calculation));
            return solid ? List.of(thickness, wider) : List.of(thickness);
        }
        Member member = calculation.member();
        boolean byOneLeg = !now.pair() && calculation.joint().through() == ConnectedElements.LEG;
        BodyBounds bounds = new BodyBounds(member, now.kind(), AxialDemand.of(member), byOneLeg, 1);
        Predicate<Profile> mayPass =
                other -> !bounds.rulesOut(DesignRequest.arranged(other, member.section(), now.count(), now.gap()));
        return List.of(
                sections("thickness", calculation, mayPass.and(other -> sameOutline(other.shape(), now.shape()))),
                sections("section", calculation, mayPass));
    }

    /** Keeps centred bolts centred on a section of another width. */
    private static void recentre(ObjectNode changed, Calculation before) {
        if (before.member().connection() instanceof Bolted bolted
                && bolted.pattern() instanceof HolePattern.Grid grid
                && isCentred(grid, before.joint().holes().get(0).element())) {
            Profile other = Catalog.resolve(MemberDocument.read(changed).section(), null);
            centre(
                    changed,
                    other.geometry().bolted(before.joint().through()).get(0).width());
        }
    }

    private static boolean sameOutline(Shape first, Shape second) {
        return Stream.of("b", "h", "d")
                .allMatch(side -> Objects.equals(
                        first.dimensions().get(side), second.dimensions().get(side)));
    }

    /** Tries the heavier sections of the member's own line, those of common stock first. */
    private static RemedyOption sections(String key, Calculation calculation, Predicate<Profile> alike) {
        Profile now = calculation.profile();
        Stream<String> names = Stream.of(Stock.COMMON, Stock.ALL)
                .flatMap(stock ->
                        Families.of(now.kind(), calculation.member().steel(), stock, Families.Line.of(now)).stream()
                                .filter(other -> other.mass() > now.componentMass() && alike.test(other))
                                .limit(MOST_HEAVIER_SECTIONS))
                .map(other -> (now.pair() ? "2" : "") + other.designation())
                .distinct();
        return naming(key, CATALOG, names)
                .after(gapStated(calculation))
                .then(changed -> recentre(changed, calculation));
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
}
