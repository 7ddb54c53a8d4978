package tirante.support;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.HoleSpec;
import tirante.engine.member.connection.Welded;
import tirante.engine.section.Element;
import tirante.engine.section.Geometry;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a random connection that mostly fits its section. */
record RandomConnection(Dice dice, Shape shape, int count, ObjectNode node) {
    private static final List<String> SIZES = List.of("M12", "1/2", "5/8", "M16", "3/4", "M20", "7/8", "M24", "1");

    void write() {
        List<Connection.Type> types = shape.kind().connections();
        Connection.Type type = dice.oneIn(3) ? types.get(0) : dice.of(types);
        node.put("type", type.key());
        List<ConnectedElements> choices = shape.kind().connectedElements(type);
        ConnectedElements through = choices.isEmpty() ? ConnectedElements.ALL : dice.of(choices);
        if (!choices.isEmpty()) {
            node.put("through", through.key());
        }
        if (type == Connection.Type.BOLTED) {
            bolted(through);
        } else if (type == Connection.Type.WELDED) {
            welded(through);
        } else if (type == Connection.Type.PIN) {
            pin((Shape.Plate) shape);
        }
    }

    private void bolted(ConnectedElements through) {
        List<Element> elements = Geometry.of(shape).bolted(through);
        double room = elements.stream()
                .flatMap(element -> element.solid().stream())
                .mapToDouble(band -> band.to() - band.from())
                .min()
                .orElseThrow();
        List<BoltSize> fitting = SIZES.stream()
                .map(name -> BoltSize.parse(name).orElseThrow())
                .filter(size -> size.diameter() <= Math.max(12, room / 3))
                .toList();
        BoltSize size = dice.of(fitting);
        double db = size.diameter();
        ObjectNode bolt = node.putObject("bolt")
                .put("grade", dice.oneIn(2) ? "A325" : dice.key(Bolt.Grade.values()))
                .put("size", size.name())
                .put("threadsInPlane", !dice.oneIn(4));
        if (dice.oneIn(6)) {
            bolt.put("planes", dice.whole(count, 2));
        }
        if (dice.oneIn(3)) {
            ObjectNode hole = node.putObject("hole")
                    .put("kind", dice.key(HoleSpec.Kind.values()))
                    .put("drilled", dice.oneIn(2));
            if (dice.oneIn(3)) {
                hole.put("diameter", dice.between(db + 1, db + 3));
            }
        }
        int lines = pattern(elements.get(0), db, "grid", "holes");
        if (elements.size() > 1) {
            pattern(elements.get(1), db, "webGrid", "webHoles");
        }
        options();
        if (dice.oneIn(2)) {
            ObjectNode gusset = gusset(elements);
            if (!dice.oneIn(6)) {
                gusset.put("end", dice.between(1.4 * db, 3 * db));
            }
        }
        if (through == ConnectedElements.LEG && lines == 1 && dice.oneIn(4)) {
            node.putObject("ct").put("case", "en1993");
        } else {
            ct();
        }
    }

    private void options() {
        if (dice.oneIn(4)) {
            node.put("paths", "leading");
        }
        if (dice.oneIn(4)) {
            node.put("holeDeformationLimited", dice.oneIn(2))
                    .put("endFinish", dice.key(Bolted.EdgeFinish.values()))
                    .put("sideFinish", dice.key(Bolted.EdgeFinish.values()))
                    .put("bareWeathering", dice.oneIn(2))
                    .put("cts", dice.oneIn(2) ? 0.5 : 1);
        }
        if (shape.kind() == Shape.Kind.PLATE && dice.oneIn(4)) {
            node.put("splice", true);
        }
        if (dice.oneIn(node.has("hole") ? 2 : 6)) {
            ObjectNode slip = node.putObject("slip")
                    .put("surface", dice.key(Bolted.Surface.values()))
                    .put("fillers", dice.whole(0, 2));
            if (dice.oneIn(3)) {
                slip.put("serviceForce", dice.between(20, 200));
            }
        }
    }

