package tirante.engine.nbr8800.context;

import static tirante.engine.nbr8800.context.Symbols.*;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.load.Demand;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sign;

/**
 * The force and the resistance factor of the combination that is worst for one kind of failure.
 *
 * @param force the force on the part being checked, or null when the member has no demand
 * @param designForce the force in the member, in N and negative in compression
 * @param normalGamma the resistance factor that the normal combination would have
 * @param longJointFactor the factor by which a long joint has raised the force, and 1 in any other joint
 */
public record LimitState(
        @Nullable Variable force,
        @Nullable Double designForce,
        Variable gamma,
        double normalGamma,
        double longJointFactor) {
    static final double NORMAL_A1 = 1.10;
    public static final double NORMAL_A2 = 1.35;
    private static final double EXCEPTIONAL_A1 = 1.00;
    private static final double EXCEPTIONAL_A2 = 1.15;

    static LimitState yielding(Sign sign, @Nullable Variable force, Demand.Combination combination) {
        return of(
                sign,
                force,
                GAMMA_A1.of(combination == Demand.Combination.EXCEPTIONAL ? EXCEPTIONAL_A1 : NORMAL_A1),
                NORMAL_A1);
    }

    static LimitState rupture(Sign sign, @Nullable Variable force, Demand.Combination combination) {
        return of(
                sign,
                force,
                GAMMA_A2.of(combination == Demand.Combination.EXCEPTIONAL ? EXCEPTIONAL_A2 : NORMAL_A2),
                NORMAL_A2);
    }

    private static LimitState of(Sign sign, @Nullable Variable force, Variable gamma, double normalGamma) {
        return new LimitState(force, force == null ? null : sign.of(force.value()), gamma, normalGamma, 1);
    }

    /** Returns the state that gives the greater utilisation. Of equals, or if the other is unloaded, it is this. */
    LimitState worse(LimitState other) {
        if (other.force == null || other.force.value() <= 0) {
            return this;
        }
        return force == null || other.force.value() * other.gamma.value() > force.value() * gamma.value()
                ? other
                : this;
    }

    public LimitState inLongJoint(@Nullable Variable raisedForce, double factor) {
        return new LimitState(raisedForce, designForce, gamma, normalGamma, factor);
    }

    public Check.Strength against(CheckId id, String clause, Variable resistance) {
        return new Check.Strength(id, clause, resistance, force, designForce, longJointFactor, null);
    }

    /** Whether γ is that of an exceptional combination. */
    public boolean isExceptional() {
        return gamma.value() < normalGamma;
    }

    public double inNormalCombination(Term resistance) {
        return resistance.value() * gamma.value() / normalGamma;
    }
}
