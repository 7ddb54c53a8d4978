package tirante.member.document;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.member.Connection;
import tirante.member.CtChoice;
import tirante.member.Gusset;
import tirante.member.Limits;
import tirante.member.Steel;
import tirante.member.Through;
import tirante.member.Welded;
import tools.jackson.databind.JsonNode;

/** Reads the connection of a member document. */
final class ConnectionReader {
    private static final double LEAST_CT = 0.001;

    private ConnectionReader() {}

    static @Nullable Connection read(Fields fields) {
        fields.require("type");
        Connection.Type type = fields.choice("type", Connection.Type.values());
        if (type == null) {
            fields.skipRest();
            return null;
        }
        Through through = fields.choice("through", Through.values());
        if (type == Connection.Type.BOLTED || type == Connection.Type.WELDED) {
            Gusset gusset = fields.object("gusset", ConnectionReader::gusset);
            CtChoice ct = Objects.requireNonNullElse(fields.object("ct", ConnectionReader::ct), CtChoice.AUTO);
            return type == Connection.Type.BOLTED
                    ? BoltedReader.read(fields, through, gusset, ct)
                    : welded(fields, through, gusset, ct);
        }
        if (through != null && through != Through.ALL) {
            fields.error("through", "error.not-applicable");
        }
        if (type == Connection.Type.PIN) {
            return pin(fields);
        }
        return type == Connection.Type.BUTT ? new Connection.Butt() : new Connection.Threaded();
    }

    private static @Nullable Gusset gusset(Fields fields) {
        fields.require("t");
        Double t = fields.dimension("t");
        Steel steel = SectionReader.steel(fields);
        Double end = fields.dimension("end");
        Double width = fields.dimension("width");
        return t == null ? null : new Gusset(t, steel, end, width);
    }

    private static CtChoice ct(Fields fields) {
        CtChoice ct = new CtChoice(
                fields.choice("case", CtChoice.Case.values(), CtChoice.Case.AUTO),
                fields.number("ec", 0, Limits.DIMENSION),
                fields.length("lc"),
                fields.number("value", LEAST_CT, 1));
        boolean ownLengths = ct.ec() != null || ct.lc() != null;
        if (ct.value() != null && (ownLengths || ct.method() != CtChoice.Case.AUTO)) {
            fields.error("value", "error.ct-value-alone");
        }
        if (ownLengths && ct.method() == CtChoice.Case.EN1993) {
            fields.error("case", "error.en1993-alone");
        }
        return ct;
    }

    private static Welded welded(Fields fields, @Nullable Through through, @Nullable Gusset gusset, CtChoice ct) {
        List<JsonNode> given = fields.array("longitudinal", 2);
        List<Double> lengths = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Double length = fields.number(given.get(i), "longitudinal[" + i + "]", Limits.SMALLEST, Limits.LENGTH);
            if (length != null) {
                lengths.add(length);
            }
        }
        if (given.size() == 1) {
            fields.error("longitudinal", "error.two-fillets");
        }
        Double transverse = fields.number("transverse", 0, Limits.LENGTH);
        boolean noTransverse = !fields.has("transverse") || (transverse != null && transverse < Limits.SMALLEST);
        if (noTransverse && (!fields.has("longitudinal") || fields.isEmptyArray("longitudinal"))) {
            fields.error("longitudinal", "error.no-weld");
        }
        return new Welded(
                through,
                List.copyOf(lengths),
                noTransverse ? null : transverse,
                fields.dimension("leg"),
                fields.choice("electrode", Welded.Electrode.values()),
                fields.number("slotWidth", 0, Limits.DIMENSION),
                gusset,
                ct);
    }

    private static @Nullable Connection pin(Fields fields) {
        fields.require("diameter", "hole", "end");
        Double diameter = fields.dimension("diameter");
        Double hole = fields.dimension("hole");
        Double end = fields.dimension("end");
        boolean turns = fields.flag("turns", true);
        Steel steel = SectionReader.steel(fields);
        Connection.Fork fork = fields.object("fork", ConnectionReader::fork);
        if (diameter != null && hole != null && hole < diameter) {
            fields.error("hole", "error.hole-too-small", diameter);
        }
        return diameter == null || hole == null || end == null
                ? null
                : new Connection.Pin(diameter, hole, end, turns, steel, fork);
    }

    private static Connection.@Nullable Fork fork(Fields fields) {
        fields.require("t", "gap");
        Double t = fields.dimension("t");
        Double gap = fields.number("gap", 0, Limits.DIMENSION);
        return t == null || gap == null ? null : new Connection.Fork(t, gap);
    }
}
