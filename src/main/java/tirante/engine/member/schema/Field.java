package tirante.engine.member.schema;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;
import tirante.engine.text.Keyed;
import tirante.engine.text.TypedUnit;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One input of the member document. Only its declaration in this package can change it.
 *
 * @param <T> what the member's records hold for it
 */
public final class Field<T> {
    /** How the document spells a value. */
    public enum Type {
        NUMBER,
        INTEGER,
        FLAG,
        TEXT,
        CHOICE,
        /** A steel's name, or an object with its strengths. */
        STEEL,
        /** A name such as M16, or a diameter. */
        BOLT_SIZE,
        /** A list of points, each {@code [x, y]}. */
        COORDINATES,
        /** A list of objects, whose own fields have {@code #} for the index in their paths. */
        LIST,
        /** An object whose fields are declared one by one, but which a rule treats as a whole. */
        OBJECT
    }

    private final String path;
    private final JsonPointer pointer;
    private final String name;
    private final Type type;
    private final TypedUnit unit;
    private final double least;
    private final double most;
    private final Set<Condition> conditions = EnumSet.noneOf(Condition.class);
    private List<T> choices = List.of();
    private List<String> options = List.of();
    private String optionLabels = "";
    private @Nullable T fallback;
    private boolean required;
    private boolean sized;
    private Set<String> connections = Set.of();
    private @Nullable Predicate<Shape.Kind> shapes;
    private @Nullable Field<?> owner;
    private List<Field<?>> excludes = List.of();
    private List<Field<?>> outdatedBy = List.of();
    private List<Field<?>> freezes = List.of();

    /** The range bounds a number, the length of a text or the size of a list. */
    Field(String path, Type type, TypedUnit unit, double least, double most) {
        this.path = path;
        this.pointer = JsonPointer.compile("/" + path.replace('.', '/'));
        this.name = path.substring(path.lastIndexOf('.') + 1);
        this.type = type;
        this.unit = unit;
        this.least = least;
        this.most = most;
    }

    static Field<Double> number(String path, TypedUnit unit, double least, double most) {
        return new Field<>(path, Type.NUMBER, unit, least, most);
    }

    /** Declares a size across the section or within the joint. */
    static Field<Double> dimension(String path) {
        return number(path, TypedUnit.MM, Limits.SMALLEST, Limits.DIMENSION);
    }

    /** Declares a dimension that may be zero. */
    static Field<Double> clearance(String path) {
        return number(path, TypedUnit.MM, 0, Limits.DIMENSION);
    }

    /** Declares a distance along the member. */
    static Field<Double> length(String path) {
        return number(path, TypedUnit.MM, Limits.SMALLEST, Limits.LENGTH);
    }

    static Field<Integer> integer(String path, int least, int most) {
        return new Field<>(path, Type.INTEGER, TypedUnit.NONE, least, most);
    }

    static Field<Boolean> flag(String path, boolean fallback) {
        return new Field<Boolean>(path, Type.FLAG, TypedUnit.NONE, 0, 0).byDefault(fallback);
    }

    static Field<String> text(String path, int longest) {
        return new Field<>(path, Type.TEXT, TypedUnit.NONE, 1, longest);
    }

    /** Each option is labelled by the message {@code <labels>.<key>}, or by its own key if {@code labels} is empty. */
    static <E extends Keyed> Field<E> choice(String path, E[] constants, String labels) {
        Field<E> field = new Field<>(path, Type.CHOICE, TypedUnit.NONE, 0, 0);
        field.choices = List.of(constants);
        return field.among(labels, field.choices.stream().map(Keyed::key).toArray(String[]::new));
    }

    Field<T> among(String labels, String... values) {
        optionLabels = labels;
        options = List.of(values);
        return this;
    }

    Field<T> byDefault(T value) {
        fallback = value;
        return this;
    }

    Field<T> required() {
        required = true;
        return this;
    }

    Field<T> sizedByDesign() {
        sized = true;
        return this;
    }

    Field<T> when(Condition condition) {
        conditions.add(condition);
        return this;
    }

    Field<T> forConnections(Set<String> types) {
        connections = types;
        return this;
    }

    Field<T> forShapes(Predicate<Shape.Kind> test) {
        shapes = test;
        return this;
    }

    Field<T> detailOf(Field<?> other) {
        owner = other;
        return this;
    }

    Field<T> excluding(Field<?>... others) {
        excludes = List.of(others);
        return this;
    }

    Field<T> staleAfter(Field<?>... others) {
        outdatedBy = List.of(others);
        return this;
    }

    Field<T> freezing(Field<?>... others) {
        freezes = List.of(others);
        return this;
    }

    /** Returns the place in the document, such as {@code connection.grid.pitch}. */
    public String path() {
        return path;
    }

    /** Returns the last step of the path, which names the field within its own object. */
    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    public TypedUnit unit() {
        return unit;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    public List<T> choices() {
        return choices;
    }

    /** Returns the values that a choice, or a number with few values, can take, as the document spells them. */
    public List<String> options() {
        return options;
    }

    public String optionLabels() {
        return optionLabels;
    }

    /** Returns the value that an absent field stands for. */
    public @Nullable T fallback() {
        return fallback;
    }

    /** Call it only on a field that has a default. */
    public T orDefault(@Nullable T value) {
        return value == null ? Objects.requireNonNull(fallback, path) : value;
    }

    /** Returns the default of a flag or of a field with options as text. Other fields start blank. */
    public String preselected() {
        if (fallback == null || (options.isEmpty() && type != Type.FLAG)) {
            return "";
        }
        return fallback instanceof Keyed keyed
                ? keyed.key()
                : fallback.toString().replaceFirst("\\.0$", "");
    }

    /** Whether every form of its object needs it. The reader asks for what only one form needs. */
    public boolean isRequired() {
        return required;
    }

    /** Whether the design search chooses it, so that it is cleared when a joint is designed again. */
    public boolean isSizedByDesign() {
        return sized;
    }

    public boolean dependsOnConnection() {
        return !connections.isEmpty();
    }

    /** Whether a document whose {@code connection.type} is this text may hold the field. */
    public boolean existsIn(String connection) {
        return connections.isEmpty() || connections.contains(connection);
    }

    /** Returns the test for the shapes that it applies to, or null if it applies to all. */
    public @Nullable Predicate<Shape.Kind> shapes() {
        return shapes;
    }

    public Set<Condition> conditions() {
        return Collections.unmodifiableSet(conditions);
    }

    /** Returns the field without which this one means nothing, as a gusset's width needs its thickness. */
    public @Nullable Field<?> owner() {
        return owner;
    }

    /** Returns the fields declared before it that a member cannot have together with it. */
    public List<Field<?>> excludes() {
        return excludes;
    }

    /** Returns the fields that its value was worked out for. An import that changes one of them clears this one. */
    public List<Field<?>> outdatedBy() {
        return outdatedBy;
    }

    /** Returns the fields that no remedy changes while this one is given, because its value would hide the loss. */
    public List<Field<?>> freezes() {
        return freezes;
    }

    public JsonPointer pointer() {
        return pointer;
    }

    /** Returns its value in a whole document, or a missing node. */
    public JsonNode valueIn(JsonNode document) {
        return document.at(pointer);
    }

    /** Sets its value in a whole document, creating the objects that lead to it. */
    public void setIn(ObjectNode document, JsonNode value) {
        document.withObject(pointer.head()).set(name, value);
    }
}
