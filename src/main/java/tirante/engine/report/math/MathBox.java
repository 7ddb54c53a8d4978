package tirante.engine.report.math;

import java.util.List;

/**
 * A piece of a typeset formula.
 *
 * @param width an estimate, in widths of a digit
 * @param brackets how deep the brackets inside it nest
 * @param tall whether it holds a stacked fraction, which brackets must grow to enclose
 */
record MathBox(Kind kind, String text, List<MathBox> children, double width, int brackets, boolean tall) {
    /** The widest box that fits a phone beside its symbol. A wider one must be able to break. */
    static final double WIDEST = 33;

    private static final double SCRIPT_SIZE = 0.75;

    /** What a box is, with its MathML element. */
    enum Kind {
        NUMBER("mn"),
        LETTER("mi"),
        /** A unit or the name of a function. */
        WORD("mtext"),
        /** A line may break before it. */
        OPERATOR("mo"),
        /** A line may break after it. */
        SEPARATOR("mo"),
        BRACKET("mo"),
        ROW("mrow"),
        BRACKETED("mrow"),
        FRACTION("mfrac"),
        ROOT("msqrt"),
        SUBSCRIPT("msub"),
        SUPERSCRIPT("msup"),
        BOTH_SCRIPTS("msubsup");

        private final String element;

        Kind(String element) {
            this.element = element;
        }

        String element() {
            return element;
        }
    }

    static MathBox token(Kind kind, String text) {
        double width = switch (kind) {
            case OPERATOR -> text.equals("·") ? 1.2 : 2;
            case BRACKET, SEPARATOR -> 0.8;
            case NUMBER -> text.length() - (text.indexOf(',') >= 0 || text.indexOf('.') >= 0 ? 0.5 : 0);
            default -> text.length();
        };
        return new MathBox(kind, text, List.of(), width, 0, false);
    }

    static MathBox operator(String sign) {
        return token(Kind.OPERATOR, sign);
    }

    static MathBox row(MathBox... children) {
        return of(Kind.ROW, List.of(children));
    }

    static MathBox of(Kind kind, List<MathBox> children) {
        double sum = 0;
        double widest = 0;
        int brackets = 0;
        boolean tall = kind == Kind.FRACTION;
        for (MathBox child : children) {
            sum += child.width;
            widest = Math.max(widest, child.width);
            brackets = Math.max(brackets, child.brackets);
            tall |= child.tall;
        }
        double base = children.get(0).width;
        double width = switch (kind) {
            case FRACTION -> widest + 0.5;
            case ROOT -> sum + 2;
            case SUBSCRIPT, SUPERSCRIPT, BOTH_SCRIPTS -> base + SCRIPT_SIZE * (sum - base);
            default -> sum;
        };
        return new MathBox(kind, "", children, width, kind == Kind.BRACKETED ? brackets + 1 : brackets, tall);
    }

    /** Encloses this in round brackets, or in square ones if it already holds round ones. */
    MathBox bracketed() {
        boolean round = brackets % 2 == 0;
        return of(
                Kind.BRACKETED,
                List.of(token(Kind.BRACKET, round ? "(" : "["), this, token(Kind.BRACKET, round ? ")" : "]")));
    }

    MathBox raisedTo(MathBox exponent) {
        if (kind == Kind.SUBSCRIPT) {
            return of(Kind.BOTH_SCRIPTS, List.of(children.get(0), children.get(1), exponent));
        }
        if (kind == Kind.BRACKETED && !fits()) {
            // Only the closing bracket takes the exponent, so that what it encloses can still break.
            return row(children.get(0), children.get(1), children.get(2).raisedTo(exponent));
        }
        return of(Kind.SUPERSCRIPT, List.of(this, exponent));
    }

    boolean fits() {
        return width <= WIDEST;
    }
}
