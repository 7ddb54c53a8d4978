package tirante.formula;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * An expression tree that knows its value, in N and mm. Printers walk the same tree for the symbolic and the
 * substituted form, so a sheet cannot show one thing and compute another. A term that is not finite cannot be built.
 */
public sealed interface Term {
    double value();

    static Term one() {
        return number(1);
    }

    static Term pi() {
        return new Pi();
    }

    static Constant number(double value) {
        return new Constant(value, Quantity.NUMBER);
    }

    /** A length that a rule fixes, such as the 2 mm added to a punched hole. */
    static Constant millimetres(double value) {
        return new Constant(value, Quantity.LENGTH);
    }

    static Term min(Term... terms) {
        return Extreme.of(false, terms);
    }

    static Term max(Term... terms) {
        return Extreme.of(true, terms);
    }

    /** The sum of one or more terms. */
    static Term sum(List<? extends Term> terms) {
        Term sum = terms.get(0);
        for (int i = 1; i < terms.size(); i++) {
            sum = sum.plus(terms.get(i));
        }
        return sum;
    }

    /** {@code count} × {@code term}, without a needless "1 ×". */
    static Term repeated(int count, Term term) {
        return count == 1 ? term : number(count).times(term);
    }

    default Term plus(Term other) {
        return new Operation(Operator.PLUS, this, other, value() + other.value());
    }

    default Term minus(Term other) {
        return new Operation(Operator.MINUS, this, other, value() - other.value());
    }

    default Term times(Term other) {
        return new Operation(Operator.TIMES, this, other, value() * other.value());
    }

    default Term over(Term other) {
        return new Operation(Operator.OVER, this, other, value() / other.value());
    }

    default Term over(double divisor) {
        return over(number(divisor));
    }

    default Term power(double exponent) {
        return new Power(this, exponent, Math.pow(value(), exponent));
    }

    default Term squared() {
        return new Power(this, 2, value() * value());
    }

    default Term root() {
        return new Root(this, Math.sqrt(value()));
    }

    /** What the formula would give with other numbers in it, which need not be finite. */
    default double valueWith(ToDoubleFunction<Amount> numbers) {
        if (this instanceof Amount amount) {
            return numbers.applyAsDouble(amount);
        }
        if (this instanceof Operation operation) {
            double left = operation.left().valueWith(numbers);
            double right = operation.right().valueWith(numbers);
            return switch (operation.operator()) {
                case PLUS -> left + right;
                case MINUS -> left - right;
                case TIMES -> left * right;
                case OVER -> left / right;
            };
        }
        if (this instanceof Power power) {
            return Math.pow(power.base().valueWith(numbers), power.exponent());
        }
        if (this instanceof Root root) {
            return Math.sqrt(root.radicand().valueWith(numbers));
        }
        if (this instanceof Extreme extreme) {
            double value = extreme.greatest() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            for (Term term : extreme.terms()) {
                double other = term.valueWith(numbers);
                value = extreme.greatest() ? Math.max(value, other) : Math.min(value, other);
            }
            return value;
        }
        return value();
    }

    private static void requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException("A formula gave " + value);
        }
    }

    /** A leaf that is printed as a number once substituted. */
    sealed interface Amount extends Term {
        Quantity quantity();
    }

    /** A named value. */
    record Variable(Symbol symbol, double value) implements Amount {
        public Variable {
            requireFinite(value);
        }

        @Override
        public Quantity quantity() {
            return symbol.quantity();
        }
    }

    /** A value with no name, which is a number in the symbolic form too. */
    record Constant(double value, Quantity quantity) implements Amount {
        public Constant {
            requireFinite(value);
        }
    }

    /** π, which stays a letter when substituted. */
    record Pi() implements Term {
        @Override
        public double value() {
            return Math.PI;
        }
    }

    /** The four operations. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER
    }

    /** Two terms and an operator. */
    record Operation(Operator operator, Term left, Term right, double value) implements Term {
        public Operation {
            requireFinite(value);
        }
    }

    /** A term raised to a fixed exponent. */
    record Power(Term base, double exponent, double value) implements Term {
        public Power {
            requireFinite(value);
        }
    }

    /** A square root. */
    record Root(Term radicand, double value) implements Term {
        public Root {
            requireFinite(value);
        }
    }

    /** The greatest or the least of its terms. */
    record Extreme(boolean greatest, List<Term> terms, double value) implements Term {
        private static Term of(boolean greatest, Term[] terms) {
            double value = terms[0].value();
            for (Term term : terms) {
                value = greatest ? Math.max(value, term.value()) : Math.min(value, term.value());
            }
            return terms.length == 1 ? terms[0] : new Extreme(greatest, List.of(terms), value);
        }
    }
}
