package tirante.formula;

import tirante.text.Keyed;
import tirante.text.Message;

/** One line or block of a sheet. */
public sealed interface Item {
    /** A subtitle inside a part. */
    record Heading(Message title) implements Item {}

    /** A datum in words, such as the section's name. */
    record Fact(Message label, Message text) implements Item {}

    /** A value that was typed in, or read from a table. The clause may be empty. */
    record Given(Term.Variable variable, String clause) implements Item {}

    /** Symbol = formula = numbers = result. The clause may be empty. */
    record Step(Term.Variable result, Term formula, String clause) implements Item {}

    /** A sentence about the line before it, such as why a branch was taken. */
    record Note(Message text, Tone tone) implements Item {}

    /** What kind of sentence a note is. */
    enum Tone implements Keyed {
        PLAIN,
        /** Tirante's own choice, where the standard is silent or books differ. */
        CHOICE,
        WARNING
    }

    /**
     * A value held to a limit. The limit may be a formula, in the value's kind of quantity.
     *
     * @param upper whether the limit is a maximum
     */
    record Comparison(Term.Variable value, boolean upper, Term limit, Status status) implements Item {
        public static Comparison atMost(Term.Variable value, Term limit) {
            return new Comparison(value, true, limit, Status.passIf(Tolerance.atMost(value.value(), limit.value())));
        }

        public static Comparison atLeast(Term.Variable value, Term limit) {
            return new Comparison(value, false, limit, Status.passIf(Tolerance.atLeast(value.value(), limit.value())));
        }

        public boolean holds() {
            return status == Status.PASS;
        }

        /** The same comparison, with a breach lowered to a warning when {@code tolerable}. */
        public Comparison toleratedIf(boolean tolerable) {
            return tolerable && !holds() ? new Comparison(value, upper, limit, Status.WARNING) : this;
        }
    }

    /** The line that closes a check. Its comparisons, if any, stand just before it. */
    record Outcome(Check check) implements Item {}

    /** The place of a drawing. */
    enum Figure implements Item, Keyed {
        /** The cross-section with its centroid and ec. */
        SECTION,
        /** The end of the member: holes and rupture paths, welds, the pin or the thread. */
        JOINT,
        /** The governing block of the member. */
        BLOCK,
        /** The openings along the member, with their critical path. */
        OPENINGS
    }
}
