package tirante.engine.design.detailing;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.document.AssumedFields;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.Field;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A member document that is being detailed. A value can be assumed again and again, but one that was given stays. */
final class OpenDocument {
    private final JsonNode given;
    private final ObjectNode document;
    private final Set<String> assumed;

    OpenDocument(ObjectNode given) {
        this.given = given;
        this.document = given.deepCopy();
        this.assumed = new HashSet<>(AssumedFields.in(given));
    }

    boolean isOpen(Field<?> field) {
        return field.valueIn(given).isMissingNode();
    }

    JsonNode get(Field<?> field) {
        return field.valueIn(document);
    }

    @Nullable
    Double givenNumber(Field<?> field) {
        return isOpen(field) ? null : get(field).asDouble(0);
    }

    void assume(Field<?> field, double value) {
        if (isOpen(field)) {
            if (field == ConnectionSchema.FIRST_FILLET) {
                document.withObjectProperty("connection")
                        .putArray("longitudinal")
                        .add(value)
                        .add(value);
                assumed.add(field.path());
            } else {
                replace(field, document.numberNode(value));
            }
        }
    }

    void assume(Field<?> field, String value) {
        if (isOpen(field)) {
            replace(field, document.stringNode(value));
        }
    }

    /** Sets a value even if it was given. */
    void replace(Field<?> field, JsonNode value) {
        field.setIn(document, value);
        assumed.add(field.path());
    }

    ObjectNode marked() {
        AssumedFields.mark(document, assumed);
        return document;
    }
}
