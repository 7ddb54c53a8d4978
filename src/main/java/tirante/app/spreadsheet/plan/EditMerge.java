package tirante.app.spreadsheet.plan;

import static tirante.app.spreadsheet.column.Column.*;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.schema.Condition;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.FieldGroup;
import tirante.engine.member.schema.InputSchema;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.StringNode;

/**
 * Lays an edit over a member's values. A blank cell clears its value. A value that the file has no column for stays,
 * unless the schema says that the edit leaves it stale or without meaning.
 */
final class EditMerge {
    /** A member that has one of these is not meant to lose it, so a blank cell leaves it as it is. */
    private static final Set<Column> INDISPENSABLE =
            EnumSet.of(SECTION, QUANTITY, STEEL, CONNECTION, THROUGH, BOLT, GRADE, RULES);

    private static final Map<Field<?>, Column> COLUMNS =
            Column.FIELDS.stream().collect(Collectors.toMap(Column::field, column -> column));
    private static final Map<Column, Set<Column>> OUTDATED_BY = dependents(Field::outdatedBy);
    private static final Map<Column, Set<Column>> DETAILS_OF =
            dependents(field -> Stream.ofNullable(field.owner()).toList());

    private final Map<Column, JsonNode> before;
    private final RowEdit edit;
    private final ImportFindings findings;
    private final Map<Column, JsonNode> values = new EnumMap<>(Column.class);

    private EditMerge(Map<Column, JsonNode> before, RowEdit edit, ImportFindings findings) {
        this.before = before;
        this.edit = edit;
        this.findings = findings;
    }

    static Map<Column, JsonNode> of(Map<Column, JsonNode> before, RowEdit edit, ImportFindings findings) {
        EditMerge merge = new EditMerge(before, edit, findings);
        merge.placeCompression();
        merge.overlay();
        if (!before.isEmpty()) {
            merge.dropOutdated();
            merge.dropMeaningless();
        }
        return merge.values;
    }

    /** A compression is the least force of a member that is also pulled, and the force of any other. */
    private void placeCompression() {
        Map<Column, JsonNode> given = edit.given();
        JsonNode cell = given.remove(COMPRESSION);
        if (cell == null) {
            if (edit.blank().contains(COMPRESSION)) {
                edit.blank().add(LEAST_FORCE);
            }
            return;
        }
        JsonNode kept = edit.blank().contains(FORCE) ? null : before.get(FORCE);
        JsonNode force = given.get(FORCE);
        if (force == null && kept != null && kept.doubleValue() > 0) {
            force = kept;
        }
        double least = Math.min(
                0 - Math.abs(cell.doubleValue()),
                given.getOrDefault(LEAST_FORCE, DoubleNode.valueOf(0)).doubleValue());
        edit.blank().add(LEAST_FORCE);
        if (force == null) {
            given.put(FORCE, DoubleNode.valueOf(least));
        } else if (least < Math.min(0, force.doubleValue())) {
            given.put(LEAST_FORCE, DoubleNode.valueOf(least));
        }
    }

    private void overlay() {
        values.putAll(before);
        values.keySet().removeIf(column -> edit.blank().contains(column) && !INDISPENSABLE.contains(column));
        values.putAll(edit.given());
        // A flag at its default says nothing, so it is no error on a member that could not have the flag.
        for (Column column : Column.FIELDS) {
            if (column.field().owner() != null && column.field().fallback() instanceof Boolean usual) {
                values.remove(column, BooleanNode.valueOf(usual));
            }
        }
        ImportDefaults.fillConnection(values, edit, findings);
        String connection = MemberValues.connection(values);
        for (Column column : List.copyOf(values.keySet())) {
            if (!column.appliesTo(connection)) {
                values.remove(column);
                if (!edit.given().containsKey(column) || edit.faulty().contains(CONNECTION)) {
                    continue;
                }
                if (connection.isEmpty()) {
                    findings.warn(Message.of("spreadsheet.note.needs-connection", column.label()), edit.mark());
                } else {
                    findings.note(Message.of("spreadsheet.note.other-connection", column.label()), edit.mark());
                }
            }
        }
    }

