package tirante.app.spreadsheet.column;

import org.jspecify.annotations.Nullable;
import tirante.engine.text.Message;

/** A cell that cannot be read. */
public final class BadCellException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Message problem;
    private final @Nullable String question;

    /** With a {@code question}, the cell is fine once the answer of that name is given. */
    BadCellException(Message problem, @Nullable String question) {
        super(null, null, false, false);
        this.problem = problem;
        this.question = question;
    }

    public static BadCellException of(String problem, Object... arguments) {
        return new BadCellException(Message.of("spreadsheet.cell." + problem, arguments), null);
    }

    public Message problem() {
        return problem;
    }

    public @Nullable String question() {
        return question;
    }
}
