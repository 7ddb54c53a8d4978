package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.spreadsheet.column.CellReader;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;
import tirante.app.storage.Sql;
import tirante.engine.text.Message;

/** Plans a member list: each row creates the member of its mark, or updates it. */
record MemberListPlanner(DataRows rows, MemberMatcher matcher, ImportFindings findings) {
    Plan plan(Progress progress) {
        TableLayout layout = rows.layout();
        Map<Column, FileColumn> columns = new EnumMap<>(Column.class);
        for (FileColumn column : layout.columns()) {
            Column meaning = column.meaning();
            if (meaning != null && meaning != Column.MARK && meaning != Column.BENDING && layout.uses(meaning)) {
                columns.put(meaning, column);
            }
        }
        Map<String, Integer> firstRows = new HashMap<>();
        List<Plan.Line> lines = new ArrayList<>();
        List<RowEdit> waiting = new ArrayList<>();
        rows.forEach(progress, (row, mark, cells) -> {
            Integer first = firstRows.putIfAbsent(Marks.key(mark), row);
            if (first != null) {
                findings.error(row, Column.MARK, Message.of("spreadsheet.row.repeated", mark, first));
            }
            RowEdit edit = RowEdit.empty(row, mark);
            columns.forEach((meaning, column) -> read(edit, meaning, column, Row.at(cells, column.index())));
            if (rows.isBent(cells)) {
                findings.warn(Message.of("spreadsheet.note.bending"), mark);
            }
            waiting.add(edit);
            if (waiting.size() == Sql.CHUNK) {
                lines.addAll(matcher.linesOf(waiting));
                waiting.clear();
            }
        });
        lines.addAll(matcher.linesOf(waiting));
        return new Plan(findings, lines, List.of(), null);
    }

    private void read(RowEdit edit, Column meaning, FileColumn column, Cell cell) {
        if (CellReader.saysNothing(cell, meaning)) {
            edit.blank().add(meaning);
            return;
        }
        rows.read(
                        edit.row(),
                        meaning,
                        () -> rows.reader().read(cell, column, meaning, note -> findings.warn(note, edit.mark())))
                .ifPresentOrElse(
                        value -> edit.given().put(meaning, value),
                        () -> edit.faulty().add(meaning));
    }
}
