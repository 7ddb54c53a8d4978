package tirante.example.exercise;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import tirante.formula.Item;
import tirante.formula.Sheet;
import tirante.formula.Term;

/** A sheet's own formulas worked through again with some values mistaken, so that no rule is written twice. */
final class Reworking {
    private final Map<String, Double> mistaken;
    private final Map<Term.Variable, Double> results = new HashMap<>();

    /** The mistaken values are by the ids of their symbols. */
    Reworking(Sheet sheet, Map<String, Double> mistaken) {
        this.mistaken = mistaken;
        for (Item item : sheet.items()) {
            if (item instanceof Item.Step step) {
                results.put(step.result(), valueOf(step.formula()));
            }
        }
    }

    /** NaN or infinite where the mistake makes nonsense of a formula. */
    double valueOf(Term term) {
        if (term instanceof Term.Variable variable) {
            return mistaken.getOrDefault(variable.symbol().id(), results.getOrDefault(variable, variable.value()));
        }
        if (term instanceof Term.Operation operation) {
            double left = valueOf(operation.left());
            double right = valueOf(operation.right());
            return switch (operation.operator()) {
                case PLUS -> left + right;
                case MINUS -> left - right;
                case TIMES -> left * right;
                case OVER -> left / right;
            };
        }
        if (term instanceof Term.Power power) {
            return Math.pow(valueOf(power.base()), power.exponent());
        }
        if (term instanceof Term.Root root) {
            return Math.sqrt(valueOf(root.radicand()));
        }
        if (term instanceof Term.Extreme extreme) {
            DoubleStream values = extreme.terms().stream().mapToDouble(this::valueOf);
            return (extreme.greatest() ? values.max() : values.min()).orElseThrow();
        }
        return term.value();
    }
}
