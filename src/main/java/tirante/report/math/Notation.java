package tirante.report.math;

import java.util.ArrayList;
import java.util.List;
import tirante.formula.Quantity;
import tirante.formula.Symbol;
import tirante.formula.Term;
import tirante.report.math.Box.Kind;
import tirante.text.Messages;

/**
 * Typesets a term, with the brackets that precedence asks for.
 *
 * @param substituted whether symbols give way to their numbers
 * @param extra digits beyond the usual in those numbers
 * @param stacks whether a division may be a stacked fraction
 */
record Notation(Digits digits, boolean substituted, int extra, boolean stacks) {
    Notation(Digits digits, boolean substituted, int extra) {
        this(digits, substituted, extra, true);
    }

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

    private record Typeset(Box box, Binding binding) {
        Box atLeast(Binding needed) {
            return binding.compareTo(needed) >= 0 ? box : box.bracketed();
        }
    }

    static Box symbol(Symbol symbol) {
        boolean function = symbol.base().indexOf(' ') >= 0;
        Box base = Box.token(function ? Kind.WORD : Kind.LETTER, symbol.base().replace('\'', '′'));
        String subscript = symbol.subscript();
        return subscript.isEmpty() ? base : Box.of(Kind.SUBSCRIPT, List.of(base, Box.token(Kind.WORD, subscript)));
    }

    /** A number with its unit. */
    Box amount(double value, Quantity quantity) {
        Box number = Box.token(Kind.NUMBER, digits.number(value, quantity, extra));
        String unit = digits.unit(quantity);
        return unit.isEmpty() ? number : Box.row(number, Box.token(Kind.WORD, '\u00a0' + unit));
    }

    /** The term, times the power of ten that brings its units to those of its result. */
    Box of(Term term, int powerOfTen) {
        Typeset typeset = typeset(term);
        if (powerOfTen == 0) {
            return typeset.box();
        }
        Box scale = pure(10).raisedTo(pure(powerOfTen));
        return Box.row(typeset.atLeast(Binding.PRODUCT), Box.operator("×"), scale);
    }

    private Typeset typeset(Term term) {
        if (term instanceof Term.Amount amount) {
            return leaf(amount);
        }
        if (term instanceof Term.Operation operation) {
            return operation(operation.operator(), typeset(operation.left()), typeset(operation.right()));
        }
        if (term instanceof Term.Power power) {
            Box base = typeset(power.base()).atLeast(Binding.ATOM);
            return new Typeset(base.raisedTo(pure(power.exponent())), Binding.COMPOUND);
        }
        if (term instanceof Term.Root root) {
            // Without a maths font the radical sign cannot grow, so what is under it stays on one line.
            Box radicand = new Notation(digits, substituted, extra, false)
                    .typeset(root.radicand())
                    .box();
            Box box = radicand.fits()
                    ? Box.of(Kind.ROOT, List.of(radicand))
                    : radicand.bracketed().raisedTo(pure(0.5));
            return new Typeset(box, Binding.COMPOUND);
        }
        return term instanceof Term.Extreme extreme
                ? extreme(extreme)
                : new Typeset(Box.token(Kind.LETTER, "π"), Binding.ATOM);
    }

    private Typeset leaf(Term.Amount amount) {
        if (!substituted && amount instanceof Term.Variable variable) {
            return new Typeset(symbol(variable.symbol()), Binding.ATOM);
        }
        Box box = substituted
                ? Box.token(Kind.NUMBER, digits.number(amount.value(), amount.quantity(), extra))
                : amount(amount.value(), amount.quantity());
        if (amount.value() < 0) {
            return new Typeset(box, Binding.NEGATIVE);
        }
        return new Typeset(box, box.kind() == Kind.NUMBER ? Binding.ATOM : Binding.PRODUCT);
    }

    private Typeset operation(Term.Operator operator, Typeset left, Typeset right) {
        return switch (operator) {
            case PLUS -> infix(left.atLeast(Binding.SUM), "+", right.atLeast(Binding.SUM), Binding.SUM);
            case MINUS -> infix(left.atLeast(Binding.SUM), "−", right.atLeast(Binding.SLASH), Binding.SUM);
            case TIMES ->
                infix(
                        left.atLeast(Binding.PRODUCT),
                        substituted ? "×" : "·",
                        right.atLeast(Binding.PRODUCT),
                        Binding.PRODUCT);
            case OVER -> quotient(left, right);
        };
    }

    /** A stacked fraction cannot break, so one too wide for a phone is written with a slash. */
    private Typeset quotient(Typeset above, Typeset below) {
        if (stacks && above.box().fits() && below.box().fits()) {
            return new Typeset(Box.of(Kind.FRACTION, List.of(above.box(), below.box())), Binding.COMPOUND);
        }
        return infix(above.atLeast(Binding.PRODUCT), "/", below.atLeast(Binding.COMPOUND), Binding.SLASH);
    }

    private static Typeset infix(Box left, String sign, Box right, Binding binding) {
        return new Typeset(Box.row(left, Box.operator(sign), right), binding);
    }

    /** Semicolons part the terms, since a comma could be a decimal one. */
    private Typeset extreme(Term.Extreme extreme) {
        List<Box> terms = new ArrayList<>();
        for (Term term : extreme.terms()) {
            if (!terms.isEmpty()) {
                terms.add(Box.token(Kind.SEPARATOR, ";"));
            }
            terms.add(typeset(term).box());
        }
        String name = Messages.pattern(
                extreme.greatest() ? "report.max" : "report.min",
                digits.printing().language());
        Box call = Box.row(Box.token(Kind.WORD, name), Box.of(Kind.ROW, terms).bracketed());
        return new Typeset(call, Binding.COMPOUND);
    }

    private Box pure(double number) {
        return Box.token(Kind.NUMBER, digits.number(number, Quantity.NUMBER, 0));
    }
}
