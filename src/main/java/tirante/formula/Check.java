package tirante.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.text.Message;

/**
 * The outcome of one check.
 *
 * @param strength its resistance and demand, when it is a strength check whose resistance could be formed
 * @param bound the comparison that decided it, when it holds a value to a limit
 * @param missing the fields of the member document without which it was not made
 * @param reason why it was not made, or failed or warned without a number
 */
public record Check(
        CheckId id,
        Status status,
        String clause,
        @Nullable Strength strength,
        Item.@Nullable Comparison bound,
        List<String> missing,
        @Nullable Message reason) {

    /**
     * A resistance and the force on it, in N.
     *
     * @param demand what this check resists: the design force, the service force, or a long joint's raised force
     * @param designForce the member's design force in the combination that governs this check
     * @param growth how much a long joint raises the demand, else 1
     */
    public record Strength(
            Term.Variable resistance,
            Term.@Nullable Variable demand,
            @Nullable Double designForce,
            double growth) {
        public @Nullable Double utilisation() {
            return demand == null ? null : Math.max(0, demand.value()) / resistance.value();
        }

        /** The greatest force in the member that this check allows. */
        public double capacity() {
            return resistance.value() / growth;
        }

        /** Greater is nearer to failure. */
        public double severity() {
            return (demand == null || demand.value() <= 0 ? growth : demand.value()) / resistance.value();
        }
    }

    public static Check of(CheckId id, String clause, Strength strength) {
        if (strength.resistance().value() <= 0) {
            return stated(id, Status.FAIL, clause, Message.of("reason.no-resistance"));
        }
        Double utilisation = strength.utilisation();
        Status status = utilisation == null ? Status.NO_DEMAND : Status.passIf(Tolerance.atMost(utilisation, 1));
        return new Check(id, status, clause, strength, null, List.of(), null);
    }

    /** A check made of comparisons, as bad as the worst. With fields missing it can fail, but cannot pass. */
    public static Check of(CheckId id, String clause, List<Item.Comparison> comparisons, List<String> missing) {
        Item.Comparison worst = null;
        for (Item.Comparison comparison : comparisons) {
            if (worst == null || comparison.status().compareTo(worst.status()) > 0) {
                worst = comparison;
            }
        }
        if (worst == null || (worst.status() != Status.FAIL && !missing.isEmpty())) {
            return notChecked(id, clause, missing);
        }
        return new Check(id, worst.status(), clause, null, worst, List.of(), null);
    }

    public static Check notChecked(CheckId id, String clause, List<String> missing) {
        List<Message> names =
                missing.stream().map(field -> Message.of("missing." + field)).toList();
        return new Check(
                id, Status.NOT_CHECKED, clause, null, null, List.copyOf(missing), Message.of("reason.missing", names));
    }

    /** A check whose outcome is a statement and no number. */
    public static Check stated(CheckId id, Status status, String clause, Message reason) {
        return new Check(id, status, clause, null, null, List.of(), reason);
    }

    public @Nullable Double utilisation() {
        return strength == null ? null : strength.utilisation();
    }
}
