package tirante.app.spreadsheet.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.spreadsheet.column.BadCellException;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.FileColumn;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** What the user must hear of a file: errors and open questions, which stop the import, and notes, which do not. */
public final class ImportFindings {
    private static final int MOST_ERRORS = 50_000;

    /**
     * What is wrong with one cell.
     *
     * @param place is null when the file has no column for what is wrong
     */
    public record CellError(
            int row, Column column, @Nullable FileColumn place, Message problem) {
        public Message columnName() {
            return place == null
                    ? Message.of("spreadsheet.no-column", column.label())
                    : Message.of("spreadsheet.text", place.name());
        }
    }

    private record Note(Message text, boolean warning) {}

    private final TableLayout layout;
    private final List<CellError> errors = new ArrayList<>();
    private final Map<String, FieldError> questions = new LinkedHashMap<>();
    private final Map<Note, List<String>> notes = new LinkedHashMap<>();
    private int errorCount;

    ImportFindings(TableLayout layout) {
        this.layout = layout;
        layout.questions().forEach(question -> ask(question.field(), question.message()));
    }

    public boolean allowImport() {
        return errorCount == 0 && questions.isEmpty();
    }

    /** Returns the errors by row. Past the first 50,000 they are only counted. */
    public List<CellError> errors() {
        return errors.stream().sorted(Comparator.comparingInt(CellError::row)).toList();
    }

    public int errorCount() {
        return errorCount;
    }

    /** Each question is named after the answer that settles it. */
    public List<FieldError> questions() {
        return List.copyOf(questions.values());
    }

    /** Returns what may make a result unsafe unless it gets a second look. */
    public List<String> warnings(Language language) {
        return told(true, language);
    }

    /** Returns what was assumed or passed over. */
    public List<String> notes(Language language) {
        return told(false, language);
    }

    /** Returns the questions and the errors, as the API tells them. */
    public List<FieldError> asFieldErrors() {
        List<FieldError> all = new ArrayList<>(questions.values());
        for (CellError error : errors()) {
            all.add(FieldError.of(
                    "row[" + error.row + "]." + error.column.key(),
                    "spreadsheet.error-at",
                    error.row,
                    error.columnName(),
                    error.problem));
        }
        if (errorCount > errors.size()) {
            all.add(FieldError.of("file", "spreadsheet.more-errors", errorCount - errors.size()));
        }
        return all;
    }

    void error(int row, Column column, Message problem) {
        add(new CellError(row, column, layout.find(column).orElse(null), problem));
    }

    void add(int row, Column column, @Nullable FileColumn place, BadCellException bad) {
        String question = bad.question();
        if (question == null) {
            add(new CellError(row, column, place, bad.problem()));
        } else {
            ask(question, Message.of("spreadsheet.ask.at", row, bad.problem()));
        }
    }

    private void add(CellError error) {
        if (errorCount++ < MOST_ERRORS) {
            errors.add(error);
        }
    }

    void ask(String answer, Message question) {
        questions.putIfAbsent(answer, new FieldError(answer, question));
    }

    /** The subject is a mark or the like, or empty when the note is about the whole file. */
    void note(Message text, String subject) {
        tell(new Note(text, false), subject);
    }

    void warn(Message text, String subject) {
        tell(new Note(text, true), subject);
    }

    /** Returns the warnings or the notes, each with the first few of the marks that it is about. */
    private List<String> told(boolean warnings, Language language) {
        List<String> told = new ArrayList<>();
        notes.forEach((note, subjects) -> {
            if (note.warning == warnings) {
                told.add(note.text.in(language) + (subjects.isEmpty() ? "" : ": " + Marks.some(subjects)));
            }
        });
        return told;
    }

    private void tell(Note note, String subject) {
        List<String> subjects = notes.computeIfAbsent(note, any -> new ArrayList<>());
        if (!subject.isEmpty()) {
            subjects.add(subject);
        }
    }
}
