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
import tools.jackson.databind.node.StringNode;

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
                CellReader.parts(cell, meaning).forEach((part, text) -> {
                    // A column of its own has the last word.
                    if (part == meaning
                            || CellReader.saysNothing(
                                    Row.at(cells, rows.layout().indexOf(part)), part)) {
                        read(edit, text, column, part);
                    }
                });
            }
        });
        rows.groupAt(row).ifPresent(group -> edit.given().put(Column.GROUP, StringNode.valueOf(group)));
        return edit;
    }

    private void read(RowEdit edit, Cell cell, FileColumn column, Column meaning) {
        rows.read(
                        edit.row(),
                        meaning,
                        () -> rows.reader()
                                .read(
                                        cell,
                                        column,
                                        meaning,
                                        note -> rows.findings().warn(note, edit.mark())))
                .ifPresentOrElse(
                        value -> edit.given().put(meaning, value),
                        () -> edit.faulty().add(meaning));
    }
}
