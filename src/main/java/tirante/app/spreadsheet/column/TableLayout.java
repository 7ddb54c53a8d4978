package tirante.app.spreadsheet.column;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.app.spreadsheet.table.Cell;
import tirante.app.spreadsheet.table.Row;
import tirante.engine.text.FieldError;
import tirante.engine.text.Keyed;
import tirante.engine.text.TypedUnit;
import tirante.engine.text.Typography;

/**
 * The meanings of a table's columns, and the kind of table that they make.
 *
 * @param headingRow is the row's number, or 0 when the table has no heading
 * @param questions must be answered before any row can be read. Each is named after its answer
 */
public record TableLayout(
        int headingRow, List<FileColumn> columns, Kind kind, Program program, List<FieldError> questions) {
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
        OTHER
    }

    private static final Set<Column> OF_FORCE_TABLES = EnumSet.of(
            Column.MARK,
            Column.FORCE,
            Column.LEAST_FORCE,
            Column.COMPRESSION,
            Column.LOAD_CASE,
            Column.CASE_TYPE,
            Column.STATION,
            Column.BENDING,
            Column.IGNORE);

    /** Reads the headings, the units under them (or no cells) and the first rows of data. */
    static TableLayout of(
            int headingRow, List<Cell> headings, List<Cell> units, List<List<Cell>> data, Answers answers) {
        int width = Math.max(
                headings.size(), data.stream().mapToInt(List::size).max().orElse(0));
        List<Heading> parsed = IntStream.range(0, width)
                .mapToObj(i -> Heading.of(Row.at(headings, i).text()))
                .toList();
        List<FieldError> questions = new ArrayList<>();
        Map<Integer, Column> meanings = ColumnMatcher.of(parsed, answers, questions);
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
                String written =
                        writtenUnit(parsed.get(i).unit(), Row.at(units, i).excerpt());
                columns.add(new FileColumn(i, heading, meaning, written, unit(i, meaning, written, answers), sample));
            }
        }
        Program program = program(parsed, meanings);
        Kind kind = answers.choice(Answers.KIND, Kind.values()).orElseGet(() -> kind(meanings.values(), program));
        for (Column needed : kind == Kind.FORCES ? List.of(Column.MARK, Column.FORCE) : List.of(Column.MARK)) {
            if (columns.stream().noneMatch(column -> column.meaning() == needed) && questions.isEmpty()) {
                questions.add(FieldError.of("column", "spreadsheet.ask.column", needed.label()));
            }
        }
        return new TableLayout(headingRow, List.copyOf(columns), kind, program, List.copyOf(questions));
    }

    /** Puts one question in place of the layout's own, which can wait until that one is answered. */
    TableLayout asking(FieldError question) {
        return new TableLayout(headingRow, columns, kind, program, List.of(question));
    }

    public Optional<FileColumn> find(Column meaning) {
        return columns.stream().filter(column -> column.meaning() == meaning).findFirst();
    }

    /** Returns the index from 0, or -1 when there is no such column. */
    public int indexOf(Column meaning) {
        return find(meaning).map(FileColumn::index).orElse(-1);
    }

    /** Whether this kind of table reads a column. */
    public boolean uses(Column column) {
        return column != Column.IGNORE
                && (kind == Kind.FORCES
                        ? OF_FORCE_TABLES.contains(column)
                        : Column.OF_LISTS.contains(column) || column == Column.BENDING);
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

    private static @Nullable TypedUnit unit(int index, @Nullable Column meaning, String written, Answers answers) {
        if (meaning == null || meaning.unit() == TypedUnit.NONE) {
            return TypedUnit.NONE;
        }
        return FileColumn.fitting(written, meaning)
                .or(() -> FileColumn.fitting(answers.text(Answers.UNIT + Cell.letter(index)), meaning))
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
        // A group says nothing of the kind, and must not spare a force table the question of its sign.
        boolean forcesAlone =
                meanings.stream().allMatch(column -> column == Column.GROUP || OF_FORCE_TABLES.contains(column))
                        && (byCase || meanings.contains(Column.FORCE));
        return program != Program.OTHER || forcesAlone || (byCase && meanings.contains(Column.FORCE))
                ? Kind.FORCES
                : Kind.MEMBERS;
    }
}
