package tirante.engine.nbr8800.bolts;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.BoltHeads;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleLine;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.Hole;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.section.Element;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;

/** The room for a bolt's head and for a wrench, beside the other leg, a flange or the web. The limits are ours. */
final class BoltRoom {

    private static final Symbol ROOM = new Symbol("bolt-room", "e_3", Quantity.DIMENSION);
    private static final Symbol FLATS = new Symbol("across-flats", "s_w", Quantity.DIMENSION);
    private static final Symbol HEAD_STAGGER = new Symbol("head-stagger", "s_c", Quantity.DIMENSION);

    private BoltRoom() {}

    static void check(JointContext joint, Bolt bolt, List<HoleGroup> groups, Variable db) {
        if (groups.get(0).element().kind() == Element.Kind.PLATE) {
            return;
        }
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.BOLT_ROOM);
        List<String> missing = new ArrayList<>();
        double least = Double.MAX_VALUE;
        for (HoleGroup group : groups) {
            if (!group.edgeKnown() && group.element().kind() != Element.Kind.WEB) {
                missing.add(group.field() + ".edge");
                continue;
            }
            for (HoleLine line : group.lines()) {
                least = Math.min(least, room(group.element(), line.y()));
            }
        }
        List<Comparison> limits = new ArrayList<>();
        if (least < Double.MAX_VALUE) {
            Variable flats = sheet.given(FLATS, BoltHeads.acrossFlats(bolt.grade(), bolt.size()));
            Variable room = ROOM.of(least);
            limits.add(Comparison.atLeast(room, flats.over(2)));
            if (limits.get(0).holds()) {
                limits.add(
                        Comparison.atLeast(room, DetailingLimits.wrenchRoom(db)).toleratedIf(true));
            }
            if (missing.isEmpty()) {
                addHeadsInACorner(limits, HoleGroup.byGussetPlate(groups), flats, BoltHeads.height(bolt.size()));
            }
            limits.forEach(sheet::compare);
            sheet.choice("choice.bolt-room");
        }
        sheet.check(Check.of(CheckId.BOLT_ROOM, "", limits, missing));
    }

    /** Returns the distance from a point of an element to the nearest face that stands on it. */
    private static double room(Element element, double y) {
        double room = Double.MAX_VALUE;
        for (Element.Band band : element.solid()) {
            if (band.from() > 0) {
                room = Math.min(room, Math.abs(y - band.from()));
            }
            if (band.to() < element.width()) {
                room = Math.min(room, Math.abs(band.to() - y));
            }
        }
        return room;
    }

    /** Heads on the two sides of a corner collide when each reaches over the other, unless they are staggered. */
    private static void addHeadsInACorner(
            List<Comparison> limits, List<HoleGroup> sides, Variable flats, double height) {
        if (sides.size() < 2) {
            return;
        }
        double reach = flats.value() / 2 + height;
        double stagger = Double.MAX_VALUE;
        for (Hole first : within(sides.get(0), reach)) {
            for (Hole second : within(sides.get(1), reach)) {
                stagger = Math.min(stagger, Math.abs(first.x() - second.x()));
            }
        }
        if (stagger < Double.MAX_VALUE) {
            limits.add(Comparison.atLeast(HEAD_STAGGER.of(stagger), flats));
        }
    }

    private static List<Hole> within(HoleGroup group, double reach) {
        return group.holes().stream()
                .filter(hole -> room(group.element(), hole.y()) < reach)
                .toList();
    }
}
