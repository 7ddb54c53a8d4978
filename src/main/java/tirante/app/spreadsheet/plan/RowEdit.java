package tirante.app.spreadsheet.plan;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import tirante.app.spreadsheet.column.Column;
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

    /** Returns the same edit, which it shares its values with, for a member of another mark. */
    RowEdit at(int otherRow, String otherMark) {
        return new RowEdit(otherRow, otherMark, given, blank, faulty);
    }
}