    /** Gives the number of lines. */
    private int pattern(Element element, double db, String gridName, String listName) {
        List<Double> ys = new ArrayList<>();
        boolean twoBands = element.solid().size() > 1;
        boolean grid = !dice.oneIn(3);
        for (Element.Band band : element.solid()) {
            double room = band.to() - band.from();
            int lines = grid && twoBands ? 1 : dice.whole(1, (int) Math.max(1, Math.min(4, room / (3 * db))));
            double shift = dice.oneIn(3) ? dice.between(-0.2 * db, 0.2 * db) : 0;
            for (int line = 0; line < lines; line++) {
                ys.add(Dice.tenths(band.from() + (line + 0.5) * room / lines + shift));
            }
        }
        double pitch = dice.between(2.8 * db, 5 * db);
        double end = dice.between(1.3 * db, 3 * db);
        int perLine = dice.oneIn(25) ? 16 : dice.whole(1, 5);
        double stagger = dice.oneIn(3) ? Dice.tenths(pitch / 2) : 0;
        if (grid) {
            ObjectNode fields = node.putObject(gridName).put("perLine", perLine).put("pitch", pitch);
            if (ys.size() > 1) {
                fields.put("lines", ys.size())
                        .put("gauge", Dice.tenths(ys.get(1) - ys.get(0)))
                        .put("stagger", stagger);
            }
            if (!dice.oneIn(10)) {
                fields.put("end", end);
            }
            if (!dice.oneIn(10)) {
                fields.put("edge", ys.get(0));
            }
            return ys.size();
        }
        ArrayNode holes = node.putArray(listName);
        for (double y : ys) {
            double first = end + dice.whole(0, 2) * stagger;
            for (int i = dice.whole(1, 4) - 1; i >= 0; i--) {
                holes.addArray().add(Dice.tenths(first + i * pitch)).add(y);
            }
        }
        return ys.size();
    }

    private void welded(ConnectedElements through) {
        List<Element> elements = Geometry.of(shape).welded(through);
        double width = elements.stream().mapToDouble(Element::grossWidth).min().orElseThrow();
        boolean allRound = shape.kind().isTube() && through == ConnectedElements.ALL;
        boolean transverse = allRound || (through != ConnectedElements.SLOT && dice.oneIn(3));
        if (transverse) {
            node.put("transverse", Math.floor(dice.oneIn(6) ? 0.7 * width : width));
        }
        if (!allRound && (!transverse || !dice.oneIn(3))) {
            double length = dice.oneIn(15) ? dice.between(500, 1400) : dice.between(0.4 * width, 2.2 * width);
            node.putArray("longitudinal").add(length).add(dice.oneIn(2) ? length : Dice.tenths(0.6 * length));
        }
        if (!dice.oneIn(10)) {
            node.put("leg", dice.whole(3, 8));
        }
        if (!dice.oneIn(10)) {
            node.put("electrode", dice.key(Welded.Electrode.values()));
        }
        if (!allRound && !dice.oneIn(through == ConnectedElements.SLOT ? 8 : 2)) {
            gusset(elements);
        }
        if (through == ConnectedElements.SLOT && dice.oneIn(3)) {
            node.put("slotWidth", dice.oneIn(2) ? 0 : 22);
        }
        ct();
    }

    private ObjectNode gusset(List<Element> elements) {
        ObjectNode gusset = node.putObject("gusset").put("t", dice.of(List.of(6.3, 8.0, 9.5, 12.5, 16.0, 19.0)));
        if (dice.oneIn(3)) {
            RandomMembers.steel(dice, gusset);
        }
        if (!dice.oneIn(3)) {
            double widest = elements.stream().mapToDouble(Element::width).max().orElseThrow();
            gusset.put("width", dice.between(widest + 20, widest + 300));
        }
        return gusset;
    }

    private void ct() {
        if (!dice.oneIn(5)) {
            return;
        }
        ObjectNode ct = node.putObject("ct");
        if (shape.kind() == Shape.Kind.PLATE && dice.oneIn(2)) {
            ct.put("case", "eccentric");
        } else if (dice.oneIn(3)) {
            ct.put("value", dice.between(0.5, 1));
        } else if (dice.oneIn(2)) {
            ct.put("ec", dice.between(5, 50));
        } else {
            ct.put("lc", dice.between(40, 300));
        }
    }

    private void pin(Shape.Plate plate) {
        double diameter = dice.between(0.2 * plate.b(), 0.45 * plate.b());
        node.put("diameter", diameter)
                .put("hole", Dice.tenths(diameter + dice.between(0, 1.5)))
                .put("end", dice.between(20, 90))
                .put("turns", !dice.oneIn(3));
        if (!dice.oneIn(4)) {
            RandomMembers.steel(dice, node);
        }
        if (!dice.oneIn(4)) {
            node.putObject("fork").put("t", dice.between(6, 20)).put("gap", dice.between(0, 3));
        }
    }
}
