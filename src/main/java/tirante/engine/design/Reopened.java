package tirante.engine.design;

import java.util.stream.Stream;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.InputSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Turns a checked member back into a design document, by taking out the sizes that a search is to choose again. */
public final class Reopened {
    private Reopened() {}

    /** Returns the request for another section and joint in a member's place. Its choices stay, and its sizes go. */
    public static ObjectNode member(Calculation calculation) {
        ObjectNode document = joint(calculation);
        ObjectNode section = document.withObjectProperty("section").retain("gap", "rotated", "toeToToe");
        section.put(DesignRequest.FAMILY, calculation.profile().kind().key());
        if (calculation.profile().pair()) {
            section.put("count", 2);
        }
        return document;
    }

    /** Returns the request for another joint on a member's section, without the sizes and what rested on them. */
    public static ObjectNode joint(Calculation calculation) {
        ObjectNode document = MemberDocument.write(DesignRequest.withGapStated(calculation.member()));
        String connection = calculation.member().connection().type().key();
        for (Field<?> field : InputSchema.FIELDS) {
            boolean stale = Stream.concat(field.outdatedBy().stream(), field.freezes().stream())
                    .anyMatch(Field::isSizedByDesign);
            if (field.existsIn(connection) && (field.isSizedByDesign() || stale)) {
                remove(document, field.pointer());
            }
        }
        remove(document, ConnectionSchema.GUSSET_WIDTH.pointer());
        if (calculation.sheet().checks(Status.FAIL).stream().anyMatch(check -> check.id() == CheckId.SHEAR_PLANES)) {
            remove(document, ConnectionSchema.SHEAR_PLANES.pointer());
        }
        return document;
    }

    /** Returns a reopened document whose gusset is open too, with the gap and the slot that are cut to fit it. */
    public static ObjectNode gusset(ObjectNode reopened) {
        ObjectNode document = reopened.deepCopy();
        document.withObjectProperty("section").remove("gap");
        ObjectNode connection = document.withObjectProperty("connection");
        // The free length and the restraint belong to the node, whatever plate is put there.
        if (connection
                .withObjectProperty("gusset")
                .retain("freeLength", "sways")
                .isEmpty()) {
            connection.remove("gusset");
        }
        // A slot that is made good has no width, whatever its plate.
        if (connection.path("slotWidth").asDouble(0) > 0) {
            connection.remove("slotWidth");
        }
        return document;
    }

    /** Removes a value, and with it the list that it is part of or the object that it leaves empty. */
    private static void remove(ObjectNode document, JsonPointer value) {
        JsonNode parent = document.at(value.head());
        if (parent.isArray()
                || (parent instanceof ObjectNode object
                        && object.without(value.last().getMatchingProperty()).isEmpty())) {
            remove(document, value.head());
        }
    }
}
