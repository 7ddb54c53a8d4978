package tirante.app.spreadsheet.plan;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.spreadsheet.column.BadCellException;
import tirante.app.spreadsheet.column.CellReader;
import tirante.app.spreadsheet.column.CellWords;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.NumberReader;
import tirante.app.spreadsheet.column.Table;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.DittoMarks;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.text.Message;

/**
 * Walks the rows of a table that hold data, and notes what is wrong with their cells.
 *
 * @param subtitles are those passed so far that name a group, by their rows
 */
record DataRows(Table table, CellReader reader, ImportFindings findings, NavigableMap<Integer, String> subtitles) {
    /** A moment below this, in the file's own unit, is the solver's noise. */
    private static final double LEAST_MOMENT = 0.005;

    private static final Pattern TOTAL = Pattern.compile("(?i)(?:sub-?)?total .*|.* total(?: .*|:)?");

    /** Takes a row whose mark could be read. */
    interface Visitor {
        void visit(int row, String mark, List<Cell> cells);
    }

    DataRows(Table table, CellReader reader, ImportFindings findings) {
        this(table, reader, findings, new TreeMap<>());
    }

    TableLayout layout() {
        return table.layout();
    }

    void forEach(Progress progress, Visitor visitor) {
        int markAt = layout().indexOf(Column.MARK);
        List<Integer> identifying = Stream.of(Column.SECTION, Column.CONNECTION, Column.LOAD_CASE)
                .map(layout()::indexOf)
                .toList();
        progress.expect(table.rows().size());
        int mergedAt = hasMergedGroups(markAt, identifying) ? layout().indexOf(Column.GROUP) : -1;
        List<Cell> above = List.of();
        for (Row row : table.rows()) {
            progress.advance(1);
            List<Cell> cells = row.cells();
            if (cells.stream().allMatch(cell -> CellReader.saysNothing(cell, Column.FORCE))) {
                continue;
            }
            if (cells.size() > table.width()) {
                findings.error(
                        row.number(), Column.MARK, Message.of("spreadsheet.row.too-wide", cells.size(), table.width()));
            } else if (isTotal(cells, markAt, identifying)) {
                findings.note(Message.of("spreadsheet.note.total"), Integer.toString(row.number()));
            } else if (isSubtitle(cells)) {
                subtitle(row.number(), cells.get(0));
            } else {
                repeat(above, cells, markAt);
                if (mergedAt >= 0 && Row.at(cells, mergedAt).isBlank()) {
                    cells.addAll(Collections.nCopies(Math.max(0, mergedAt + 1 - cells.size()), Cell.BLANK));
                    cells.set(mergedAt, Row.at(above, mergedAt));
                    findings.note(Message.of("spreadsheet.note.group-filled"), "");
                }
                above = cells;
                read(row.number(), Column.MARK, () -> mark(Row.at(cells, markAt)))
                        .ifPresent(mark -> visitor.visit(row.number(), mark, cells));
            }
        }
    }

    /** Returns the group that a subtitle above a row gives it. */
    Optional<String> groupAt(int row) {
        return Optional.ofNullable(subtitles.lowerEntry(row))
                .map(Map.Entry::getValue)
                .filter(group -> !group.isEmpty());
    }

    /** Returns what was read, or nothing after noting why the cell cannot be read. */
    <T> Optional<T> read(int row, Column column, Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadCellException bad) {
            findings.add(row, column, layout().find(column).orElse(null), bad);
            return Optional.empty();
        }
    }

    /** Either reading of 1.234 is bending, so nothing need be asked. */
    boolean isBent(List<Cell> cells) {
        return layout().all(Column.BENDING).stream()
                .anyMatch(column -> Math.abs(NumberReader.roughly(Row.at(cells, column.index()))) >= LEAST_MOMENT);
    }

    private static String mark(Cell cell) {
        String mark = Marks.clean(CellReader.text(cell));
        if (mark.isEmpty()) {
            throw BadCellException.of("no-mark");
        }
        if (mark.length() > Marks.LONGEST) {
            throw BadCellException.of("long-mark", Marks.LONGEST);
        }
        return mark;
    }

    /** Whether the row says "Total" where the mark would be, or before any other cell, and names nothing else. */
    private static boolean isTotal(List<Cell> cells, int markAt, List<Integer> identifying) {
        Cell mark = Row.at(cells, markAt);
        Cell label = mark.isBlank()
                ? cells.stream().filter(cell -> !cell.isBlank()).findFirst().orElse(mark)
                : mark;
        return identifying.stream()
                        .map(index -> Row.at(cells, index))
                        .allMatch(cell -> cell.isBlank() || cell.equals(label))
                && (CellWords.means(label.excerpt(), "total")
                        || TOTAL.matcher(label.excerpt()).matches());
    }

    /** Whether the row is a lone text that parts a list of sections, such as "Banzo inferior". A mark has a digit or is short. */
    private boolean isSubtitle(List<Cell> cells) {
        return cells.size() == 1
                && layout().find(Column.SECTION).isPresent()
                && layout().columns().size() > 2
                && cells.get(0).text().matches("\\D{6,}");
    }

    /** A subtitle names a group, unless a column does. One that is too long for a name only ends the group before it. */
    private void subtitle(int row, Cell cell) {
        String name = Marks.typed(cell.text());
        boolean namesGroup = layout().find(Column.GROUP).isEmpty() && name.length() <= Marks.LONGEST;
        subtitles.put(row, namesGroup ? name : "");
        findings.note(
                Message.of(namesGroup ? "spreadsheet.note.subtitle-group" : "spreadsheet.note.subtitle"),
                cell.excerpt());
    }

    /**
     * Whether the groups stand in merged cells, which keep their text in their first row. Each name then comes once, and
     * most rows have none. In an export, a blank means no group.
     */
    private boolean hasMergedGroups(int markAt, List<Integer> identifying) {
        int at = layout().indexOf(Column.GROUP);
        if (at < 0 || layout().isExport()) {
            return false;
        }
        List<String> texts = table.rows().stream()
                .map(Row::cells)
                .filter(cells -> !isTotal(cells, markAt, identifying))
                .map(cells -> Row.at(cells, at).text())
                .toList();
        List<String> names = texts.stream().filter(text -> !text.isEmpty()).toList();
        return names.size() > 1
                && 2 * names.size() <= texts.size()
                && !texts.get(0).isEmpty()
                && Set.copyOf(names).size() == names.size();
    }

    /** Fills in ditto marks from the row above, and the mark that a long table gives only on a bar's first row. */
    private void repeat(List<Cell> above, List<Cell> cells, int markAt) {
        boolean ofForces = layout().kind() == TableLayout.Kind.FORCES;
        for (int i = 0; i < cells.size() && !above.isEmpty(); i++) {
            boolean ditto = DittoMarks.isDitto(cells.get(i));
            boolean merged = cells.get(i).isBlank()
                    && !Row.at(cells, layout().indexOf(Column.LOAD_CASE)).isBlank();
            if (ditto || (i == markAt && ofForces && merged)) {
                cells.set(i, Row.at(above, i));
            }
        }
    }
}
