package tirante.support;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.Steels;
import tirante.engine.member.Member;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.member.Span;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Element;
import tirante.engine.section.Geometry;
import tirante.engine.section.Profile;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Member documents from a seed, over every kind of section and connection and every optional field. */
public final class RandomMembers {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final List<Double> EXTREMES =
            List.of(0.0, -1.0, 0.1, 0.5, 1.0, 2.0, 400.0, 5_000.0, 1e5, 1e6, -1e6, 1e-310, 1e300);
    private static final List<Double> SCALES = List.of(0.01, 0.1, 0.3, 0.5, 2.0, 3.0, 10.0, 100.0);
    private static final List<String> WRONG_TYPES = List.of("'x'", "''", "true", "null", "[]", "{}", "[1]", "7");

    private RandomMembers() {}

    /** Of everyday proportions. Most can exist; they pass, fail or are incomplete. */
    public static ObjectNode usual(long seed) {
        Dice dice = new Dice(seed);
        ObjectNode member = NODES.objectNode().put("rules", dice.key(RuleSet.values()));
        Profile component = section(dice, member.putObject("section"));
        steel(dice, member);
        span(dice, member);
        if (!dice.oneIn(8)) {
            demand(dice, member.putObject("demand"), component.area() / 10);
        }
        int count = member.at("/section/count").asInt(1);
        new RandomConnection(dice, component.shape(), count, member.putObject("connection")).write();
        if (dice.oneIn(6)) {
            openings(dice, member, component.shape());
        }
        if (dice.oneIn(10)) {
            member.put("role", dice.key(Member.Role.values()));
        }
        if (dice.oneIn(3)) {
            compress(dice, member, component);
        }
        if (dice.oneIn(40)) {
            member.remove("connection");
        }
        return member;
    }

    /** Turns or reverses the force, and adds the fields that matter only in compression. */
    private static void compress(Dice dice, ObjectNode member, Profile component) {
        double force = -dice.between(component.area() / 200, component.area() / 15);
        ObjectNode demand = member.withObjectProperty("demand");
        if (demand.has("actions")) {
            demand.withArrayProperty("actions")
                    .addObject()
                    .put("category", "wind")
                    .put("force", 3 * force);
        } else if (dice.oneIn(2) && demand.has("force")) {
            demand.put("leastForce", force);
        } else {
            demand.removeAll().put("force", force);
        }
        ObjectNode section = (ObjectNode) member.get("section");
        if (dice.oneIn(5) && Shapes.twists(component.kind())) {
            member.withObjectProperty("unbraced").put("z", dice.whole(10, 60) * 100);
            section.put("j", dice.whole(2, 40) * 10_000).put("cw", dice.whole(1, 90) * 1e9);
        }
        if (dice.oneIn(3) && component.kind() == Shape.Kind.I && section.has("shape")) {
            section.put("rolled", true)
                    .put("web", Dice.tenths(0.85 * component.geometry().side().grossWidth()));
        }
        if (section.has("count")) {
            member.put("connectors", dice.key(Span.Connectors.values()));
            if (component.kind() == Shape.Kind.CHANNEL
                    && member.at("/connection/through").asString("flanges").equals("flanges")) {
                section.put("toeToToe", dice.oneIn(2));
            }
        } else if (component.kind() == Shape.Kind.ANGLE) {
            member.put("truss", dice.key(Span.Truss.values()));
        }
        if (dice.oneIn(12)) {
            member.put("tensionOnly", true);
        } else if (dice.oneIn(10)) {
            member.putObject("compressionSlendernessLimit")
                    .put("value", dice.whole(150, 300))
                    .put("reason", "Secondary & <light>");
        }
        if (member.at("/connection/gusset") instanceof ObjectNode gusset && !dice.oneIn(5)) {
            gusset.put("freeLength", dice.whole(5, 30) * 10).put("sways", dice.oneIn(2));
        }
    }

