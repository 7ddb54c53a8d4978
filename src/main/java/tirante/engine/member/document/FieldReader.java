package tirante.engine.member.document;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.schema.Field;
import tirante.engine.text.FieldError;
import tirante.engine.text.Keyed;
import tirante.engine.text.Typography;
import tools.jackson.databind.JsonNode;

/**
 * Reads one JSON object, by names and ranges or by the fields of the schema. It notes each error under the field's path
 * and goes on, and in the end reports the fields that nobody asked for. A JSON null counts as absent.
 */
public final class FieldReader {
    private static final int QUOTED_CHARACTERS = 40;

    private final JsonNode node;
    private final String path;
    private final List<FieldError> errors;
    private final List<String> asked = new ArrayList<>();
    private final int errorsBefore;
    private int missing;

    /** Reads {@code node}, whose fields are named with the prefix {@code path}, adding to {@code errors}. */
    public FieldReader(JsonNode node, String path, List<FieldError> errors) {
        this.node = node;
        this.path = path;
        this.errors = errors;
        this.errorsBefore = errors.size();
    }

    public String pathOf(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    public void error(String name, String key, Object... arguments) {
        errors.add(FieldError.of(pathOf(name), key, arguments));
    }

    public @Nullable JsonNode raw(String name) {
        asked.add(name);
        JsonNode value = node.get(name);
        return value == null || value.isNull() ? null : value;
    }

    public boolean has(String name) {
        return raw(name) != null;
    }

    public void require(String... names) {
        for (String name : names) {
            if (!has(name)) {
                error(name, "error.required");
            }
        }
    }

    public @Nullable Double number(String name, double least, double most) {
        JsonNode value = raw(name);
        return value == null ? null : number(value, name, least, most);
    }

    /** Reads an element of an array, which errors call {@code name}. */
    public @Nullable Double number(JsonNode value, String name, double least, double most) {
        if (!value.isNumber()) {
            error(name, "error.number");
            return null;
        }
        double number = value.numberValue().doubleValue();
        if (number >= least && number <= most) {
            return number;
        }
        if (number <= 0 && least > 0) {
            error(name, "error.positive");
        } else {
            error(name, "error.range", least, most);
        }
        return null;
    }

    /** Reads a distance along the member. */
    public @Nullable Double length(String name) {
        return number(name, Limits.SMALLEST, Limits.LENGTH);
    }

    public @Nullable Integer integer(String name, int least, int most) {
        Double number = number(name, least, most);
        if (number != null && number % 1 != 0) {
            error(name, "error.integer");
            return null;
        }
        return number == null ? null : number.intValue();
    }

    public boolean flag(String name, boolean fallback) {
        JsonNode value = raw(name);
        if (value != null && !value.isBoolean()) {
            error(name, "error.boolean");
            return fallback;
        }
        return value == null ? fallback : value.booleanValue();
    }

    public @Nullable String text(String name, int longest) {
        JsonNode value = raw(name);
        if (value == null) {
            return null;
        }
        if (!value.isString() || value.stringValue().isBlank()) {
            error(name, "error.text");
        } else if (value.stringValue().length() > longest) {
            error(name, "error.text-length", longest);
        } else if (value.stringValue().chars().anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c))) {
            error(name, "error.text-control");
        } else {
            return value.stringValue();
        }
        return null;
    }

    public <E extends Keyed> @Nullable E choice(String name, E[] choices) {
        return choice(name, Arrays.asList(choices));
    }

    /** Reads a constant by its key. A number does for a key that looks like one, such as 2008 or 8.8. */
    private <E extends Keyed> @Nullable E choice(String name, List<E> choices) {
        JsonNode value = raw(name);
        if (value == null) {
            return null;
        }
        String key = value.isString() ? value.stringValue() : value.toString();
        for (E choice : choices) {
            if (choice.key().equals(key)) {
                return choice;
            }
        }
        error(
                name,
                "error.choice",
                quoted(key),
                choices.stream().map(Keyed::key).toList());
        return null;
    }

    public <E extends Keyed> E choice(String name, E[] choices, E fallback) {
        E choice = choice(name, choices);
        return choice == null ? fallback : choice;
    }

    /** Returns a nested object, or null if it is absent or has an error. An unknown field alone does not spoil it. */
    public <T> @Nullable T object(String name, Reader<T> reader) {
        JsonNode value = raw(name);
        return value == null ? null : object(value, name, reader);
    }

    public <T> @Nullable T object(JsonNode value, String name, Reader<T> reader) {
        if (!value.isObject()) {
            error(name, "error.object");
            return null;
        }
        FieldReader fields = new FieldReader(value, pathOf(name), errors);
        T result = reader.read(fields);
        boolean sound = fields.sound();
        fields.rejectUnknown();
        return sound ? result : null;
    }

    /** Returns the elements of an array, or none when it is absent, no array, or too long. */
    public List<JsonNode> array(String name, int longest) {
        JsonNode value = raw(name);
        if (value == null) {
            return List.of();
        }
        if (!value.isArray()) {
            error(name, "error.array");
        } else if (value.size() > longest) {
            error(name, "error.array-length", longest);
        } else {
            return List.copyOf(value.values());
        }
        return List.of();
    }

    /** Returns those objects of a list that could be read. */
    <T> List<T> objects(Field<T> list, Reader<T> reader) {
        List<JsonNode> elements = array(list.name(), (int) list.most());
        List<T> objects = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            T object = object(elements.get(i), list.name() + "[" + i + "]", reader);
            if (object != null) {
                objects.add(object);
            }
        }
        return List.copyOf(objects);
    }

    /** Whether the field is an array with nothing in it. */
    public boolean isEmptyArray(String name) {
        JsonNode value = raw(name);
        return value != null && value.isArray() && value.isEmpty();
    }

    /** Accepts all other fields unread, because they cannot be judged while the kind of the object is unknown. */
    public void skipRest() {
        asked.addAll(node.propertyNames());
    }

    public void rejectUnknown() {
        for (String name : node.propertyNames()) {
            if (!asked.contains(name)) {
                error(quoted(name), "error.unknown-field");
            }
        }
    }

    void error(Field<?> field, String key, Object... arguments) {
        error(field.name(), key, arguments);
    }

    boolean has(Field<?> field) {
        return has(field.name());
    }

    /** Asks for fields that only this form of the object needs. Those that the schema requires need no asking. */
    void require(Field<?>... fields) {
        for (Field<?> field : fields) {
            require(field.name());
        }
    }

    @Nullable
    JsonNode raw(Field<?> field) {
        return raw(expect(field));
    }

    @Nullable
    Double number(Field<Double> field) {
        return number(expect(field), field.least(), field.most());
    }

    @Nullable
    Integer integer(Field<Integer> field) {
        return integer(expect(field), (int) field.least(), (int) field.most());
    }

    boolean flag(Field<Boolean> field) {
        return flag(field.name(), field.orDefault(null));
    }

    @Nullable
    String text(Field<?> field) {
        return text(expect(field), (int) field.most());
    }

    <E extends Keyed> @Nullable E choice(Field<E> field) {
        return choice(expect(field), field.choices());
    }

    <E extends Keyed> E choiceOrDefault(Field<E> field) {
        return field.orDefault(choice(field));
    }

    /** Returns the field's name, after noting its absence if it is required. An object's missing fields come first. */
    private String expect(Field<?> field) {
        if (field.isRequired() && !has(field)) {
            errors.add(errorsBefore + missing++, FieldError.of(pathOf(field.name()), "error.required"));
        }
        return field.name();
    }

    private boolean sound() {
        for (int i = errorsBefore; i < errors.size(); i++) {
            if (!errors.get(i).message().key().equals("error.unknown-field")) {
                return false;
            }
        }
        return true;
    }

    private static String quoted(String text) {
        return Typography.abbreviated(text, QUOTED_CHARACTERS);
    }

    /** Builds a value from an object's fields, or gives null after noting an error. */
    @FunctionalInterface
    public interface Reader<T> {
        @Nullable
        T read(FieldReader fields);
    }
}
