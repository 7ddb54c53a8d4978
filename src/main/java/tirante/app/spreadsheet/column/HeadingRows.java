package tirante.app.spreadsheet.column;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.FileLimits;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.member.load.CaseNames;
import tirante.engine.text.TypedUnit;

/** Tidies the top of a sheet before its heading is read: one table out of several, and one heading out of two rows. */
final class HeadingRows {
    private static final String TITLE = "table:";

    private HeadingRows() {}

    /**
     * Returns the tables of forces out of those that SAP2000 or ETABS wrote one under the other, or else those of
     * sections. {@code leftOut} is told the titles of the rest.
     */
    static List<Row> wantedTables(List<Row> rows, Consumer<String> leftOut) {
        List<List<Row>> tables = new ArrayList<>();
        for (Row row : rows) {
            if (tables.isEmpty() || row.packed().regionMatches(true, 0, TITLE, 0, TITLE.length())) {
                tables.add(new ArrayList<>());
            }
            tables.get(tables.size() - 1).add(row);
        }
        for (Column wanted : List.of(Column.FORCE, Column.SECTION)) {
            Map<Boolean, List<List<Row>>> split = tables.stream()
                    .collect(Collectors.partitioningBy(
                            table -> table.stream().limit(FileLimits.HEAD_ROWS).anyMatch(row -> names(row, wanted))));
            List<List<Row>> kept = split.getOrDefault(true, List.of());
            if (!kept.isEmpty()) {
                split.getOrDefault(false, List.of())
                        .forEach(table ->
                                leftOut.accept(table.get(0).cells().get(0).excerpt()));
                return kept.stream().flatMap(List::stream).toList();
            }
        }
        return rows;
    }

    /** Returns the one heading that two rows make, if together they name more columns than either does. */
    static Optional<Row> joined(Row upper, Row lower) {
        List<Cell> above = upper.cells();
        List<Cell> below = lower.cells();
        List<Cell> cells = new ArrayList<>();
        String spanning = "";
        for (int i = 0; i < Math.max(above.size(), below.size()); i++) {
            // A merged cell keeps its text in its first column.
            spanning = Row.at(above, i).isBlank() ? spanning : Row.at(above, i).text();
            cells.add(
                    Row.at(below, i).isBlank()
                            ? Row.at(above, i)
                            : Cell.of(under(spanning, Row.at(below, i).text())));
        }
        Row joined = Row.of(lower.number(), cells);
        return known(joined) > Math.max(known(upper), known(lower)) ? Optional.of(joined) : Optional.empty();
    }

    private static String under(String upper, String lower) {
        if (TypedUnit.of(TableLayout.withoutBrackets(lower)).isPresent()) {
            return upper + " (" + TableLayout.withoutBrackets(lower) + ")";
        }
        String unit = Heading.of(lower).unit().isEmpty()
                ? Heading.of(upper).unit()
                : Heading.of(lower).unit();
        String suffix = unit.isEmpty() ? "" : " (" + unit + ")";
        String wide = Heading.withoutUnit(upper);
        String narrow = Heading.withoutUnit(lower);
        Stream<String> names = Heading.of(narrow).meaning().isEmpty()
                        && CaseNames.category(narrow).isPresent()
                ? Stream.of(narrow)
                : Stream.of(wide + " " + narrow, narrow + " " + wide, narrow);
        return names.map(name -> name + suffix)
                .filter(name -> Heading.of(name).isKnown())
                .findFirst()
                .orElse(narrow + suffix);
    }

    private static long known(Row row) {
        return row.cells().stream()
                .filter(cell -> Heading.of(cell.text()).isKnown())
                .count();
    }

    private static boolean names(Row row, Column wanted) {
        return row.cells().stream()
                .flatMap(cell -> Heading.of(cell.text()).meaning().stream())
                .map(Heading.Meaning::column)
                .toList()
                .containsAll(List.of(Column.MARK, wanted));
    }
}
