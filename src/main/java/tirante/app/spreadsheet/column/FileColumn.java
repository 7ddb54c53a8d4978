package tirante.app.spreadsheet.column;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.text.TypedUnit;

/**
 * A column of the file, as it is understood.
 *
 * @param index counts from 0
 * @param meaning is null when the column is not understood
 * @param written is the unit in its heading or in the row of units, known or not
 * @param unit is that of its bare numbers, or null when neither the file nor the user has said
 * @param sample is its first value
 */
public record FileColumn(
        int index,
        String heading,
        @Nullable Column meaning,
        String written,
        @Nullable TypedUnit unit,
        String sample) {
    public String letter() {
        return Cell.letter(index);
    }

    /** Returns the name by which messages call it, such as {@code F “Force”}. */
    public String name() {
        return heading.isEmpty() ? letter() : letter() + " “" + heading + "”";
    }

    /** Whether its numbers have a unit that the file does not settle. */
    public boolean lacksUnit() {
        return meaning != null
                && meaning.unit() != TypedUnit.NONE
                && fitting(written, meaning).isEmpty();
    }

    /** Returns the heading without its unit, which names the load case of a column of forces. */
    public String caseName() {
        return heading.isEmpty() ? letter() : Heading.withoutUnit(heading);
    }

    /** Whether its heading is one of the words listed under a key. */
    public boolean isHeaded(String key) {
        return CellWords.means(Heading.of(heading).name(), key);
    }

    public boolean holdsBarNodeCase() {
        return Heading.of(heading).isBarNodeCase();
    }

    static Optional<TypedUnit> fitting(String spelling, Column meaning) {
        return TypedUnit.of(spelling).filter(unit -> unit.convertsTo(meaning.unit()));
    }
}
