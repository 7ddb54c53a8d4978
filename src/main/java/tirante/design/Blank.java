package tirante.design;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.member.Bolt;
import tirante.member.BoltSize;
import tirante.member.Connection;
import tirante.member.Limits;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A field that a member document needs and a design document may leave to the search. */
enum Blank {
    BOLT_SIZE(Connection.Type.BOLTED, "bolt", "size", BoltSize.SMALLEST),
    PER_LINE(Connection.Type.BOLTED, "grid", "perLine", 1),
    PITCH(Connection.Type.BOLTED, "grid", "pitch", 1),
    LINES(Connection.Type.BOLTED, "grid", "lines", 1),
    GAUGE(Connection.Type.BOLTED, "grid", "gauge", 1),
    PIN_DIAMETER(Connection.Type.PIN, "", "diameter", Limits.SMALLEST),
    PIN_HOLE(Connection.Type.PIN, "", "hole", Limits.DIMENSION),
    PIN_END(Connection.Type.PIN, "", "end", 1),
    FILLETS(Connection.Type.WELDED, "", "longitudinal", 1);

    private final Connection.Type type;
    private final String owner;
    private final String field;
    private final double standIn;

    Blank(Connection.Type type, String owner, String field, double standIn) {
        this.type = type;
        this.owner = owner;
        this.field = field;
        this.standIn = standIn;
    }

    /**
     * Puts a harmless value in each blank of a connection, so that the member's own reader can validate the rest.
     *
     * @return the fields that were blank
     */
    static Set<Blank> fill(ObjectNode connection) {
        Set<Blank> blanks = EnumSet.noneOf(Blank.class);
        for (Blank blank : values()) {
            ObjectNode parent = blank.parentIn(connection);
            if (parent != null && isBlank(parent.path(blank.field))) {
                blanks.add(blank);
                if (blank == FILLETS) {
                    parent.putArray(blank.field).add(blank.standIn).add(blank.standIn);
                } else {
                    parent.put(blank.field, blank.standIn);
                }
            }
        }
        if (connection.path("bolt") instanceof ObjectNode bolt && isBlank(bolt.path("grade"))) {
            bolt.put("grade", Bolt.Grade.A325.key());
        }
        return blanks;
    }

    private @Nullable ObjectNode parentIn(ObjectNode connection) {
        boolean listedHoles = owner.equals("grid") && connection.hasNonNull("holes");
        if (!type.key().equals(connection.path("type").stringValue(null)) || listedHoles) {
            return null;
        }
        if (owner.isEmpty()) {
            return connection;
        }
        return connection.hasNonNull(owner)
                ? connection.get(owner) instanceof ObjectNode parent ? parent : null
                : connection.putObject(owner);
    }

    private static boolean isBlank(JsonNode value) {
        return value.isMissingNode() || value.isNull() || (value.isArray() && value.isEmpty());
    }
}