    /** A usual member with a few fields left out, mistyped, or at absurd values. Most cannot exist. */
    public static ObjectNode extreme(long seed) {
        ObjectNode member = usual(seed);
        Dice dice = new Dice(~seed);
        for (int change = dice.whole(1, 3); change > 0; change--) {
            List<String> paths = leaves(member);
            String path = dice.of(paths);
            JsonNode old = member.at(path);
            if (!old.isNumber() || dice.oneIn(12)) {
                String wrong = dice.oneIn(3) ? dice.of(WRONG_TYPES) : "null";
                set(member, path, TestMembers.json("{'value':" + wrong + "}").get("value"));
            } else {
                double value = dice.oneIn(2) ? dice.of(EXTREMES) : old.doubleValue() * dice.of(SCALES);
                set(member, path, NODES.numberNode(value));
            }
        }
        return member;
    }

    /** The first {@code count} usual members that can exist, checked. */
    public static Stream<Calculation> calculations(int count) {
        return LongStream.iterate(0, seed -> seed + 1)
                .mapToObj(seed -> tryToCheck(usual(seed)))
                .flatMap(Optional::stream)
                .limit(count);
    }

    /** Empty when the document has a field error. */
    public static Optional<Calculation> tryToCheck(JsonNode document) {
        try {
            return Optional.of(Nbr8800.check(document));
        } catch (InvalidInputException refused) {
            return Optional.empty();
        }
    }

