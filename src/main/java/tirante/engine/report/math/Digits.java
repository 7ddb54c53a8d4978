package tirante.engine.report.math;

import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Unit;

/** Decides where a number needs more than the fixed digits of its kind, and prints it. */
public record Digits(Printing printing) {
    private static final int MOST_EXTRA = 6;
    private static final double THREE_FIGURES = 100;
    /** How far a line worked by hand from its printed numbers may fall from its result. */
    private static final double DRIFT = 0.002;

    /** Returns the value in its printed unit. However small, it keeps three figures. */
    public String number(double value, Quantity quantity, int extra) {
        return printing.number(value, quantity, Math.max(extra, toShow(value, quantity)))
                .replace('-', '−');
    }

    public String amount(Term.Amount amount) {
        return amount(amount.value(), amount.quantity(), 0);
    }

    public String amount(double value, Quantity quantity, int extra) {
        String unit = unit(quantity);
        return unit.isEmpty() ? number(value, quantity, extra) : number(value, quantity, extra) + '\u00a0' + unit;
    }

    /** Returns the extra digits with which a value and its limit both print, so that they differ when they do. */
    public int toCompare(double value, double limit, Quantity quantity) {
        Unit unit = printing.units().of(quantity);
        if (Math.abs(value - limit) > 2 * unit.size() / tenTo(unit.mostDigits())) {
            return 0;
        }
        return Math.max(
                printing.digitsToTellApart(value, limit, quantity),
                Math.max(toShow(value, quantity), toShow(limit, quantity)));
    }

    String unit(Quantity quantity) {
        return printing.units().of(quantity).label();
    }

    /** Returns the extra digits that a formula's numbers need, as when nearly equal ones are subtracted. */
    int toRecompute(Term formula, Quantity result) {
        double allowed = Math.max(DRIFT * Math.abs(formula.value()), lastDigit(formula.value(), result, 0));
        for (int extra = 0; extra < MOST_EXTRA; extra++) {
            if (Math.abs(byHand(formula, extra) - formula.value()) <= allowed) {
                return extra;
            }
        }
        return MOST_EXTRA;
    }

    private int toShow(double value, Quantity quantity) {
        Unit unit = printing.units().of(quantity);
        double figures = Math.abs(value) / unit.size() * tenTo(unit.mostDigits());
        int extra = 0;
        while (figures > 0 && figures * tenTo(extra) < THREE_FIGURES && extra < MOST_EXTRA) {
            extra++;
        }
        return extra;
    }

    private double lastDigit(double value, Quantity quantity, int extra) {
        Unit unit = printing.units().of(quantity);
        return unit.size() / tenTo(unit.mostDigits() + Math.max(extra, toShow(value, quantity)));
    }

    private double byHand(Term term, int extra) {
        return term.valueWith(amount -> {
            double step = lastDigit(amount.value(), amount.quantity(), extra);
            return Math.rint(amount.value() / step) * step;
        });
    }

    private static double tenTo(int exponent) {
        double power = 1;
        for (int i = 0; i < exponent; i++) {
            power *= 10;
        }
        return power;
    }
}
