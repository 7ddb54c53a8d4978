package tirante.engine.design;

import java.util.EnumSet;
import java.util.Set;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.Field;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;

/** A size that a member document needs and that a design request may leave to the search. */
public enum OpenSize {
    BOLT_SIZE(ConnectionSchema.BOLT_SIZE, BoltSize.SMALLEST),
    PER_LINE(ConnectionSchema.HOLES.perLine(), 1),
    PITCH(ConnectionSchema.HOLES.pitch(), 1),
    LINES(ConnectionSchema.HOLES.lines(), 1),
    GAUGE(ConnectionSchema.HOLES.gauge(), 1),
    PIN_DIAMETER(ConnectionSchema.PIN_DIAMETER, Limits.SMALLEST),
    PIN_HOLE(ConnectionSchema.PIN_HOLE, Limits.DIMENSION),
    PIN_END(ConnectionSchema.PIN_END, 1),
    FILLETS(ConnectionSchema.FIRST_FILLET, 1),
    /** It is open only in a gusset of which something else is given, such as its free length. */
    GUSSET_THICKNESS(ConnectionSchema.GUSSET_T, Customary.THINNEST_GUSSET);

    @SuppressWarnings("ImmutableEnumChecker") // Nothing outside the schema's package can change a field.
    private final Field<?> field;

    private final double standIn;

    OpenSize(Field<?> field, double standIn) {
        this.field = field;
        this.standIn = standIn;
    }

    /** Returns the sizes that a design request leaves open. */
    static Set<OpenSize> in(JsonNode document) {
        Set<OpenSize> blanks = EnumSet.allOf(OpenSize.class);
        blanks.removeIf(blank -> !blank.isOpenIn(document));
        return blanks;
    }

    /** Puts a harmless value in each blank, so that the member's own reader can validate the rest. */
    static void fill(ObjectNode document, Set<OpenSize> blanks) {
        for (OpenSize blank : blanks) {
            if (blank == FILLETS) {
                document.withObject("/connection")
                        .putArray("longitudinal")
                        .add(blank.standIn)
                        .add(blank.standIn);
            } else {
                blank.field.setIn(document, DoubleNode.valueOf(blank.standIn));
            }
        }
        if (document.at("/connection/bolt") instanceof ObjectNode bolt && isBlank(bolt.path("grade"))) {
            bolt.put("grade", Bolt.Grade.A325.key());
        }
    }

    private boolean isOpenIn(JsonNode document) {
        JsonNode connection = document.path("connection");
        boolean holesAreListed = field.path().startsWith("connection.grid.") && connection.hasNonNull("holes");
        if (!field.existsIn(connection.path("type").asString("")) || holesAreListed) {
            return false;
        }
        // Anything else where an object belongs is left for the reader to refuse.
        JsonNode parent = document.at(field.pointer().head());
        if (this == GUSSET_THICKNESS && !parent.isObject()) {
            return false;
        }
        return this == FILLETS
                ? isBlank(parent)
                : (parent.isObject() || parent.isMissingNode() || parent.isNull()) && isBlank(field.valueIn(document));
    }

    private static boolean isBlank(JsonNode value) {
        return value.isMissingNode() || value.isNull() || (value.isArray() && value.isEmpty());
    }
}
