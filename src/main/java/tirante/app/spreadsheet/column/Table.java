package tirante.app.spreadsheet.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.FileLimits;
import tirante.app.spreadsheet.table.Row;
import tirante.app.spreadsheet.table.TableFile;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;

/**
 * The table in a file, with its columns understood as far as the file and the answers allow.
 *
 * @param sheet is the one that was read, out of {@code sheets}
 * @param rows are those under the heading and its units
 * @param width is the most cells that a row may fill
 * @param otherTables are the titles of the tables on the sheet that are not read
 */
public record Table(
        Message format,
        List<String> sheets,
        String sheet,
        TableLayout layout,
        List<Row> rows,
        int width,
        List<String> otherTables) {
    private static final int FEWEST_HEADINGS = 2;
    private static final String SAF_FORCES = "ResultInternalForce1D";

    public static Table read(byte[] content, Answers answers) {
        TableFile file = TableFile.open(content, Heading::knownIn);
        List<Integer> likely = likelySheets(file, answers);
        int sheet = likely.isEmpty() ? 0 : likely.get(0);
        List<String> otherTables = new ArrayList<>();
        List<Row> all = HeadingRows.wantedTables(file.rows(sheet), otherTables::add);
        if (all.isEmpty() && file.sheets().size() == 1) {
            throw InvalidInputException.of("file", "spreadsheet.file.empty");
        }
        int found = headingIndex(all.subList(0, Math.min(all.size(), FileLimits.HEAD_ROWS)), answers);
        Optional<Row> twoRows = twoRowHeading(all, found).or(() -> twoRowHeading(all, found - 1));
        int at = twoRowHeading(all, found).isPresent() ? found + 1 : found;
        List<Cell> headings = at < 0 ? List.of() : twoRows.orElse(all.get(at)).cells();
        boolean hasUnits = at >= 0 && at + 1 < all.size() && isUnits(all.get(at + 1), headings);
        int first = at + (hasUnits ? 2 : 1);
        // Tables that were copied one under the other repeat their titles, heading and units.
        Set<String> above = all.subList(0, first).stream().map(Row::packed).collect(Collectors.toSet());
        List<Row> rows = all.subList(first, all.size()).stream()
                .filter(row -> !above.contains(row.packed()))
                .toList();
        TableLayout layout = TableLayout.of(
                at < 0 ? 0 : all.get(at).number(),
                Titles.of(all.subList(0, Math.max(0, at))),
                headings,
                hasUnits ? all.get(at + 1).cells() : List.of(),
                rows,
                answers);
        Optional<Row> earlier =
                answers.text(Answers.HEADING_ROW).isEmpty() ? earlierHeading(all, at) : Optional.empty();
        if (likely.size() > 1) {
            layout = layout.asking(FieldError.of(
                    Answers.SHEET,
                    "spreadsheet.ask.sheet",
                    likely.stream().map(file.sheets()::get).toList()));
        } else if (earlier.isPresent()) {
            layout = layout.asking(FieldError.of(
                    Answers.HEADING_ROW,
                    "spreadsheet.ask.two-tables",
                    earlier.get().number(),
                    layout.headingRow()));
        }
        boolean members =
                layout.kind() == TableLayout.Kind.MEMBERS && layout.questions().isEmpty();
        if (rows.size() > (members ? FileLimits.MEMBERS : FileLimits.FORCE_ROWS)) {
            throw FileLimits.tooManyRows();
        }
        int width = file.isDelimited() && at >= 0 ? Math.max(all.get(at).width(), headings.size()) : Integer.MAX_VALUE;
        return new Table(file.description(), file.sheets(), file.sheets().get(sheet), layout, rows, width, otherTables);
    }

    /** Returns the heading that a row makes with the next. Only one of them may have a text in the column of marks. */
    private static Optional<Row> twoRowHeading(List<Row> rows, int upper) {
        if (upper < 0 || upper + 1 >= rows.size()) {
            return Optional.empty();
        }
        List<Cell> above = rows.get(upper).cells();
        List<Cell> below = rows.get(upper + 1).cells();
        boolean oneMark = markIn(above) >= 0
                ? Row.at(below, markIn(above)).isBlank()
                : markIn(below) >= 0 && Row.at(above, markIn(below)).isBlank();
        return oneMark && !isUnits(rows.get(upper + 1), above)
                ? HeadingRows.joined(rows.get(upper), rows.get(upper + 1))
                : Optional.empty();
    }

    /** Returns the sheet that the user named, or else those that have marks and something more. */
    private static List<Integer> likelySheets(TableFile file, Answers answers) {
        List<String> names = file.sheets();
        String named = answers.text(Answers.SHEET);
        if (names.size() == 1) {
            return List.of(0);
        }
        if (named.isEmpty() && names.contains(SAF_FORCES)) {
            return List.of(names.indexOf(SAF_FORCES));
        }
        if (named.isEmpty()) {
            return IntStream.range(0, names.size())
                    .filter(sheet -> file.head(sheet).stream().anyMatch(Table::headsMembers))
                    .boxed()
                    .toList();
        }
        return List.of(IntStream.range(0, names.size())
                .filter(sheet -> names.get(sheet).strip().equals(named))
                .findFirst()
                .orElseThrow(() -> InvalidInputException.of(Answers.SHEET, "error.choice", named, names)));
    }

    /** Finds the row that names the most columns, or else the first of the fullest. Returns -1 when there is none. */
    private static int headingIndex(List<Row> head, Answers answers) {
        String given = answers.text(Answers.HEADING_ROW);
        List<Integer> indexes = IntStream.range(0, head.size()).boxed().toList();
        if (given.equals("0") || head.isEmpty()) {
            return -1;
        }
        if (!given.isEmpty()) {
            return indexes.stream()
                    .filter(i -> given.equals(Integer.toString(head.get(i).number())))
                    .findFirst()
                    .orElseThrow(() -> InvalidInputException.of(
                            Answers.HEADING_ROW, "spreadsheet.ask.heading-row", given, FileLimits.HEAD_ROWS));
        }
        List<Integer> known = head.stream().map(Heading::knownIn).toList();
        int most = Collections.max(known);
        if (most >= FEWEST_HEADINGS) {
            return known.indexOf(most);
        }
        return indexes.stream()
                .max(Comparator.comparingLong(i -> head.get(i).cells().stream()
                        .filter(cell -> !cell.isBlank())
                        .count()))
                .orElseThrow();
    }

    /** Finds the heading of another table above this one, whose rows would otherwise be passed over as titles. */
    private static Optional<Row> earlierHeading(List<Row> rows, int heading) {
        return IntStream.range(0, heading - 1)
                .filter(i -> headsMembers(rows.get(i)) && !hasNumber(rows.get(i)))
                .filter(i -> rows.subList(i + 1, heading).stream().anyMatch(Table::hasNumber))
                .mapToObj(rows::get)
                .findFirst();
    }

    private static boolean headsMembers(Row row) {
        return Heading.knownIn(row) >= FEWEST_HEADINGS && markIn(row.cells()) >= 0;
    }

    private static boolean hasNumber(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> !TypedNumber.read(cell.text(), TypedUnit.NONE)
                        .readings()
                        .isEmpty());
    }

    private static int markIn(List<Cell> headings) {
        return IntStream.range(0, headings.size())
                .filter(i -> Heading.of(headings.get(i).text())
                        .meaning()
                        .filter(meaning -> meaning.column() == Column.MARK)
                        .isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** Whether the row has no number, no mark, and nothing but units. A column of texts has the unit "Text". */
    private static boolean isUnits(Row row, List<Cell> headings) {
        List<Cell> cells = row.cells();
        String mark = Row.at(cells, markIn(headings)).text();
        boolean hasUnit = cells.stream()
                .anyMatch(cell -> TypedUnit.of(TableLayout.withoutBrackets(cell.excerpt()))
                        .isPresent());
        return (CellWords.bare(mark).isEmpty() || CellWords.means(mark, "unit-row"))
                && (hasUnit || cells.stream().allMatch(cell -> CellWords.means(cell.text(), "unit-row")))
                && cells.stream()
                        .noneMatch(cell -> Heading.of(cell.text()).caseColumn().isPresent())
                && !hasNumber(row);
    }
}
