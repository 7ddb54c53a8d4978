package tirante.engine.nbr8800;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Units;
import tirante.engine.member.RuleSet;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.actions.ActionForce;
import tirante.engine.nbr8800.actions.LoadCombination;
import tirante.engine.nbr8800.actions.LoadCombinations;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.sheet.Sign;

/**
 * The least and the greatest effect of a set of actions, over the same combinations that a member's sheet uses. It
 * serves a caller that combines something other than one member's force, such as the displacement of a node, so its
 * values are in the unit that the actions were given in.
 */
public record ActionEnvelope(Extreme least, Extreme greatest) {
    /**
     * One end of the envelope.
     *
     * @param leader names the variable action that acts in full, and is null when none does
     */
    public record Extreme(double value, @Nullable String leader) {}

    public static ActionEnvelope ultimate(RuleSet rules, List<Action> actions) {
        return of(combinations(rules, actions)::extreme);
    }

    /** Returns the envelope of the rare combinations of service. */
    public static ActionEnvelope service(RuleSet rules, List<Action> actions) {
        return of(combinations(rules, actions)::service);
    }

    private static LoadCombinations combinations(RuleSet rules, List<Action> actions) {
        return LoadCombinations.of(
                new Demand.Actions(actions, false, Demand.Combination.NORMAL),
                Edition.of(rules).loads());
    }

    private static ActionEnvelope of(Function<Sign, LoadCombination> worst) {
        return new ActionEnvelope(extreme(worst.apply(Sign.COMPRESSION)), extreme(worst.apply(Sign.TENSION)));
    }

    private static Extreme extreme(LoadCombination combination) {
        ActionForce leader = combination.leader();
        return new Extreme(
                combination.force().value() / Units.KILONEWTON,
                leader == null ? null : leader.action().name());
    }
}
