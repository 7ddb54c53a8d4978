package tirante.spreadsheet.plan;

import java.util.Optional;
import tirante.spreadsheet.column.Answers;
import tirante.spreadsheet.column.Layout;
import tirante.text.Keyed;

/** The sign that tension has in a force table. */
public enum Tension implements Keyed {
    POSITIVE,
    NEGATIVE;

    /** Returns the user's answer, or else the convention of the program whose layout it is. */
    static Optional<Tension> of(Layout.Program program, Answers answers) {
        return answers.choice(Answers.TENSION, values()).or(() -> switch (program) {
            case SAP2000, ETABS -> Optional.of(POSITIVE);
            case ROBOT -> Optional.of(NEGATIVE);
            case OTHER -> Optional.empty();
        });
    }
}