    private void dropOutdated() {
        for (Column column : Column.FIELDS) {
            for (Field<?> excluded : column.field().excludes()) {
                Column rival = Objects.requireNonNull(COLUMNS.get(excluded));
                if (edit.given().containsKey(rival)) {
                    drop(column, rival);
                } else if (edit.given().containsKey(column)) {
                    drop(rival, column);
                }
            }
        }
        OUTDATED_BY.forEach((basis, results) -> {
            if (changed(basis)) {
                results.forEach(result -> drop(result, basis));
                warnOfKept(results, basis);
            }
        });
        // Cleared, a length that exceeds the member's would flatter it, so the unbraced lengths stay and are pointed
        // out.
        if (changed(LENGTH)) {
            warnOfKept(EnumSet.of(UNBRACED_X, UNBRACED_Y, UNBRACED_Z), LENGTH);
        }
        JsonNode force = values.get(FORCE);
        JsonNode least = values.get(LEAST_FORCE);
        if (force != null && least != null && least.doubleValue() > force.doubleValue()) {
            drop(LEAST_FORCE, FORCE);
        }
    }

    /** A name that is kept cannot make a member pass wrongly, as a number can. */
    private void warnOfKept(Set<Column> results, Column basis) {
        results.stream()
                .filter(result ->
                        result.format() != Column.Format.TEXT && values.containsKey(result) && !changed(result))
                .forEach(result ->
                        findings.warn(Message.of("spreadsheet.note.kept", result.label(), basis.label()), edit.mark()));
    }

    private void dropMeaningless() {
        DETAILS_OF.forEach((owner, details) -> {
            if (!values.containsKey(owner)) {
                details.forEach(detail -> drop(detail, owner));
            }
        });
        if (Stream.of(FORCE, MOMENT, ACTIONS).noneMatch(values::containsKey)) {
            drop(Condition.DEMAND_GIVEN, FORCE);
        }
        if (changed(SECTION) && !MemberValues.isPair(values)) {
            drop(Condition.PAIR, SECTION);
        }
        if (changed(SECTION) && ImportDefaults.throughs(values).stream().noneMatch(this::isThrough)) {
            drop(THROUGH, SECTION);
        }
        if (changed(THROUGH) && !isThrough(ConnectedElements.ALL)) {
            drop(Condition.THROUGH_WEB_AND_FLANGES, THROUGH);
        }
        if (changed(THROUGH) && !isThrough(ConnectedElements.SLOT)) {
            drop(Condition.SLOTTED_TUBE, THROUGH);
        }
    }

    private boolean isThrough(ConnectedElements through) {
        return StringNode.valueOf(through.key()).equals(values.get(THROUGH));
    }

    private boolean changed(Column column) {
        return !Objects.equals(before.get(column), values.get(column));
    }

    /** Clears the values that need a condition which no longer holds, in the order of the form's blocks. */
    private void drop(Condition lapsed, Column cause) {
        for (FieldGroup group : InputSchema.GROUPS) {
            group.fields().stream()
                    .filter(field -> field.conditions().contains(lapsed))
                    .flatMap(field -> Stream.ofNullable(COLUMNS.get(field)))
                    .sorted()
                    .forEach(column -> drop(column, cause));
        }
    }

    /** Clears a value with a warning, unless the file itself gives it. */
    private void drop(Column column, Column cause) {
        if (!edit.given().containsKey(column) && values.remove(column) != null) {
            findings.warn(Message.of("spreadsheet.note.dropped", column.label(), cause.label()), edit.mark());
        }
    }

    /** Turns a relation of the schema round, so that it leads from each column to those that depend on it. */
    private static Map<Column, Set<Column>> dependents(Function<Field<?>, List<? extends Field<?>>> bases) {
        Map<Column, Set<Column>> dependents = new EnumMap<>(Column.class);
        for (Column column : Column.FIELDS) {
            bases.apply(column.field()).stream()
                    .flatMap(field -> Stream.ofNullable(COLUMNS.get(field)))
                    .forEach(basis -> dependents
                            .computeIfAbsent(basis, any -> EnumSet.noneOf(Column.class))
                            .add(column));
        }
        return dependents;
    }
}
