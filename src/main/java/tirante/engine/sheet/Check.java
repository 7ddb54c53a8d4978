package tirante.engine.sheet;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.text.Message;

/** The outcome of one check: a force against a resistance, a value against a limit, or a statement in words. */
public sealed interface Check {
    CheckId id();

    Status status();

    String clause();

    /** Applies the function for this kind of outcome. Every caller must handle a new kind before it compiles. */
    <R> R match(Function<Strength, R> strength, Function<Limit, R> limit, Function<Statement, R> statement);

    /** Says in words why the check has its status, without the check's name. */
    Message finding();

    /** Returns demand over resistance, which only a strength check with a demand has. */
    default @Nullable Double utilisation() {
        return null;
    }

    /** Returns the fields of the member document that the check needs and did not get. */
    default List<String> missing() {
        return List.of();
    }

    /** Judges a check by the worst of its comparisons. While fields are missing it can fail, but cannot pass. */
    static Check of(CheckId id, String clause, List<Item.Comparison> comparisons, List<String> missing) {
        Item.Comparison worst = null;
        for (Item.Comparison comparison : comparisons) {
            if (worst == null || comparison.status().compareTo(worst.status()) > 0) {
                worst = comparison;
            }
        }
        if (worst == null || (worst.status() != Status.FAIL && !missing.isEmpty())) {
            return notChecked(id, clause, missing);
        }
        return new Limit(id, clause, worst);
    }

    static Check notChecked(CheckId id, String clause, List<String> missing) {
        List<Message> names =
                missing.stream().map(field -> Message.of("missing." + field)).toList();
        return new Statement(id, Status.NOT_CHECKED, clause, Message.of("reason.missing", names), List.copyOf(missing));
    }

    static Check stated(CheckId id, Status status, String clause, Message reason) {
        return new Statement(id, status, clause, reason, List.of());
    }

    /**
     * A resistance and the force on it, both as magnitudes in N.
     *
     * @param demand the force that this check resists: the design force, the service force, or a long joint's raised
     *     force; null when the member has no demand
     * @param designForce the member's design force in the combination that governs this check, negative in
     *     compression
     * @param longJointFactor the factor by which a long joint raises the member's force, and 1 in any other joint
     * @param condition what must be true of a part that was not given, if the resistance counts on it
     */
    record Strength(
            CheckId id,
            String clause,
            Term.Variable resistance,
            Term.@Nullable Variable demand,
            @Nullable Double designForce,
            double longJointFactor,
            @Nullable Message condition)
            implements Check {

        public Strength {
            // A negative force would pass any check, so each sign must come here as its own magnitude.
            if (demand != null && demand.value() < 0) {
                throw new IllegalArgumentException(id + " was given a negative demand");
            }
        }

        /** Returns the direction of the force that governs this check. */
        public Sign sign() {
            return designForce != null && designForce < 0 ? Sign.COMPRESSION : Sign.TENSION;
        }

        /** Returns this check, which then warns where it would have passed. */
        public Strength onCondition(@Nullable Message other) {
            return new Strength(id, clause, resistance, demand, designForce, longJointFactor, other);
        }

        /** Returns this check, or a failure in words where nothing is left to resist with. */
        public Check orFailedIfNoResistance() {
            return resistance.value() > 0 ? this : stated(id, Status.FAIL, clause, Message.of("reason.no-resistance"));
        }

        @Override
        public Status status() {
            if (demand == null) {
                return Status.NO_DEMAND;
            }
            if (!Tolerance.atMost(load() / resistance.value(), 1)) {
                return Status.FAIL;
            }
            return condition == null ? Status.PASS : Status.WARNING;
        }

        @Override
        public Message finding() {
            if (demand == null) {
                return Message.of("finding.no-demand", resistance);
            }
            if (status() == Status.FAIL) {
                return Message.of("finding.exceeded", demand, resistance);
            }
            return condition == null ? Message.of("finding.resisted", demand, resistance) : condition;
        }

        @Override
        public @Nullable Double utilisation() {
            return demand == null ? null : load() / resistance.value();
        }

        /** Returns the greatest force in the member that this check allows. */
        public double capacity() {
            return resistance.value() / longJointFactor;
        }

        /** Whether it is nearer to failure than another check, by more than rounding. Any load outranks none. */
        public boolean outranks(Strength other) {
            return isLoaded() == other.isLoaded() ? !Tolerance.atMost(severity(), other.severity()) : isLoaded();
        }

        /** Ranks checks under one force: by utilisation, or when no force acts, by the least capacity. */
        public double severity() {
            return isLoaded() ? load() / resistance.value() : 1 / capacity();
        }

        private boolean isLoaded() {
            return load() > 0;
        }

        private double load() {
            return demand == null ? 0 : demand.value();
        }

        @Override
        public <R> R match(Function<Strength, R> strength, Function<Limit, R> limit, Function<Statement, R> statement) {
            return strength.apply(this);
        }
    }

    /**
     * Values held to their limits.
     *
     * @param decisive the worst of the check's comparisons, and of equals the first
     */
    record Limit(CheckId id, String clause, Item.Comparison decisive) implements Check {
        @Override
        public Status status() {
            return decisive.status();
        }

        @Override
        public Message finding() {
            return decisive.finding();
        }

        @Override
        public <R> R match(Function<Strength, R> strength, Function<Limit, R> limit, Function<Statement, R> statement) {
            return limit.apply(this);
        }
    }

    /** A check that was not made, or that failed or warned with no number to show. */
    record Statement(CheckId id, Status status, String clause, Message reason, List<String> missing) implements Check {

        @Override
        public Message finding() {
            return reason;
        }

        @Override
        public <R> R match(Function<Strength, R> strength, Function<Limit, R> limit, Function<Statement, R> statement) {
            return statement.apply(this);
        }
    }
}
