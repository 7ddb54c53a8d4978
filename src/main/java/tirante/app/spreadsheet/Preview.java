package tirante.app.spreadsheet;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.TableLayout;

/**
 * What the preview page shows, in one language. It is stored as JSON.
 *
 * @param questions the open questions, keyed by the names of the answers that settle them
 * @param source how the file was read, or null when it could not be
 * @param fingerprint a digest of the changes, or empty when they cannot be made
 */
public record Preview(
        Map<String, String> questions,
        @Nullable Source source,
        List<CellError> errors,
        int errorCount,
        List<String> warnings,
        List<String> notes,
        List<Line> lines,
        List<Bar> bars,
        int barCount,
        String fingerprint,
        List<Case> cases) {
    /** A preview that an earlier version stored has no list of cases. */
    public Preview {
        cases = Objects.requireNonNullElse(cases, List.of());
    }

    /** A load case of the file, with the key of its category or an empty text. */
    public record Case(String name, String category) {}

    /** How the file was read. The kind, the program and the tension are the keys of their enum constants. */
    public record Source(
            String format,
            List<String> sheets,
            String sheet,
            int headingRow,
            String kind,
            String program,
            String tension,
            List<Field> columns,
            List<List<String>> firstRows,
            @Nullable Boolean lacksDetails,
            @Nullable Boolean lacksConnections) {
        public Source {
            firstRows = Objects.requireNonNullElse(firstRows, List.of());
        }
    }

    /**
     * A column of the file.
     *
     * @param meaning the key of what the column holds, or empty when its heading is not understood
     * @param units the units to choose from, when the file does not state one
     */
    public record Field(
            String letter, String heading, String sample, String meaning, String unit, List<String> units) {}

    /** One cause of errors. {@code rows} lists the rows that have it, of which {@code row} is the first. */
    public record CellError(
            int row,
            @Nullable String rows,
            String column,
            String problem,
            @Nullable Boolean detailable) {}

    /**
     * One member of the preview. Its {@code effect} and {@code status} are keys, and the other texts are translated.
     *
     * @param obstacle the checks that keep it from passing, or empty
     * @param earlierVerdict the verdict before the import, or empty when it does not change
     */
    public record Line(
            int row,
            String mark,
            String effect,
            String section,
            String force,
            String status,
            String verdict,
            String obstacle,
            String earlierVerdict,
            List<Difference> differences,
            List<String> warnings,
            @Nullable String missing,
            @Nullable String assumed) {

        /** A preview that an earlier version stored has no list of warnings. */
        public Line {
            warnings = Objects.requireNonNullElse(warnings, List.of());
        }
    }

    public record Difference(String label, String before, String after) {}

    /** A bar of a force table, and the mark of its member or an empty text. */
    public record Bar(String name, String member, Force greatest, Force least, boolean reverses) {}

    /** A force as the file has it and as it is imported. The latter is empty until the sign of tension is known. */
    public record Force(String written, String taken, String loadCase) {}

    public long count(String effect) {
        return lines.stream().filter(line -> line.effect.equals(effect)).count();
    }

    public long withoutForce() {
        return lines.stream().filter(line -> line.force.isEmpty()).count();
    }

    public long warned() {
        return lines.stream().filter(line -> !line.warnings.isEmpty()).count();
    }

    /** Whether a question is about the file as a whole, whose settings are otherwise folded away. */
    public boolean asksAboutFile() {
        return Stream.of(Answers.SHEET, Answers.HEADING_ROW, Answers.KIND, Answers.DECIMAL, "column")
                .anyMatch(questions::containsKey);
    }

    /** Whether the table has forces, whose sign and kind can then be chosen. */
    public boolean showsForces() {
        return ofForces()
                || questions.keySet().stream().anyMatch(Answers::isAboutForces)
                || (source != null
                        && source.columns.stream().anyMatch(column -> column.meaning.endsWith(Column.FORCE.key())));
    }

    public boolean hasUnmatchedBars() {
        return bars.size() < barCount || bars.stream().anyMatch(bar -> bar.member.isEmpty());
    }

    public boolean ofForces() {
        return source != null && source.kind.equals(TableLayout.Kind.FORCES.key());
    }
}