    /** The JSON pointers of a document's numbers, texts and flags. */
    public static List<String> leaves(JsonNode node) {
        List<String> paths = new ArrayList<>();
        node.properties()
                .forEach(field -> leaves(field.getValue()).forEach(path -> paths.add("/" + field.getKey() + path)));
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            String element = "/" + i;
            leaves(node.get(i)).forEach(path -> paths.add(element + path));
        }
        return node.isContainer() ? paths : List.of("");
    }

    /** Puts a value at a JSON pointer whose parent exists. */
    public static void set(ObjectNode document, String pointer, JsonNode value) {
        int slash = pointer.lastIndexOf('/');
        String name = pointer.substring(slash + 1);
        JsonNode parent = document.at(pointer.substring(0, slash));
        if (parent instanceof ArrayNode array) {
            array.set(Integer.parseInt(name), value);
        } else {
            ((ObjectNode) parent).set(name, value);
        }
    }

    static void steel(Dice dice, ObjectNode owner) {
        if (dice.oneIn(5)) {
            int fy = dice.whole(230, 500);
            owner.putObject("steel").put("fy", fy).put("fu", fy + dice.whole(30, 170));
        } else {
            owner.put("steel", dice.of(Steels.all()).name());
        }
    }

    private static Profile section(Dice dice, ObjectNode section) {
        Shape.Kind kind = dice.oneIn(5) ? Shape.Kind.ANGLE : dice.of(List.of(Shape.Kind.values()));
        Profile component;
        if (dice.oneIn(3)) {
            List<Profile> family = Catalog.family(kind);
            component = dice.of(family.subList(family.size() / 2, family.size()));
            section.put("catalog", component.designation());
            if (kind == Shape.Kind.RECT_TUBE && dice.oneIn(2)) {
                section.put("rotated", true);
            }
        } else {
            component = Profile.computed(null, shape(dice, kind));
            section.put("shape", kind.key());
            component.shape().dimensions().forEach(section::put);
        }
        if (kind.pairs() && dice.oneIn(3)) {
            section.put("count", 2);
            if (dice.oneIn(2)) {
                section.put("gap", dice.between(6, 20));
            }
        }
        if (dice.oneIn(8)) {
            var computed = component.properties();
            section.put("area", Dice.tenths(computed.area() * 1.02))
                    .put("rx", Dice.tenths(computed.rx() * 0.99))
                    .put("ry", Dice.tenths(computed.ry() * 0.99))
                    .put("rmin", Dice.tenths(computed.rmin() * 0.95));
            if (kind.hasOffsetCentroid()) {
                section.put("centroid", Dice.tenths(computed.centroid() * 0.98));
            }
        }
        return component;
    }

    private static Shape shape(Dice dice, Shape.Kind kind) {
        double t = dice.between(4, 16);
        double side = dice.between(70, 200);
        return switch (kind) {
            case PLATE -> new Shape.Plate(dice.between(80, 350), t);
            case ANGLE -> new Shape.Angle(side, dice.oneIn(2) ? side : dice.between(60, 200), t);
            case CHANNEL -> new Shape.Flanged(kind, dice.between(150, 380), dice.between(65, 110), t, t + 2);
            case I, TEE -> new Shape.Flanged(kind, dice.between(150, 450), dice.between(120, 300), t, t + 2);
            case ROUND_TUBE -> new Shape.RoundTube(side, t);
            case RECT_TUBE -> new Shape.RectTube(dice.between(70, 250), side, t);
            case ROUND_BAR -> new Shape.RoundBar(dice.between(10, 50));
        };
    }

    private static void span(Dice dice, ObjectNode member) {
        if (!dice.oneIn(6)) {
            member.put("length", dice.whole(25, 70) * 100);
        }
        if (dice.oneIn(6)) {
            member.putObject("unbraced").put("x", dice.whole(8, 25) * 100).put("y", dice.whole(8, 25) * 100);
        }
        if (member.at("/section/count").isNumber() ? !dice.oneIn(4) : dice.oneIn(20)) {
            member.put("spacers", dice.whole(0, 6));
        }
        if (dice.oneIn(8)) {
            member.put("pretensioned", true);
        }
        if (dice.oneIn(10)) {
            member.putObject("slendernessLimit")
                    .put("value", dice.whole(200, 500))
                    .put("reason", "No vibration & no <sag>");
        }
    }

    private static void demand(Dice dice, ObjectNode demand, double scale) {
        double force = dice.between(0.1 * scale, 1.5 * scale);
        if (dice.oneIn(6)) {
            demand.put("combination", dice.key(Demand.Combination.values()));
        }
        if (dice.oneIn(3)) {
            actions(dice, demand, force / 2);
        } else if (dice.oneIn(6)) {
            demand.put("moment", Dice.tenths(force * 0.4)).put("leverArm", 400);
        } else {
            demand.put("force", force);
            if (dice.oneIn(6)) {
                demand.put("leastForce", dice.between(-force, force)).put("source", "ULS <3>");
            }
        }
    }

    private static void actions(Dice dice, ObjectNode demand, double scale) {
        demand.put("hanger", dice.oneIn(3));
        ArrayNode actions = demand.putArray("actions");
        for (int left = dice.whole(1, 5); left > 0; left--) {
            ObjectNode action = actions.addObject().put("category", dice.key(Action.Category.values()));
            double force = dice.between(-0.2 * scale, scale);
            if (dice.oneIn(3)) {
                action.put("line", Dice.tenths(force / 2.5)).put("tributary", 2500);
            } else {
                action.put("force", force);
            }
            if (dice.oneIn(2)) {
                action.put("name", "Action " + actions.size());
            }
            if (dice.oneIn(8)) {
                action.put("gamma", dice.between(1, 1.6));
            }
            if (dice.oneIn(3)) {
                action.put("group", dice.oneIn(3) ? "A" : "B");
            }
        }
    }

    private static void openings(Dice dice, ObjectNode member, Shape shape) {
        for (int i = dice.whole(1, 3); i > 0 && shape.kind() != Shape.Kind.ROUND_BAR; i--) {
            boolean inFlanges = shape instanceof Shape.Flanged && dice.oneIn(2);
            Element.Band band =
                    dice.of(Geometry.of(shape).opened(inFlanges).orElseThrow().solid());
            double room = band.to() - band.from();
            member.withArrayProperty("openings")
                    .addObject()
                    .put("x", 2200 + 45 * i)
                    .put("y", dice.between(band.from() + 0.25 * room, band.to() - 0.25 * room))
                    .put("width", Dice.tenths(Math.min(40, 0.4 * room)))
                    .put("inFlanges", inFlanges);
        }
    }
}
