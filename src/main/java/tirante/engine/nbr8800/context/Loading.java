package tirante.engine.nbr8800.context;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.load.Demand;
import tirante.engine.sheet.Sign;

/**
 * The design force of one sign, as the checks need it. An exceptional combination has lower resistance factors, so
 * yield and rupture can each be governed by a different combination.
 *
 * @param sign the direction in which these forces are positive
 * @param greatest the greatest force of any combination, or null when the member has no demand
 * @param service finds the rare combination of service, where the demand is given as actions
 */
public record Loading(
        Sign sign,
        LimitState yielding,
        LimitState rupture,
        @Nullable Variable greatest,
        @Nullable Supplier<Term> service) {
    public static Loading of(Sign sign, @Nullable Variable force, Demand.Combination combination) {
        return new Loading(
                sign,
                LimitState.yielding(sign, force, combination),
                LimitState.rupture(sign, force, combination),
                force,
                null);
    }

    /** Returns the envelope of this and one more combination. */
    public Loading and(Variable force, Demand.Combination combination) {
        return new Loading(
                sign,
                yielding.worse(LimitState.yielding(sign, force, combination)),
                rupture.worse(LimitState.rupture(sign, force, combination)),
                force.value() > Objects.requireNonNull(greatest).value() ? force : greatest,
                service);
    }

    public Loading withService(Supplier<Term> rareCombination) {
        return new Loading(sign, yielding, rupture, greatest, rareCombination);
    }

    /** Returns the greatest force in N, with tension positive. */
    public @Nullable Double signedGreatest() {
        return greatest == null ? null : sign.of(greatest.value());
    }
}
