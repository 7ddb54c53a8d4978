package tirante.engine.formula;

import org.jspecify.annotations.Nullable;
import tirante.engine.text.Message;

/**
 * The name of a value.
 *
 * @param id stable, since instructors' notes refer to steps by it; its label is the message {@code symbol.<id>}
 * @param notation the base and, after an underscore, the subscript: {@code N_t,Rd}
 * @param index a further subscript that tells apart values of one kind, or 0 for none
 * @param printedIndex the index as it is printed, which may differ from the one in the id of its line
 * @param name what the engineer calls the value, which then stands in for its label
 */
public record Symbol(
        String id,
        String notation,
        Quantity quantity,
        int index,
        int printedIndex,
        @Nullable String name) {
    public Symbol(String id, String notation, Quantity quantity) {
        this(id, notation, quantity, 0, 0, null);
    }

    public Symbol numbered(int number) {
        return numbered(number, number);
    }

    public Symbol numbered(int number, int printed) {
        return new Symbol(id, notation, quantity, number, printed, name);
    }

    public Symbol named(@Nullable String label) {
        return new Symbol(id, notation, quantity, index, printedIndex, label);
    }

    public Term.Variable of(double value) {
        return new Term.Variable(this, value);
    }

    public String base() {
        int underscore = notation.indexOf('_');
        return underscore < 0 ? notation : notation.substring(0, underscore);
    }

    /** Returns the subscript with the index, or an empty text. */
    public String subscript() {
        int underscore = notation.indexOf('_');
        String own = underscore < 0 ? "" : notation.substring(underscore + 1);
        if (index == 0) {
            return own;
        }
        return own.isEmpty() ? String.valueOf(printedIndex) : own + "," + printedIndex;
    }

    public Message label() {
        return name == null ? Message.of("symbol." + id, index) : Message.of("fact.text", name);
    }
}
