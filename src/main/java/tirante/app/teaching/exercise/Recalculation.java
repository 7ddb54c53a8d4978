package tirante.app.teaching.exercise;

import java.util.HashMap;
import java.util.Map;
import tirante.engine.formula.Term;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;

/** Evaluates a sheet's own formulas again with some values mistaken, so that no rule is written twice. */
final class Recalculation {
    private final Map<String, Double> mistaken;
    private final Map<Term.Variable, Double> results = new HashMap<>();

    /** Takes the mistaken values by the ids of their symbols. */
    Recalculation(Sheet sheet, Map<String, Double> mistaken) {
        this.mistaken = mistaken;
        for (Item item : sheet.items()) {
            if (item instanceof Item.Step step) {
                results.put(step.result(), valueOf(step.formula()));
            }
        }
    }

    /** Returns the term's mistaken value, which is not finite where the mistake makes nonsense of a formula. */
    double valueOf(Term term) {
        return term.valueWith(amount -> amount instanceof Term.Variable variable
                ? mistaken.getOrDefault(variable.symbol().id(), results.getOrDefault(variable, variable.value()))
                : amount.value());
    }
}
