package tirante.engine.member.document;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.schema.Field;
import tirante.engine.text.Keyed;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes one JSON object, and leaves out what is unknown or at its default. */
record FieldWriter(ObjectNode node) {
    <N extends Number> FieldWriter put(Field<N> field, @Nullable N value) {
        N fallback = field.fallback();
        if (value != null && (fallback == null || value.doubleValue() != fallback.doubleValue())) {
            node.set(field.name(), number(value.doubleValue()));
        }
        return this;
    }

    <E extends Keyed> FieldWriter put(Field<E> field, @Nullable E value) {
        if (value != null && !value.equals(field.fallback())) {
            node.put(field.name(), value.key());
        }
        return this;
    }

    FieldWriter put(Field<String> field, @Nullable String value) {
        if (value != null) {
            node.put(field.name(), value);
        }
        return this;
    }

    FieldWriter put(Field<Boolean> field, Boolean value) {
        if (!value.equals(field.fallback())) {
            node.put(field.name(), value);
        }
        return this;
    }

    /** Writes a nested object when the value is there and leaves something to write. */
    <T> FieldWriter object(String name, @Nullable T value, BiConsumer<FieldWriter, T> writer) {
        if (value != null) {
            ObjectNode child = node.objectNode();
            writer.accept(new FieldWriter(child), value);
            if (!child.isEmpty()) {
                node.set(name, child);
            }
        }
        return this;
    }

    <T> FieldWriter objects(Field<T> list, List<T> values, BiConsumer<FieldWriter, T> writer) {
        if (!values.isEmpty()) {
            ArrayNode array = node.putArray(list.name());
            values.forEach(value -> writer.accept(new FieldWriter(array.addObject()), value));
        }
        return this;
    }

    /** A whole number is written without ".0", as people write it. */
    static JsonNode number(double value) {
        return value == (int) value
                ? JsonNodeFactory.instance.numberNode((int) value)
                : JsonNodeFactory.instance.numberNode(value);
    }
}
