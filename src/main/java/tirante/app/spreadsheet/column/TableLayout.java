package tirante.app.spreadsheet.column;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.DittoMarks;
import tirante.app.spreadsheet.table.FileLimits;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.text.FieldError;
import tirante.engine.text.Keyed;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;

/**
 * The meanings of a table's columns, and the kind of table that they make.
 *
 * @param headingRow is the row's number, or 0 when the table has no heading
 * @param byMeaning has the same columns, for the readers that look them up in every row
 * @param corrections are the answers about columns that the headings alone would not give
 * @param questions must be answered before any row can be read. Each is named after its answer
 */
public record TableLayout(
        int headingRow,
        List<FileColumn> columns,
        Map<Column, List<FileColumn>> byMeaning,
        Answers corrections,
        Kind kind,
        Program program,
        Titles titles,
        List<FieldError> questions) {

    /** The layout of values that come from no file. */
    public static final TableLayout NONE = new TableLayout(
            0, List.of(), Map.of(), Answers.NONE, Kind.MEMBERS, Program.OTHER, Titles.of(List.of()), List.of());
    /** What a table lists. */
    public enum Kind implements Keyed {
        MEMBERS,
        FORCES
    }

    /** The analysis program whose layout a force table has. */
    public enum Program implements Keyed {
        SAP2000,
        ETABS,
        ROBOT,
        SAF,
        OTHER
    }

    private static final Set<Column> OF_FORCE_TABLES = EnumSet.of(
            Column.MARK,
            Column.FORCE,
            Column.LEAST_FORCE,
            Column.COMPRESSION,
            Column.SENSE,
            Column.LOAD_CASE,
            Column.CASE_TYPE,
            Column.STATION,
            Column.BENDING,
            Column.IGNORE);

    /** Reads the headings, the units under them (or no cells) and the first rows of data. */
    static TableLayout of(
            int headingRow, Titles titles, List<Cell> headings, List<Cell> units, List<Row> rows, Answers answers) {
        List<List<Cell>> data =
                rows.stream().limit(FileLimits.HEAD_ROWS).map(Row::cells).toList();
        int width = Math.max(
                headings.size(), data.stream().mapToInt(List::size).max().orElse(0));
        List<Heading> parsed = IntStream.range(0, width)
                .mapToObj(i -> {
                    Heading heading = Heading.of(Row.at(headings, i).text());
                    return new Heading(
                            heading.name(),
                            writtenUnit(heading.unit(), Row.at(units, i).excerpt()));
                })
                .toList();
        List<FieldError> questions = new ArrayList<>();
        Map<Integer, Column> meanings = ColumnMatcher.of(parsed, data, answers, questions);
        List<FileColumn> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int index = i;
            String sample = data.stream()
                    .map(cells -> Row.at(cells, index).excerpt())
                    .filter(text -> !text.isEmpty())
                    .findFirst()
                    .orElse("");
            String heading = Row.at(headings, i).excerpt();
            if (!heading.isEmpty() || !sample.isEmpty()) {
                Column meaning = meanings.get(i);
                String written = parsed.get(i).unit();
                columns.add(new FileColumn(
                        i, heading, meaning, written, unit(i, meaning, written, titles, answers), sample));
            }
        }
        Program program = program(parsed, meanings);
        Kind kind = answers.choice(Answers.KIND, Kind.values())
                .orElseGet(() -> isLong(meanings, rows) ? Kind.FORCES : kind(meanings.values(), program));
        for (Column needed : kind == Kind.FORCES ? List.of(Column.MARK, Column.FORCE) : List.of(Column.MARK)) {
            if (columns.stream().noneMatch(column -> column.meaning() == needed) && questions.isEmpty()) {
                questions.add(FieldError.of("column", "spreadsheet.ask.column", needed.label()));
            }
        }
        Answers unaided = answers.withoutColumns();
        Map<Integer, Column> guessed =
                unaided.equals(answers) ? meanings : ColumnMatcher.of(parsed, data, unaided, new ArrayList<>());
        Map<Column, List<FileColumn>> byMeaning = new EnumMap<>(Column.class);
        Map<String, String> corrections = new TreeMap<>();
        for (FileColumn column : columns) {
            Column meaning = column.meaning();
            if (meaning != null) {
                byMeaning.computeIfAbsent(meaning, any -> new ArrayList<>()).add(column);
                if (meaning != guessed.get(column.index())) {
                    corrections.put(Answers.COLUMN + column.letter(), meaning.key());
                }
            }
        }
        return new TableLayout(
                headingRow,
                List.copyOf(columns),
                byMeaning,
                new Answers(corrections),
                kind,
                program,
                titles,
                List.copyOf(questions));
    }

    /** Puts one question in place of the layout's own, which can wait until that one is answered. */
    TableLayout asking(FieldError question) {
        return new TableLayout(headingRow, columns, byMeaning, corrections, kind, program, titles, List.of(question));
    }

    public Optional<FileColumn> find(Column meaning) {
        List<FileColumn> found = all(meaning);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** Returns the index from 0, or -1 when there is no such column. */
    public int indexOf(Column meaning) {
        return find(meaning).map(FileColumn::index).orElse(-1);
    }

    /** Whether the heading or a title calls a column's forces characteristic, and the heading does not deny it. */
    public boolean mayBeCharacteristic(FileColumn force) {
        return force.isHeaded("characteristic-force")
                || (titles.sayCharacteristic() && !force.isHeaded("design-force"));
    }

    public List<FileColumn> all(Column meaning) {
        return byMeaning.getOrDefault(meaning, List.of());
    }

    /** Whether Tirante wrote it, which shows in its column of verdicts. */
    public boolean isExport() {
        return columns.stream().anyMatch(column -> column.isHeaded("verdict"));
    }

    /** Whether the rows say what their members are made of. A force table may, unless a known program wrote it. */
    public boolean describesMembers() {
        return kind == Kind.MEMBERS
                || (program == Program.OTHER && find(Column.SECTION).isPresent());
    }

    /** Whether this kind of table reads a column. */
    public boolean uses(Column column) {
        if (kind == Kind.FORCES && column.isAboutForces()) {
            return OF_FORCE_TABLES.contains(column);
        }
        return column == Column.MARK
                || column == Column.BENDING
                || (describesMembers() && Column.OF_LISTS.contains(column));
    }

    /** Whether the table has a row for each load case of a bar, so that its marks repeat or are left blank. */
    private static boolean isLong(Map<Integer, Column> meanings, List<Row> rows) {
        Map<Column, Integer> at = new EnumMap<>(Column.class);
        meanings.forEach((index, meaning) -> at.put(meaning, index));
        if (!at.keySet().containsAll(List.of(Column.MARK, Column.FORCE, Column.LOAD_CASE))) {
            return false;
        }
        Set<String> seen = new HashSet<>(Set.of(""));
        return rows.stream()
                .map(Row::cells)
                .filter(cells ->
                        !Row.at(cells, at.getOrDefault(Column.LOAD_CASE, -1)).isBlank())
                .map(cells -> Row.at(cells, at.getOrDefault(Column.MARK, -1)))
                .anyMatch(mark -> DittoMarks.isDitto(mark) || !seen.add(mark.text()));
    }

    /** Two units that disagree make one that is not known. */
    private static String writtenUnit(String inHeading, String inRow) {
        String below = withoutBrackets(inRow);
        if (CellWords.bare(below).isEmpty() && TypedUnit.of(below).isEmpty()) {
            return inHeading;
        }
        boolean agree =
                TypedUnit.of(inHeading).isEmpty() || TypedUnit.of(inHeading).equals(TypedUnit.of(below));
        return agree ? below : inHeading + " ≠ " + below;
    }

    static String withoutBrackets(String unit) {
        return Typography.plain(unit).replaceAll("[()\\[\\]]", "").strip();
    }

    private static @Nullable TypedUnit unit(
            int index, @Nullable Column meaning, String written, Titles titles, Answers answers) {
        if (meaning == null || meaning.unit() == TypedUnit.NONE) {
            return TypedUnit.NONE;
        }
        return FileColumn.fitting(written, meaning)
                .or(() -> FileColumn.fitting(answers.text(Answers.UNIT + Cell.letter(index)), meaning))
                .or(() -> titles.forceUnit().filter(unit -> written.isEmpty() && unit.convertsTo(meaning.unit())))
                .orElse(null);
    }

    private static Program program(List<Heading> headings, Map<Integer, Column> meanings) {
        Map<Column, Heading> named = new EnumMap<>(Column.class);
        meanings.forEach((index, meaning) -> named.put(meaning, headings.get(index)));
        Heading mark = named.get(Column.MARK);
        Heading force = named.get(Column.FORCE);
        if (mark == null || force == null) {
            return Program.OTHER;
        }
        if (mark.isBarNodeCase() && force.name().equals("fx")) {
            return Program.ROBOT;
        }
        if (headings.stream().anyMatch(Heading::isOfSaf)) {
            return Program.SAF;
        }
        Set<String> names = headings.stream().map(Heading::name).collect(Collectors.toSet());
        if (!force.name().equals("p") || !(names.contains("outputcase") || names.contains("loadcasecombo"))) {
            return Program.OTHER;
        }
        if (names.contains("uniquename")) {
            return Program.ETABS;
        }
        return names.contains("frame") ? Program.SAP2000 : Program.OTHER;
    }

    private static Kind kind(Collection<Column> meanings, Program program) {
        boolean byCase = meanings.contains(Column.LOAD_CASE) && !meanings.contains(Column.SECTION);
        boolean forcesAlone = meanings.stream()
                        .allMatch(meaning -> OF_FORCE_TABLES.contains(meaning)
                                || meaning == Column.CASE_FORCE
                                || meaning == Column.GROUP)
                && (byCase || meanings.contains(Column.FORCE));
        return program != Program.OTHER || forcesAlone || (byCase && meanings.contains(Column.FORCE))
                ? Kind.FORCES
                : Kind.MEMBERS;
    }
}
