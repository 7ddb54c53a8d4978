package tirante.app.project.member;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import tirante.app.storage.Parameters;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Typography;

/** Sentences of a sheet as plain text in both languages, one to a line, so that a list can show them with no sheet. */
public record PrintedLines(String portuguese, String english) {

    static final PrintedLines NONE = new PrintedLines("", "");

    public static PrintedLines of(List<Message> messages) {
        return messages.isEmpty()
                ? NONE
                : shared(print(messages, Language.PORTUGUESE), print(messages, Language.ENGLISH));
    }

    /** Reads the columns {@code name_pt} and {@code name_en}, which are null where there are no lines. */
    public static PrintedLines read(ResultSet row, String name) throws SQLException {
        String portuguese = row.getString(name + "_pt");
        return portuguese == null ? NONE : shared(portuguese, row.getString(name + "_en"));
    }

    /** Adds the columns that {@link #read} reads. */
    public Parameters addTo(Parameters row, String name) {
        return row.and(name + "_pt", portuguese).and(name + "_en", english);
    }

    public List<String> in(Language language) {
        return (language == Language.ENGLISH ? english : portuguese).lines().toList();
    }

    public boolean isEmpty() {
        return english.isEmpty();
    }

    /** Thousands of members in memory may have the same warning, so they share one copy of its text. */
    private static PrintedLines shared(String portuguese, String english) {
        return new PrintedLines(portuguese.intern(), english.intern());
    }

    private static String print(List<Message> messages, Language language) {
        Printing printing = new Printing(language, Units.MM);
        return messages.stream()
                .map(message -> Typography.oneLine(printing.text(message)))
                .collect(Collectors.joining("\n"));
    }
}
