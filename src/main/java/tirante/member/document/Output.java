package tirante.member.document;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import tirante.text.Keyed;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** One JSON object being written. It leaves out what is unknown or at its default. */
record Output(ObjectNode node) {
    Output put(String name, @Nullable Number value) {
        if (value != null) {
            node.set(name, number(value.doubleValue()));
        }
        return this;
    }

    Output put(String name, @Nullable String value) {
        if (value != null) {
            node.put(name, value);
        }
        return this;
    }

    Output put(String name, @Nullable Keyed value) {
        return put(name, value == null ? null : value.key());
    }

    Output putUnless(String name, Keyed value, Keyed fallback) {
        return value.equals(fallback) ? this : put(name, value);
    }

    Output putUnless(String name, double value, double fallback) {
        return value == fallback ? this : put(name, value);
    }

    Output putUnless(String name, boolean value, boolean fallback) {
        if (value != fallback) {
            node.put(name, value);
        }
        return this;
    }

    /** Writes a nested object when the value is there and leaves something to write. */
    <T> Output object(String name, @Nullable T value, BiConsumer<Output, T> writer) {
        if (value != null) {
            ObjectNode child = node.objectNode();
            writer.accept(new Output(child), value);
            if (!child.isEmpty()) {
                node.set(name, child);
            }
        }
        return this;
    }

    <T> Output objects(String name, List<T> values, BiConsumer<Output, T> writer) {
        if (!values.isEmpty()) {
            ArrayNode array = node.putArray(name);
            values.forEach(value -> writer.accept(new Output(array.addObject()), value));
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
