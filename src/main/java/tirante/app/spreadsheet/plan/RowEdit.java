package tirante.app.spreadsheet.plan;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.engine.member.schema.Condition;
import tools.jackson.databind.JsonNode;

/**
 * What a file says of one member.
 *
 * @param given has the values that the file gives for the member
 * @param blank has the columns that the file leaves empty for the member
 * @param faulty has the columns whose cells could not be read
 */
record RowEdit(int row, String mark, Map<Column, JsonNode> given, Set<Column> blank, Set<Column> faulty) {
    static RowEdit empty(int row, String mark) {
        return new RowEdit(
                row, mark, new EnumMap<>(Column.class), EnumSet.noneOf(Column.class), EnumSet.noneOf(Column.class));
    }

    /**
     * Returns the part of an edit of many members that fits one of them, whose values are {@code before}. A gap that was
     * as wide as the gusset follows it.
     */
    static RowEdit fitting(
            int row, String mark, Map<Column, JsonNode> before, Map<Column, JsonNode> values, Set<Column> cleared) {
        RowEdit edit = empty(row, mark);
        edit.given.putAll(values);
        edit.blank.addAll(cleared);
        JsonNode gap = before.get(Column.GAP);
        if (gap != null && gap.equals(before.get(Column.GUSSET)) && !cleared.contains(Column.GAP)) {
            edit.given.computeIfAbsent(Column.GAP, any -> values.get(Column.GUSSET));
        }
        Map<Column, JsonNode> after = new EnumMap<>(Column.class);
        after.putAll(before);
        after.putAll(values);
        String connection = MemberValues.connection(after);
        for (Column column : Column.FIELDS) {
            Set<Condition> needs = column.field().conditions();
            if (!column.appliesTo(connection)
                    || (needs.contains(Condition.PAIR) && !MemberValues.isPair(after))
                    || (needs.contains(Condition.BOLTED) && !Column.BOLT.appliesTo(connection))) {
                edit.given.remove(column);
            }
        }
        return edit;
    }

    /** Returns the same edit, which it shares its values with, for a member of another mark. */
    RowEdit at(int otherRow, String otherMark) {
        return new RowEdit(otherRow, otherMark, given, blank, faulty);
    }
}
