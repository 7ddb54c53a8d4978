package tirante.app.spreadsheet.plan;

import java.util.Optional;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.engine.text.Keyed;

/** The sign that tension has in a force table. */
public enum Tension implements Keyed {
    POSITIVE,
    NEGATIVE;

    /** Returns the user's answer, or else the convention of the program whose layout it is. */
    static Optional<Tension> of(TableLayout.Program program, Answers answers) {
        return answers.choice(Answers.TENSION, values()).or(() -> switch (program) {
            case SAP2000, ETABS -> Optional.of(POSITIVE);
            case ROBOT -> Optional.of(NEGATIVE);
            case OTHER -> Optional.empty();
        });
    }
}
