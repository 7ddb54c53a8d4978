package tirante.spreadsheet.plan;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import tirante.spreadsheet.column.Column;
import tools.jackson.databind.JsonNode;

/**
 * What a file says of one member.
 *
 * @param given the values that it has for the member
 * @param blank the columns that it has, but leaves empty for the member
 * @param faulty those whose cells could not be read
 */
record Edit(int row, String mark, Map<Column, JsonNode> given, Set<Column> blank, Set<Column> faulty) {
    static Edit empty(int row, String mark) {
        return new Edit(
                row, mark, new EnumMap<>(Column.class), EnumSet.noneOf(Column.class), EnumSet.noneOf(Column.class));
    }
}
