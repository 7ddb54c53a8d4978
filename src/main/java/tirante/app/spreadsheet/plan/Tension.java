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

    /** Returns the user's answer, or else what the table says of itself, or the convention of its program. */
    static Optional<Tension> of(TableLayout layout, Answers answers) {
        return answers.choice(Answers.TENSION, values())
                .or(() -> layout.titles().tensionIsPositive().map(positive -> positive ? POSITIVE : NEGATIVE))
                .or(() -> switch (layout.program()) {
                    case SAP2000, ETABS, SAF -> Optional.of(POSITIVE);
                    case ROBOT -> Optional.of(NEGATIVE);
                    case OTHER -> isPlain(layout) ? Optional.of(POSITIVE) : Optional.empty();
                });
    }

    /** Turns a force of the file into one with tension positive, or back. */
    double signed(double force) {
        return this == POSITIVE ? force : 0 - force;
    }

    /** A member list has tension positive, unless its forces look pasted from a program, as Robot's FX does. */
    private static boolean isPlain(TableLayout layout) {
        boolean pasted = layout.find(Column.FORCE)
                        .filter(column -> column.isHeaded("fx"))
                        .isPresent()
                || (layout.find(Column.SECTION).isEmpty()
                        && (layout.find(Column.CASE_FORCE).isPresent()
                                || layout.find(Column.COMBINED_FORCE).isPresent()));
        return layout.find(Column.SENSE).isPresent() || (layout.kind() == TableLayout.Kind.MEMBERS && !pasted);
    }
}
