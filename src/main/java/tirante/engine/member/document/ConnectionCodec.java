package tirante.engine.member.document;

import static tirante.engine.member.schema.ConnectionSchema.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.material.Steel;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;

/** Reads and writes the connection of a member document. What only bolts have is in {@link BoltedCodec}. */
final class ConnectionCodec {
    private static final String FILLETS = "longitudinal";

    private ConnectionCodec() {}

    static @Nullable Connection read(FieldReader in) {
        Connection.Type type = in.choice(TYPE);
        if (type == null) {
            in.skipRest();
            return null;
        }
        ConnectedElements through = in.choice(THROUGH);
        if (through != null && through != ConnectedElements.ALL && !THROUGH.existsIn(type.key())) {
            in.error(THROUGH, "error.not-applicable");
        }
        return switch (type) {
            case BOLTED -> BoltedCodec.read(in, through, in.object("gusset", ConnectionCodec::readGusset), ctOf(in));
            case WELDED -> readWelded(in, through, in.object("gusset", ConnectionCodec::readGusset), ctOf(in));
            case PIN -> readPin(in);
            case BUTT -> new Connection.Butt();
            case THREADED -> new Connection.Threaded();
            case CONTINUOUS -> new Connection.Continuous();
            case UNKNOWN -> new Connection.Unknown();
        };
    }

    static void write(FieldWriter out, Connection connection) {
        if (connection instanceof Connection.Unknown) {
            return;
        }
        out.put(TYPE, connection.type()).put(THROUGH, connection.through());
        FieldWriter written = switch (connection.type()) {
            case BOLTED -> BoltedCodec.write(out, (Bolted) connection);
            case WELDED -> writeWelded(out, (Welded) connection);
            case PIN -> writePin(out, (Connection.Pin) connection);
            case BUTT, THREADED, CONTINUOUS, UNKNOWN -> out;
        };
        written.object("gusset", connection.gusset(), ConnectionCodec::writeGusset)
                .object("ct", connection.ct(), ConnectionCodec::writeCt);
    }

    private static @Nullable Gusset readGusset(FieldReader in) {
        Double t = in.number(GUSSET_T);
        Steel steel = SectionCodec.readSteel(in, GUSSET_STEEL);
        Double end = in.number(GUSSET_END);
        Double width = in.number(GUSSET_WIDTH);
        Double freeLength = in.number(GUSSET_FREE_LENGTH);
        boolean sways = in.flag(GUSSET_SWAYS);
        return t == null ? null : new Gusset(t, steel, end, width, freeLength, sways);
    }

    private static void writeGusset(FieldWriter out, Gusset gusset) {
        out.put(GUSSET_T, gusset.t());
        SectionCodec.writeSteel(out, GUSSET_STEEL, gusset.steel());
        out.put(GUSSET_END, gusset.end())
                .put(GUSSET_WIDTH, gusset.width())
                .put(GUSSET_FREE_LENGTH, gusset.freeLength())
                .put(GUSSET_SWAYS, gusset.sways());
    }

    private static CtChoice ctOf(FieldReader connection) {
        return Objects.requireNonNullElse(connection.object("ct", ConnectionCodec::readCt), CtChoice.AUTO);
    }

    private static CtChoice readCt(FieldReader in) {
        CtChoice ct =
                new CtChoice(in.choiceOrDefault(CT_CASE), in.number(OWN_EC), in.number(OWN_LC), in.number(OWN_CT));
        boolean ownLengths = ct.ec() != null || ct.lc() != null;
        if (ct.value() != null && (ownLengths || ct.method() != CtChoice.Case.AUTO)) {
            in.error(OWN_CT, "error.ct-value-alone");
        }
        if (ownLengths && ct.method() == CtChoice.Case.EN1993) {
            in.error(CT_CASE, "error.en1993-alone");
        }
        return ct;
    }

    private static void writeCt(FieldWriter out, CtChoice ct) {
        out.put(CT_CASE, ct.method()).put(OWN_EC, ct.ec()).put(OWN_LC, ct.lc()).put(OWN_CT, ct.value());
    }

    private static Welded readWelded(
            FieldReader in, @Nullable ConnectedElements through, @Nullable Gusset gusset, CtChoice ct) {
        List<JsonNode> given = in.array(FILLETS, 2);
        List<Double> lengths = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Double length = in.number(given.get(i), FILLETS + "[" + i + "]", FIRST_FILLET.least(), FIRST_FILLET.most());
            if (length != null) {
                lengths.add(length);
            }
        }
        if (given.size() == 1) {
            in.error(FILLETS, "error.two-fillets");
        }
        Double transverse = in.number(TRANSVERSE);
        boolean noTransverse = !in.has(TRANSVERSE) || (transverse != null && transverse < Limits.SMALLEST);
        if (noTransverse && (!in.has(FILLETS) || in.isEmptyArray(FILLETS))) {
            in.error(FILLETS, "error.no-weld");
        }
        return new Welded(
                through,
                List.copyOf(lengths),
                noTransverse ? null : transverse,
                in.number(WELD_LEG),
                in.choice(ELECTRODE),
                in.number(SLOT_WIDTH),
                gusset,
                ct);
    }

    private static FieldWriter writeWelded(FieldWriter out, Welded welded) {
        if (!welded.longitudinal().isEmpty()) {
            ArrayNode lengths = out.node().putArray(FILLETS);
            welded.longitudinal().forEach(length -> lengths.add(FieldWriter.number(length)));
        }
        return out.put(TRANSVERSE, welded.transverse())
                .put(WELD_LEG, welded.leg())
                .put(ELECTRODE, welded.electrode())
                .put(SLOT_WIDTH, welded.slotWidth());
    }

    private static @Nullable Connection readPin(FieldReader in) {
        in.require(PIN_DIAMETER, PIN_HOLE, PIN_END);
        Double diameter = in.number(PIN_DIAMETER);
        Double hole = in.number(PIN_HOLE);
        Double end = in.number(PIN_END);
        boolean turns = in.flag(PIN_TURNS);
        Steel steel = SectionCodec.readSteel(in, PIN_STEEL);
        Connection.Fork fork = in.object("fork", ConnectionCodec::readFork);
        if (diameter != null && hole != null && hole < diameter) {
            in.error(PIN_HOLE, "error.hole-too-small", diameter);
        }
        return diameter == null || hole == null || end == null
                ? null
                : new Connection.Pin(diameter, hole, end, turns, steel, fork);
    }

    private static FieldWriter writePin(FieldWriter out, Connection.Pin pin) {
        out.put(PIN_DIAMETER, pin.diameter())
                .put(PIN_HOLE, pin.hole())
                .put(PIN_END, pin.end())
                .put(PIN_TURNS, pin.turns());
        SectionCodec.writeSteel(out, PIN_STEEL, pin.steel());
        return out.object(
                "fork", pin.fork(), (fork, of) -> fork.put(FORK_T, of.t()).put(FORK_GAP, of.gap()));
    }

    private static Connection.@Nullable Fork readFork(FieldReader in) {
        Double t = in.number(FORK_T);
        Double gap = in.number(FORK_GAP);
        return t == null || gap == null ? null : new Connection.Fork(t, gap);
    }
}
