package tirante.app.spreadsheet.plan;

import java.util.Optional;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.engine.text.Keyed;

/** The sign that tension has in a force table. */
public enum Tension implements Keyed {
    POSITIVE,
    NEGATIVE;

    /**
     * Returns the user's answer, or else the convention of the program whose layout it is. A table that has a column for
     * compression leaves nothing to ask.
     */
    static Optional<Tension> of(TableLayout layout, Answers answers) {
        if (layout.find(Column.COMPRESSION).isPresent()) {
            return Optional.of(POSITIVE);
        }
        return answers.choice(Answers.TENSION, values()).or(() -> switch (layout.program()) {
            case SAP2000, ETABS -> Optional.of(POSITIVE);
            case ROBOT -> Optional.of(NEGATIVE);
            case OTHER -> Optional.empty();
        });
    }
}
