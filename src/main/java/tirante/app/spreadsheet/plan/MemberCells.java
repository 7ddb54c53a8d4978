package tirante.app.spreadsheet.plan;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import tirante.app.spreadsheet.column.CellReader;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;

/** Reads what a row says of its member, apart from the forces. */
final class MemberCells {
    private final DataRows rows;
    private final Map<Column, FileColumn> columns = new EnumMap<>(Column.class);

    MemberCells(DataRows rows) {
        this.rows = rows;
        TableLayout layout = rows.layout();
        for (FileColumn column : layout.columns()) {
            Column meaning = column.meaning();
            if (meaning != null
                    && meaning != Column.MARK
                    && meaning != Column.BENDING
                    && layout.uses(meaning)
                    && !ListForces.COLUMNS.contains(meaning)
                    && (layout.kind() == TableLayout.Kind.MEMBERS || !meaning.isAboutForces())) {
                columns.put(meaning, column);
            }
        }
    }

    RowEdit read(int row, String mark, List<Cell> cells) {
        RowEdit edit = RowEdit.empty(row, mark);
        columns.forEach((meaning, column) -> {
            Cell cell = Row.at(cells, column.index());
            if (CellReader.saysNothing(cell, meaning)) {
                edit.blank().add(meaning);
            } else {
                rows.read(
                                row,
                                meaning,
                                () -> rows.reader()
                                        .read(
                                                cell,
                                                column,
                                                meaning,
                                                note -> rows.findings().warn(note, mark)))
                        .ifPresentOrElse(
                                value -> edit.given().put(meaning, value),
                                () -> edit.faulty().add(meaning));
            }
        });
        return edit;
    }
}
