package tirante.engine.sheet;

import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** One line or block of a sheet. */
public sealed interface Item {
    /** An item that carries a number or an outcome, and so has an id in {@link Sheet#lines()}. */
    sealed interface Line extends Item {
        /** Returns the line's id, without the number that tells apart lines of one name. */
        String name();

        Message label();

        /** Returns the clause to print in the margin, or an empty text. */
        String clause();
    }

    /** A line that is about one named value. */
    sealed interface Value extends Line {
        Term.Variable variable();

        @Override
        default String name() {
            Symbol symbol = variable().symbol();
            return symbol.index() == 0 ? symbol.id() : symbol.id() + "-" + symbol.index();
        }

        @Override
        default Message label() {
            return variable().symbol().label();
        }
    }

    /** A subtitle inside a part. */
    record Heading(Message title) implements Item {}

    /** A datum in words, such as the section's name. */
    record Fact(Message label, Message text) implements Item {}

    /** A value that was typed in, or read from a table. */
    record Given(Term.Variable variable, String clause) implements Value {}

    /** A value that is worked out, printed as symbol = formula = numbers = result. */
    record Step(Term.Variable result, Term formula, String clause) implements Value {
        @Override
        public Term.Variable variable() {
            return result;
        }
    }

    /** A sentence about the line before it, such as why a branch was taken. */
    record Note(Message text, Tone tone) implements Item {}

    /** What kind of sentence a note is. */
    enum Tone implements Keyed {
        PLAIN,
        /** Tirante's own choice, where the standard is silent or books differ. */
        CHOICE,
        /** A default that stands in for something that the document did not say. */
        ASSUMED,
        /** A rule that has one source or none, which the docs mark with a dagger. */
        UNCONFIRMED,
        WARNING
    }

    /**
     * A value held to a limit. The limit may be a formula, in the value's kind of quantity.
     *
     * @param upper whether the limit is a maximum
     */
    record Comparison(Term.Variable variable, boolean upper, Term limit, Status status) implements Value {
        public static Comparison atMost(Term.Variable value, Term limit) {
            return new Comparison(value, true, limit, Status.passIf(Tolerance.atMost(value.value(), limit.value())));
        }

        public static Comparison atLeast(Term.Variable value, Term limit) {
            return new Comparison(value, false, limit, Status.passIf(Tolerance.atLeast(value.value(), limit.value())));
        }

        @Override
        public String name() {
            return Value.super.name() + (upper ? "-max" : "-min");
        }

        @Override
        public String clause() {
            return "";
        }

        /** Returns the limit as a plain number, in the value's kind of quantity. */
        public Term.Amount limitAmount() {
            return new Term.Constant(limit.value(), variable.quantity());
        }

        public boolean holds() {
            return status == Status.PASS;
        }

        /** Says in words how the value stands to its limit. */
        public Message finding() {
            String key = holds() ? "finding.within" : upper ? "finding.over" : "finding.under";
            return Message.of(key, label(), variable, limitAmount());
        }

        /** Returns this comparison with a breach lowered to a warning, if the breach is {@code tolerable}. */
        public Comparison toleratedIf(boolean tolerable) {
            return tolerable && !holds() ? new Comparison(variable, upper, limit, Status.WARNING) : this;
        }
    }

    /** The line that closes a check. Its comparisons, if any, stand just before it. */
    record Outcome(Check check) implements Line {
        @Override
        public String name() {
            return "check-" + check.id().key();
        }

        @Override
        public Message label() {
            return check.id().label();
        }

        @Override
        public String clause() {
            return check.clause();
        }
    }

    /** The place of a drawing. */
    enum Figure implements Item, Keyed {
        /** The cross-section with its centroid and ec. */
        SECTION,
        /** The end of the member: holes and rupture paths, welds, the pin or the thread. */
        JOINT,
        /** The governing block of the member. */
        BLOCK,
        /** The gusset, with its Whitmore section and its governing block. */
        GUSSET,
        /** The section with its principal axes, and the bar with its buckling lengths. */
        BUCKLING,
        /** The curve of χ against λ0, with this member on it. */
        COLUMN_CURVE,
        /** The openings along the member, with their critical path. */
        OPENINGS
    }
}
