package tirante.engine.nbr8800.actions;

import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.GAMMA_G;
import static tirante.engine.nbr8800.context.Symbols.GAMMA_Q;
import static tirante.engine.nbr8800.context.Symbols.PSI_0;
import static tirante.engine.nbr8800.context.Symbols.PSI_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.edition.LoadFactors;
import tirante.engine.sheet.Sign;

/**
 * The combinations of a member's actions, with each variable action leading in turn. They write on no sheet, so that
 * the forces of either sign and of service can be found whether or not they are printed.
 */
public record LoadCombinations(List<ActionForce> actions, Set<Demand.Combination> kinds, LoadFactors factors) {
    /** The rule by which a combination counts an action. */
    @FunctionalInterface
    private interface Weighting {
        /** Returns the action's term in the sum, or null when the action is left out. */
        @Nullable
        Term termOf(ActionForce action, boolean leads);
    }

    /** The normal combination is always among the kinds. A construction or exceptional action adds its own. */
    public static LoadCombinations of(Demand.Actions demand, LoadFactors factors) {
        List<ActionForce> actions = new ArrayList<>();
        for (int place = 0; place < demand.actions().size(); place++) {
            actions.add(ActionForce.of(demand, place));
        }
        Set<Demand.Combination> kinds = EnumSet.of(Demand.Combination.NORMAL, demand.combination());
        if (actions.stream().anyMatch(ActionForce::isExceptional)) {
            kinds.add(Demand.Combination.EXCEPTIONAL);
        }
        if (actions.stream().anyMatch(ActionForce::isOfConstruction)) {
            kinds.add(Demand.Combination.SPECIAL);
        }
        return new LoadCombinations(List.copyOf(actions), Collections.unmodifiableSet(kinds), factors);
    }

    /** Returns the ultimate combinations of one kind that may be the worst: Σ γg G + γq1 Q1 + Σ γqj ψ0j Qj. */
    public List<LoadCombination> ultimate(Demand.Combination kind, Sign sign) {
        boolean exceptionalLeads = kind == Demand.Combination.EXCEPTIONAL
                && actions.stream().anyMatch(action -> action.isExceptional() && action.isUnfavourable(sign));
        LoadCombinations acting = kind == Demand.Combination.SPECIAL ? this : withoutConstruction();
        return acting.candidates(sign, exceptionalLeads, (action, leads) -> ultimateTerm(action, kind, sign, leads));
    }

    /** Returns the ultimate combination, of any kind, with the greatest force in tension or the least in compression. */
    public LoadCombination extreme(Sign sign) {
        List<LoadCombination> all = new ArrayList<>();
        kinds.forEach(kind -> all.addAll(ultimate(kind, sign)));
        return worst(all, sign);
    }

    /** Returns the worst rare combination of service, Σ G + Q1 + Σ ψ1j Qj, which holds no exceptional action. */
    public LoadCombination service(Sign sign) {
        return worst(candidates(sign, false, (action, leads) -> serviceTerm(action, sign, leads)), sign);
    }

    private LoadCombinations withoutConstruction() {
        List<ActionForce> lasting = new ArrayList<>(actions);
        return lasting.removeIf(ActionForce::isOfConstruction) ? new LoadCombinations(lasting, kinds, factors) : this;
    }

    private static LoadCombination worst(List<LoadCombination> combinations, Sign sign) {
        LoadCombination worst = combinations.get(0);
        for (LoadCombination combination : combinations) {
            if (sign.of(combination.force().value()) > sign.of(worst.force().value())) {
                worst = combination;
            }
        }
        return worst;
    }

    /** Returns one combination for each action that can lead, and one with no leader if that is worse than them all. */
    private List<LoadCombination> candidates(Sign sign, boolean exceptionalLeads, Weighting weighting) {
        List<LoadCombination> candidates = new ArrayList<>();
        Term unled = combine(sign, null, weighting);
        boolean unledIsWorst = true;
        for (ActionForce action : actions) {
            if (!action.isPermanent() && action.isExceptional() == exceptionalLeads && action.isUnfavourable(sign)) {
                Term force = combine(sign, action, weighting);
                candidates.add(new LoadCombination(force, action));
                unledIsWorst &= !Tolerance.atMost(sign.of(unled.value()), sign.of(force.value()));
            }
        }
        if (unledIsWorst) {
            candidates.add(new LoadCombination(unled, null));
        }
        return candidates;
    }

    private Term combine(Sign sign, @Nullable ActionForce leader, Weighting weighting) {
        List<Term> terms = new ArrayList<>();
        for (ActionForce action : actions) {
            boolean leads = leader != null && action.number() == leader.number();
            boolean acts =
                    leads || ((leader == null || !action.excludes(leader)) && isWorstOfGroup(action, sign, weighting));
            Term term = acts ? weighting.termOf(action, leads) : null;
            if (term != null) {
                terms.add(term);
            }
        }
        return terms.isEmpty() ? new Term.Constant(0, Quantity.FORCE) : sum(terms);
    }

    private boolean isWorstOfGroup(ActionForce action, Sign sign, Weighting weighting) {
        ActionForce worst = action;
        double most = Double.NEGATIVE_INFINITY;
        for (ActionForce rival : actions) {
            if (action.excludes(rival)) {
                Term term = weighting.termOf(rival, false);
                double effect = term == null ? 0 : sign.of(term.value());
                if (effect > most) {
                    most = effect;
                    worst = rival;
                }
            }
        }
        return worst.number() == action.number();
    }

    private @Nullable Term ultimateTerm(ActionForce action, Demand.Combination kind, Sign sign, boolean leads) {
        Action.Category category = action.action().category();
        double gamma = Objects.requireNonNullElse(action.action().gamma(), factors.gamma(category, kind));
        if (action.isPermanent()) {
            // An own factor under 1 can only be meant for where the action helps.
            double favourable = category == Action.Category.INDIRECT ? 0 : Math.min(1, gamma);
            return action.factor(GAMMA_G, action.isUnfavourable(sign) ? gamma : favourable)
                    .times(action.force());
        }
        Term factor = action.factor(GAMMA_Q, gamma);
        if (leads) {
            return factor.times(action.force());
        }
        return accompanies(action, sign)
                ? factor.times(action.factor(PSI_0, LoadFactors.psi0(category))).times(action.force())
                : null;
    }

    private static @Nullable Term serviceTerm(ActionForce action, Sign sign, boolean leads) {
        if (action.isPermanent() || leads) {
            return action.force();
        }
        return accompanies(action, sign)
                ? action.factor(PSI_1, LoadFactors.psi1(action.action().category()))
                        .times(action.force())
                : null;
    }

    /** Whether a variable action that does not lead is counted. One that would help may be absent, so it is not. */
    private static boolean accompanies(ActionForce action, Sign sign) {
        return action.isUnfavourable(sign) && !action.isExceptional();
    }
}
