package tirante.app.spreadsheet;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.TableLayout;

/**
 * What the preview page shows, in one language. It is stored as JSON.
 *
 * @param questions by the names of the answers that settle them
 * @param source null when the file could not be read
 * @param fingerprint of the changes; empty unless they can be made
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
        String fingerprint) {

    /** How the file was read. The kind, the program and the tension go by their keys. */
    public record Source(
            String format,
            List<String> sheets,
            String sheet,
            int headingRow,
            String kind,
            String program,
            String tension,
            List<Field> columns) {}

    /**
     * A column of the file.
     *
     * @param meaning a key, or empty when it is not understood
     * @param units those to choose from, when the file does not settle it
     */
    public record Field(
            String letter, String heading, String sample, String meaning, String unit, List<String> units) {}

    public record CellError(int row, String column, String problem) {}

    /**
     * A member, with the keys of the effect on it and of its verdict.
     *
     * @param obstacle the check that keeps it from passing, or empty
     * @param earlierVerdict in words, when it changes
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
            List<Difference> differences) {}

    public record Difference(String label, String before, String after) {}

    /** A bar of a force table, and the mark of its member or an empty text. */
    public record Bar(String name, String member, Force greatest, Force least, boolean reverses) {}

    /** A force as the file has it and as it is taken, which is empty while its sign is not known. */
    public record Force(String written, String taken, String loadCase) {}

    public long count(String effect) {
        return lines.stream().filter(line -> line.effect.equals(effect)).count();
    }

    /** Whether something about the file's columns needs the user's eye. */
    public boolean needsMapping() {
        return (source != null && source.columns.stream().anyMatch(column -> column.meaning.isEmpty()))
                || questions.keySet().stream().anyMatch(answer -> !Answers.isAboutForces(answer));
    }

    public boolean hasUnmatchedBars() {
        return bars.size() < barCount || bars.stream().anyMatch(bar -> bar.member.isEmpty());
    }

    public boolean ofForces() {
        return source != null && source.kind.equals(TableLayout.Kind.FORCES.key());
    }
}
