package tirante.engine.formula;

import java.util.List;
import java.util.function.IntToDoubleFunction;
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
        return new Operation(Operator.PI, List.of(), Math.PI);
    }

    static Constant number(double value) {
        return new Constant(value, Quantity.NUMBER);
    }

    /** A dimension with no symbol, such as the 2 mm added to a punched hole. */
    static Constant millimetres(double value) {
        return new Constant(value, Quantity.DIMENSION);
    }

    /** A length along the member with no symbol, in mm. */
    static Constant length(double value) {
        return new Constant(value, Quantity.LENGTH);
    }

    static Term min(Term... terms) {
        return extreme(Operator.MIN, terms);
    }

    static Term max(Term... terms) {
        return extreme(Operator.MAX, terms);
    }

    private static Term extreme(Operator operator, Term... terms) {
        double value = terms[0].value();
        for (Term term : terms) {
            value = operator == Operator.MAX ? Math.max(value, term.value()) : Math.min(value, term.value());
        }
        return terms.length == 1 ? terms[0] : new Operation(operator, List.of(terms), value);
    }

    /** Returns the sum of one or more terms. */
    static Term sum(List<? extends Term> terms) {
        Term sum = terms.get(0);
        for (int i = 1; i < terms.size(); i++) {
            sum = sum.plus(terms.get(i));
        }
        return sum;
    }

    /** Returns {@code count} × {@code term}, without a needless "1 ×". */
    static Term repeated(int count, Term term) {
        return count == 1 ? term : number(count).times(term);
    }

    default Term plus(Term other) {
        return new Operation(Operator.PLUS, List.of(this, other), value() + other.value());
    }

    default Term minus(Term other) {
        return new Operation(Operator.MINUS, List.of(this, other), value() - other.value());
    }

    default Term times(Term other) {
        return new Operation(Operator.TIMES, List.of(this, other), value() * other.value());
    }

    default Term over(Term other) {
        return new Operation(Operator.OVER, List.of(this, other), value() / other.value());
    }

    default Term over(double divisor) {
        return over(number(divisor));
    }

    default Term power(double exponent) {
        return new Operation(Operator.POWER, List.of(this, number(exponent)), Math.pow(value(), exponent));
    }

    /** Raises a pure number to a power that is itself worked out. */
    default Term raisedTo(Term exponent) {
        return new Operation(Operator.EXPONENTIAL, List.of(this, exponent), Math.pow(value(), exponent.value()));
    }

    default Term squared() {
        return new Operation(Operator.POWER, List.of(this, number(2)), value() * value());
    }

    default Term root() {
        return new Operation(Operator.ROOT, List.of(this), Math.sqrt(value()));
    }

    /** Returns what the formula would give with other numbers in it, which need not be finite. */
    default double valueWith(ToDoubleFunction<Amount> numbers) {
        return this instanceof Operation operation
                ? operation.operator().apply(operation.operands(), operand -> operand.valueWith(numbers))
                : numbers.applyAsDouble((Amount) this);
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

    /** Every way to build a term from others. Printers switch over it, so a new one must be handled to compile. */
    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        /** Its exponent is a fixed number, which is never rounded or mistaken. */
        POWER,
        /** Its exponent is a term like any other. */
        EXPONENTIAL,
        ROOT,
        MIN,
        MAX,
        /** It has no operands, so that it stays a letter when numbers are substituted. */
        PI;

        private double apply(List<Term> operands, ToDoubleFunction<Term> valueOf) {
            IntToDoubleFunction operand = index -> valueOf.applyAsDouble(operands.get(index));
            return switch (this) {
                case PLUS -> operand.applyAsDouble(0) + operand.applyAsDouble(1);
                case MINUS -> operand.applyAsDouble(0) - operand.applyAsDouble(1);
                case TIMES -> operand.applyAsDouble(0) * operand.applyAsDouble(1);
                case OVER -> operand.applyAsDouble(0) / operand.applyAsDouble(1);
                case POWER -> Math.pow(operand.applyAsDouble(0), operands.get(1).value());
                case EXPONENTIAL -> Math.pow(operand.applyAsDouble(0), operand.applyAsDouble(1));
                case ROOT -> Math.sqrt(operand.applyAsDouble(0));
                case MIN -> operands.stream().mapToDouble(valueOf).min().orElseThrow();
                case MAX -> operands.stream().mapToDouble(valueOf).max().orElseThrow();
                case PI -> Math.PI;
            };
        }
    }

    /** An operator applied to its operands. */
    record Operation(Operator operator, List<Term> operands, double value) implements Term {
        public Operation {
            requireFinite(value);
        }
    }
}
