package tirante.engine.formula;

import java.util.stream.Stream;

/**
 * Puts the numbers into a formula. A sheet in cm still gives dimensions in mm, so a formula can hold lengths of both
 * kinds, and its numbers would not add up unless all took one unit.
 */
public final class Substitution {
    private Substitution() {}

    /** Returns the formula with its lengths in mm if it is about dimensions alone, and else in the sheet's unit. */
    public static Term of(Term formula, Quantity result) {
        boolean inMillimetres = result == Quantity.DIMENSION
                ? measures(formula).allMatch(Quantity::isLength)
                : result.isPure() && measures(formula).allMatch(quantity -> quantity == Quantity.DIMENSION);
        return withLengthsAs(inMillimetres ? Quantity.DIMENSION : Quantity.LENGTH, formula);
    }

    /** Returns the quantities of the formula's numbers that have a unit. */
    private static Stream<Quantity> measures(Term term) {
        return term instanceof Term.Operation operation
                ? operation.operands().stream().flatMap(Substitution::measures)
                : Stream.of(((Term.Amount) term).quantity()).filter(quantity -> !quantity.isPure());
    }

    private static Term withLengthsAs(Quantity length, Term term) {
        if (term instanceof Term.Operation operation) {
            return new Term.Operation(
                    operation.operator(),
                    operation.operands().stream()
                            .map(operand -> withLengthsAs(length, operand))
                            .toList(),
                    operation.value());
        }
        return ((Term.Amount) term).quantity().isLength() ? new Term.Constant(term.value(), length) : term;
    }
}
