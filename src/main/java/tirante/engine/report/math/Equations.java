package tirante.engine.report.math;

import tirante.engine.formula.Quantity;
import tirante.engine.formula.Substitution;
import tirante.engine.formula.Term;
import tirante.engine.report.html.Markup;

/**
 * Writes the equation of a line: its symbol, then one element for each further side, so that a line breaks at an
 * equals sign before it breaks anywhere else.
 */
public record Equations(Markup out, Digits digits) {
    /** Writes symbol = result. */
    public void value(Term.Variable variable) {
        begin(variable);
        amount("result", "=", variable.value(), variable.quantity(), 0);
        end();
    }

    /** Writes symbol = formula = numbers = result, without the sides that would only repeat another. */
    public void step(Term.Variable result, Term formula) {
        begin(result);
        derivation("=", formula, result.quantity(), 0);
        end();
    }

    /** Writes symbol = value ≤ formula = numbers = limit, with the sign that is true. */
    public void comparison(Term.Variable value, boolean upper, Term limit, boolean holds) {
        int extra = digits.toCompare(value.value(), limit.value(), value.quantity());
        begin(value);
        amount("compared", "=", value.value(), value.quantity(), extra);
        String ifHolds = upper ? "≤" : "≥";
        String ifBroken = upper ? ">" : "<";
        derivation(holds ? ifHolds : ifBroken, limit, value.quantity(), extra);
        end();
    }

    private void derivation(String firstRelation, Term formula, Quantity quantity, int extra) {
        String relation = firstRelation;
        if (hasSymbol(formula)) {
            side("formula", relation, new Notation(digits, false, 0).of(formula, 0));
            relation = "=";
        }
        if (!(formula instanceof Term.Amount)) {
            Term substituted = Substitution.of(formula, quantity);
            Notation numbers = new Notation(digits, true, Math.max(extra, digits.toRecompute(substituted, quantity)));
            side("numbers", relation, numbers.of(substituted, digits.printing().powerOfTen(substituted, quantity)));
            relation = "=";
        }
        amount("result", relation, formula.value(), quantity, extra);
    }

    private void begin(Term.Variable variable) {
        out.open("div", "equation");
        MathMl.write(out, "", Notation.symbol(variable.symbol()));
        out.open("span", "sides");
    }

    private void end() {
        out.close().close();
    }

    private void amount(String cssClass, String relation, double value, Quantity quantity, int extra) {
        side(cssClass, relation, new Notation(digits, true, extra).amount(value, quantity));
    }

    private void side(String cssClass, String relation, MathBox box) {
        out.open("span", cssClass);
        MathMl.write(out, relation, box);
        out.close();
    }

    private static boolean hasSymbol(Term term) {
        if (term instanceof Term.Operation operation) {
            for (Term operand : operation.operands()) {
                if (hasSymbol(operand)) {
                    return true;
                }
            }
        }
        return term instanceof Term.Variable;
    }
}
