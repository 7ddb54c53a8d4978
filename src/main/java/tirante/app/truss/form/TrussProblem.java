package tirante.app.truss.form;

import tirante.engine.text.FieldError;
import tirante.engine.text.Message;

/**
 * An error of the form.
 *
 * @param control names the field or the table that has it, and is empty when none does
 * @param line is that of the table, or 0
 */
public record TrussProblem(String control, int line, Message place, Message message) {
    static TrussProblem in(TrussTable.Row row, Message message) {
        Message table = Message.of("truss.table." + row.table().key());
        return new TrussProblem(
                row.table().key(), row.line(), Message.of("truss.form.row", table, row.line()), message);
    }

    static TrussProblem ofField(String name, Message message) {
        return new TrussProblem(name, 0, Message.of("truss.field." + name), message);
    }

    /** Returns an error of a file that was opened, under its path there. */
    public static TrussProblem ofFile(FieldError error) {
        return new TrussProblem(TrussForm.FILE, 0, Message.of("truss.form.in-file", error.field()), error.message());
    }
}
