package tirante.nbr8800;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.formula.Term.Variable;
import tirante.member.Demand;

/**
 * The design force as the checks need it. An exceptional combination has lower resistance factors, so yield and
 * rupture can each be governed by a different combination.
 *
 * @param greatest force of any combination; null with no demand
 */
record Loading(
        LimitState yielding, LimitState rupture, @Nullable Variable greatest) {
    static Loading of(@Nullable Variable force, Demand.Combination combination) {
        return new Loading(LimitState.yielding(force, combination), LimitState.rupture(force, combination), force);
    }

    /** The envelope of this and one more combination. */
    Loading and(Variable force, Demand.Combination combination) {
        return new Loading(
                yielding.worse(LimitState.yielding(force, combination)),
                rupture.worse(LimitState.rupture(force, combination)),
                force.value() > Objects.requireNonNull(greatest).value() ? force : greatest);
    }

    /** In N. */
    @Nullable
    Double greatestValue() {
        return greatest == null ? null : greatest.value();
    }
}
