package tirante.engine.member.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Fields that belong together, in the order of their declaration. The form shows a topic's group as a panel and the
 * groups in it as blocks. The groups within that of a list make up one of its rows.
 */
public final class FieldGroup {
    private final String key;
    private final boolean seldomUsed;
    private final Consumer<Field<?>> shared;
    private final List<Field<?>> fields = new ArrayList<>();
    private final List<FieldGroup> groups = new ArrayList<>();

    private FieldGroup(String key, boolean seldomUsed, Consumer<Field<?>> shared) {
        this.key = key;
        this.seldomUsed = seldomUsed;
        this.shared = shared;
    }

    static FieldGroup topic(String key) {
        return new FieldGroup(key, false, field -> {});
    }

    /** Adds a group that most members use. {@code shared} declares what holds for each of its fields. */
    FieldGroup usual(String name, Consumer<Field<?>> shared) {
        return nest(new FieldGroup(name, false, shared));
    }

    FieldGroup usual(String name) {
        return usual(name, field -> {});
    }

    /** Adds a group that the form keeps folded until it is in use. */
    FieldGroup seldom(String name, Consumer<Field<?>> shared) {
        return nest(new FieldGroup(name, true, shared));
    }

    FieldGroup seldom(String name) {
        return seldom(name, field -> {});
    }

    <T> Field<T> add(Field<T> field) {
        shared.accept(field);
        fields.add(field);
        return field;
    }

    public String key() {
        return key;
    }

    public boolean isSeldomUsed() {
        return seldomUsed;
    }

    public List<Field<?>> fields() {
        return Collections.unmodifiableList(fields);
    }

    public List<FieldGroup> groups() {
        return Collections.unmodifiableList(groups);
    }

    /** Returns this group and then every group within it. */
    Stream<FieldGroup> tree() {
        return Stream.concat(Stream.of(this), groups.stream().flatMap(FieldGroup::tree));
    }

    private FieldGroup nest(FieldGroup group) {
        groups.add(group);
        return group;
    }
}
