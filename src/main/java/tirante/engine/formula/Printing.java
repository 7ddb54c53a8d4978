package tirante.engine.formula;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Messages;

/** The language and units that a sheet is read in. */
public record Printing(Language language, Units units) {
    private static final Pattern SYMBOL_MARKS = Pattern.compile("\\$([^$_]*)_?([^$]*)\\$");
    private static final int MOST_EXTRA_DIGITS = 8;

    public String number(double value, Quantity quantity) {
        return number(value, quantity, 0);
    }

    /** Returns the value in its printed unit, without the unit's label. */
    public String number(double value, Quantity quantity, int extraDigits) {
        Unit unit = units.of(quantity);
        return Decimals.between(value / unit.size(), unit.leastDigits(), unit.mostDigits() + extraDigits, language);
    }

    /** Returns the value with its unit, joined by a no-break space. */
    public String amount(double value, Quantity quantity, int extraDigits) {
        String label = units.of(quantity).label();
        String number = number(value, quantity, extraDigits);
        return label.isEmpty() ? number : number + '\u00a0' + label;
    }

    public String amount(Term.Amount amount) {
        return amount(amount.value(), amount.quantity(), 0);
    }

    /** Returns the further digits that a value needs to print unlike its limit, so that "140,4 ≤ 140,4" never fails. */
    public int digitsToTellApart(double value, double limit, Quantity quantity) {
        if (Tolerance.same(value, limit)) {
            return 0;
        }
        int extra = 0;
        while (extra < MOST_EXTRA_DIGITS && number(value, quantity, extra).equals(number(limit, quantity, extra))) {
            extra++;
        }
        return extra;
    }

    /** Returns a utilisation, with more digits where it would otherwise print as exactly 1. */
    public String utilisation(double utilisation) {
        return number(utilisation, Quantity.RATIO, digitsToTellApart(utilisation, 1, Quantity.RATIO));
    }

    /**
     * Returns the power of ten that turns a formula's printed numbers into its printed result: −3 for mm² × MPa in kN,
     * and 0 where the units agree.
     */
    public int powerOfTen(Term formula, Quantity result) {
        return (int) Math.round(Math.log10(unitSize(formula) / units.of(result).size()));
    }

    /**
     * Returns a sheet's message as plain text. Its patterns mark symbols as {@code $A_g$}, and its arguments may be
     * terms.
     */
    public String text(Message message) {
        String pattern =
                SYMBOL_MARKS.matcher(Messages.pattern(message.key(), language)).replaceAll("$1$2");
        return Messages.fill(pattern, message.arguments(), this::argument);
    }

    private String argument(Object argument) {
        if (argument instanceof Term.Amount amount) {
            return amount(amount);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(this::argument).collect(Collectors.joining(", "));
        }
        return argument instanceof Message message ? text(message) : Messages.plain(argument, language);
    }

    private double unitSize(Term term) {
        if (!(term instanceof Term.Operation operation)) {
            return units.of(((Term.Amount) term).quantity()).size();
        }
        List<Term> operands = operation.operands();
        return switch (operation.operator()) {
            case PLUS, MINUS -> unitSize(operands.get(1));
            case TIMES -> unitSize(operands.get(0)) * unitSize(operands.get(1));
            case OVER -> unitSize(operands.get(0)) / unitSize(operands.get(1));
            case POWER -> Math.pow(unitSize(operands.get(0)), operands.get(1).value());
            case ROOT -> Math.sqrt(unitSize(operands.get(0)));
            case MIN, MAX -> unitSize(operands.get(0));
            case EXPONENTIAL, PI -> 1;
        };
    }
}
