package tirante.member.document;

import org.jspecify.annotations.Nullable;
import tirante.member.Bolt;
import tirante.member.BoltSize;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.CtChoice;
import tirante.member.Gusset;
import tirante.member.Hole;
import tirante.member.HolePattern;
import tirante.member.HoleSpec;
import tirante.member.Welded;
import tools.jackson.databind.node.ArrayNode;

/** Writes the connection of a member document. */
final class ConnectionWriter {
    private ConnectionWriter() {}

    static void write(Output out, Connection connection) {
        out.put("type", connection.type()).put("through", connection.through());
        if (connection instanceof Bolted bolted) {
            bolted(out, bolted);
        } else if (connection instanceof Welded welded) {
            welded(out, welded);
        } else if (connection instanceof Connection.Pin pin) {
            pin(out, pin);
        }
        out.object("gusset", connection.gusset(), ConnectionWriter::gusset)
                .object("ct", connection.ct(), ConnectionWriter::ct);
    }

    private static void bolted(Output out, Bolted bolted) {
        out.object("bolt", bolted.bolt(), ConnectionWriter::bolt).object("hole", bolted.hole(), ConnectionWriter::hole);
        pattern(out, bolted.pattern(), "grid", "holes");
        pattern(out, bolted.webPattern(), "webGrid", "webHoles");
        Bolted.Options options = bolted.options();
        Bolted.Options usual = Bolted.Options.DEFAULT;
        out.putUnless("holeDeformationLimited", options.holeDeformationLimited(), usual.holeDeformationLimited())
                .putUnless("paths", options.paths(), usual.paths())
                .putUnless("endFinish", options.endFinish(), usual.endFinish())
                .putUnless("sideFinish", options.sideFinish(), usual.sideFinish())
                .putUnless("bareWeathering", options.bareWeathering(), usual.bareWeathering())
                .putUnless("cts", options.cts(), usual.cts())
                .putUnless("splice", options.splice(), usual.splice())
                .object("slip", bolted.slip(), ConnectionWriter::slip);
    }

    private static void bolt(Output out, Bolt bolt) {
        BoltSize size = bolt.size();
        out.put("grade", bolt.grade());
        if (size.inch() || size.diameter() % 1 == 0) {
            out.put("size", size.name());
        } else {
            out.put("size", size.diameter());
        }
        out.putUnless("threadsInPlane", bolt.threadsInPlane(), true).put("planes", bolt.planes());
    }

    private static void hole(Output out, HoleSpec hole) {
        out.putUnless("kind", hole.kind(), HoleSpec.Kind.STANDARD)
                .putUnless("drilled", hole.drilled(), false)
                .put("diameter", hole.diameter());
    }

    private static void pattern(Output out, @Nullable HolePattern pattern, String gridName, String listName) {
        if (pattern instanceof HolePattern.Grid grid) {
            out.object(gridName, grid, ConnectionWriter::grid);
        } else if (pattern instanceof HolePattern.Listed listed) {
            ArrayNode holes = out.node().putArray(listName);
            for (Hole hole : listed.holes()) {
                holes.addArray().add(Output.number(hole.x())).add(Output.number(hole.y()));
            }
        }
    }

    private static void grid(Output out, HolePattern.Grid grid) {
        out.put("perLine", grid.perLine())
                .put("pitch", grid.pitch())
                .putUnless("lines", grid.lines(), 1)
                .put("gauge", grid.gauge())
                .putUnless("stagger", grid.stagger(), 0)
                .put("end", grid.end())
                .put("edge", grid.edge());
    }

    private static void slip(Output out, Bolted.Slip slip) {
        out.put("surface", slip.surface())
                .putUnless("fillers", slip.fillers(), 0)
                .put("serviceForce", slip.serviceForce());
    }

    private static void welded(Output out, Welded welded) {
        if (!welded.longitudinal().isEmpty()) {
            ArrayNode lengths = out.node().putArray("longitudinal");
            welded.longitudinal().forEach(length -> lengths.add(Output.number(length)));
        }
        out.put("transverse", welded.transverse())
                .put("leg", welded.leg())
                .put("electrode", welded.electrode())
                .put("slotWidth", welded.slotWidth());
    }

    private static void pin(Output out, Connection.Pin pin) {
        out.put("diameter", pin.diameter())
                .put("hole", pin.hole())
                .put("end", pin.end())
                .putUnless("turns", pin.turns(), true);
        MemberWriter.steel(out, pin.steel())
                .object("fork", pin.fork(), (fork, of) -> fork.put("t", of.t()).put("gap", of.gap()));
    }

    private static void gusset(Output out, Gusset gusset) {
        MemberWriter.steel(out.put("t", gusset.t()), gusset.steel())
                .put("end", gusset.end())
                .put("width", gusset.width());
    }

    private static void ct(Output out, CtChoice ct) {
        out.putUnless("case", ct.method(), CtChoice.Case.AUTO)
                .put("ec", ct.ec())
                .put("lc", ct.lc())
                .put("value", ct.value());
    }
}
