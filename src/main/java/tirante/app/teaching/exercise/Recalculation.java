package tirante.app.teaching.exercise;

import java.util.HashMap;
import java.util.Map;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.nbr8800.edition.ColumnCurve;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;

/** Evaluates a sheet's own formulas again with some values mistaken, so that no rule is written twice. */
final class Recalculation {
    /** The ids of the symbols of χ, each with that of its λ0. */
    private static final Map<String, String> SLENDERNESS_OF = Map.of(
            "chi", "reduced-slenderness", "first-chi", "first-reduced-slenderness", "gusset-chi", "gusset-slenderness");

    private final Map<String, Double> mistaken;
    private final Map<Term.Variable, Double> results = new HashMap<>();

    /** Takes the mistaken values by the ids of their symbols. */
    Recalculation(Sheet sheet, Map<String, Double> mistaken) {
        this.mistaken = mistaken;
        Map<String, Term.Variable> latest = new HashMap<>();
        for (Item item : sheet.items()) {
            if (item instanceof Item.Step step) {
                String id = step.result().symbol().id();
                Term.Variable slenderness = latest.get(SLENDERNESS_OF.getOrDefault(id, ""));
                // A mistaken λ0 may fall on the other branch of the curve than the one that the sheet prints.
                results.put(
                        step.result(),
                        slenderness == null
                                ? valueOf(step.formula())
                                : chiOnBranchOf(valueOf(slenderness), valueOf(slenderness)));
                latest.put(id, step.result());
            }
        }
    }

    /** Returns the term's mistaken value, which is not finite where the mistake makes nonsense of a formula. */
    double valueOf(Term term) {
        return term.valueWith(amount -> amount instanceof Term.Variable variable
                ? mistaken.getOrDefault(variable.symbol().id(), results.getOrDefault(variable, variable.value()))
                : amount.value());
    }

    /** Returns χ at one λ0, by the formula that holds at another. */
    static double chiOnBranchOf(double other, double slenderness) {
        Symbol lambda = new Symbol("reduced-slenderness", "λ_0", Quantity.RATIO);
        return Double.isFinite(other)
                ? ColumnCurve.chi(lambda.of(other))
                        .valueWith(amount -> amount instanceof Term.Variable ? slenderness : amount.value())
                : Double.NaN;
    }
}
