package tirante.engine.report.math;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.report.math.MathBox.Kind;
import tirante.engine.text.Messages;

/**
 * Typesets a term, with the brackets that precedence asks for.
 *
 * @param substituted whether symbols give way to their numbers
 * @param extra digits beyond the usual in those numbers
 */
record Notation(Digits digits, boolean substituted, int extra) {
    /** How tightly a typeset term holds together, loosest first. */
    private enum Binding {
        NEGATIVE,
        SUM,
        /** A division on one line, which would swallow a factor after it. */
        SLASH,
        PRODUCT,
        /** A fraction, a power or a function, which only an exponent could split. */
        COMPOUND,
        ATOM
    }

    private record Typeset(MathBox box, Binding binding) {
        MathBox atLeast(Binding needed) {
            return binding.compareTo(needed) >= 0 ? box : box.bracketed();
        }
    }

    static MathBox symbol(Symbol symbol) {
        boolean function = symbol.base().indexOf(' ') >= 0;
        MathBox base =
                MathBox.token(function ? Kind.WORD : Kind.LETTER, symbol.base().replace('\'', '′'));
        String subscript = symbol.subscript();
        return subscript.isEmpty()
                ? base
                : MathBox.of(Kind.SUBSCRIPT, List.of(base, MathBox.token(Kind.WORD, subscript)));
    }

    /** Returns a number with its unit. */
    MathBox amount(double value, Quantity quantity) {
        MathBox number = MathBox.token(Kind.NUMBER, digits.number(value, quantity, extra));
        String unit = digits.unit(quantity);
        return unit.isEmpty() ? number : MathBox.row(number, MathBox.token(Kind.WORD, '\u00a0' + unit));
    }

    /** Returns the term, times the power of ten that brings its units to those of its result. */
    MathBox of(Term term, int powerOfTen) {
        Typeset typeset = typeset(term);
        if (powerOfTen == 0) {
            return typeset.box();
        }
        MathBox scale = powerOfTen == 1 ? pure(10) : pure(10).raisedTo(pure(powerOfTen));
        return MathBox.row(typeset.atLeast(Binding.PRODUCT), MathBox.operator("×"), scale);
    }

    private Typeset typeset(Term term) {
        if (!(term instanceof Term.Operation operation)) {
            return leaf((Term.Amount) term);
        }
        List<Term> operands = operation.operands();
        return switch (operation.operator()) {
            case PLUS -> infix(operands, Binding.SUM, "+", Binding.SUM);
            case MINUS -> infix(operands, Binding.SUM, "−", Binding.SLASH);
            case TIMES -> infix(operands, Binding.PRODUCT, substituted ? "×" : "·", Binding.PRODUCT);
            case OVER -> quotient(typeset(operands.get(0)), typeset(operands.get(1)));
            case POWER -> power(operands.get(0), operands.get(1).value());
            case EXPONENTIAL ->
                new Typeset(
                        typeset(operands.get(0))
                                .atLeast(Binding.ATOM)
                                .raisedTo(typeset(operands.get(1)).box()),
                        Binding.COMPOUND);
            case ROOT -> root(operands.get(0));
            case MIN -> function("report.min", operands);
            case MAX -> function("report.max", operands);
            case PI -> new Typeset(MathBox.token(Kind.LETTER, "π"), Binding.ATOM);
        };
    }

    private Typeset leaf(Term.Amount amount) {
        if (!substituted && amount instanceof Term.Variable variable) {
            return new Typeset(symbol(variable.symbol()), Binding.ATOM);
        }
        MathBox box = substituted
                ? MathBox.token(Kind.NUMBER, digits.number(amount.value(), amount.quantity(), extra))
                : amount(amount.value(), amount.quantity());
        if (amount.value() < 0) {
            return new Typeset(box, Binding.NEGATIVE);
        }
        return new Typeset(box, box.kind() == Kind.NUMBER ? Binding.ATOM : Binding.PRODUCT);
    }

    /** The result binds as its left operand must. The right one may need to bind tighter, as after a minus. */
    private Typeset infix(List<Term> operands, Binding left, String sign, Binding right) {
        MathBox first = typeset(operands.get(0)).atLeast(left);
        return new Typeset(
                MathBox.row(
                        first, MathBox.operator(sign), typeset(operands.get(1)).atLeast(right)),
                left);
    }

    private Typeset power(Term base, double exponent) {
        return new Typeset(typeset(base).atLeast(Binding.ATOM).raisedTo(pure(exponent)), Binding.COMPOUND);
    }

    /** A radical sign cannot break, so a radicand too wide for a phone is raised to one half. */
    private Typeset root(Term term) {
        MathBox radicand = typeset(term).box();
        MathBox box = radicand.fits()
                ? MathBox.of(Kind.ROOT, List.of(radicand))
                : radicand.bracketed().raisedTo(pure(0.5));
        return new Typeset(box, Binding.COMPOUND);
    }

    /** A stacked fraction cannot break, so one too wide for a phone is written with a slash. */
    private Typeset quotient(Typeset above, Typeset below) {
        if (above.box().fits() && below.box().fits()) {
            return new Typeset(MathBox.of(Kind.FRACTION, List.of(above.box(), below.box())), Binding.COMPOUND);
        }
        MathBox slashed =
                MathBox.row(above.atLeast(Binding.PRODUCT), MathBox.operator("/"), below.atLeast(Binding.COMPOUND));
        return new Typeset(slashed, Binding.SLASH);
    }

    /** Semicolons separate the operands, since a comma could be a decimal one. */
    private Typeset function(String nameKey, List<Term> operands) {
        List<MathBox> terms = new ArrayList<>();
        for (Term term : operands) {
            if (!terms.isEmpty()) {
                terms.add(MathBox.token(Kind.SEPARATOR, ";"));
            }
            terms.add(typeset(term).box());
        }
        String name = Messages.pattern(nameKey, digits.printing().language());
        MathBox call = MathBox.row(
                MathBox.token(Kind.WORD, name), MathBox.of(Kind.ROW, terms).bracketed());
        return new Typeset(call, Binding.COMPOUND);
    }

    private MathBox pure(double number) {
        return MathBox.token(Kind.NUMBER, digits.number(number, Quantity.NUMBER, 0));
    }
}
