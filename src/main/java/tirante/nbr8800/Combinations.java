package tirante.nbr8800;

import static tirante.formula.Term.max;
import static tirante.formula.Term.sum;
import static tirante.nbr8800.Symbols.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.formula.Quantity;
import tirante.formula.SheetWriter;
import tirante.formula.Symbol;
import tirante.formula.Term;
import tirante.formula.Term.Variable;
import tirante.formula.Tolerance;
import tirante.formula.Units;
import tirante.member.Action;
import tirante.member.Demand;
import tirante.nbr8800.edition.LoadFactors;
import tirante.text.Message;

/** Ultimate combinations: Fd = Σ γg G + γq1 Q1 + Σ γqj ψ0j Qj, with each variable action leading in turn. */
final class Combinations {
    private static final double HANGER_INCREASE = 1.33;
    private static final Set<Action.Category> GRAVITY_LOADS =
            EnumSet.range(Action.Category.RESIDENTIAL, Action.Category.CRANE);

    private final SheetWriter sheet;
    private final LoadFactors factors;
    private final List<Acting> actions = new ArrayList<>();
    private int written;

    /** An action and its characteristic force in the member. */
    private record Acting(Action action, Variable force) {
        int number() {
            return force.symbol().index();
        }

        boolean exceptional() {
            return action.category() == Action.Category.EXCEPTIONAL;
        }

        /** Whether it adds to the extreme being sought: 1 for the greatest force, and −1 for the least. */
        boolean unfavourable(int sign) {
            return sign * force.value() > 0;
        }

        boolean excludes(Acting other) {
            return action.group() != null && action.group().equals(other.action.group());
        }
    }

    /** One way to combine the actions. */
    private record Sum(Term force, @Nullable Acting leader) {}

    private Combinations(SheetWriter sheet, LoadFactors factors) {
        this.sheet = sheet;
        this.factors = factors;
    }

    static Loading write(SheetWriter sheet, Demand.Actions demand, LoadFactors factors) {
        return new Combinations(sheet, factors).write(demand);
    }

    private Loading write(Demand.Actions demand) {
        for (Action action : demand.actions()) {
            actions.add(characteristic(action, actions.size() + 1, demand.hanger()));
        }
        if (demand.hanger()) {
            sheet.note("note.hanger");
        }
        Set<Demand.Combination> kinds = EnumSet.of(Demand.Combination.NORMAL, demand.combination());
        if (actions.stream().anyMatch(Acting::exceptional)) {
            kinds.add(Demand.Combination.EXCEPTIONAL);
        }
        Loading loading = null;
        Sum least = null;
        for (Demand.Combination kind : kinds) {
            if (kinds.size() > 1) {
                sheet.heading(Message.of("heading.combination", kind.label()));
            }
            Variable greatest = greatest(kind);
            loading = loading == null ? Loading.of(greatest, kind) : loading.and(greatest, kind);
            for (Sum sum : sums(kind, -1)) {
                least = least == null || sum.force.value() < least.force.value() ? sum : least;
            }
        }
        Objects.requireNonNull(loading);
        if (kinds.size() > 1) {
            sheet.heading(Message.of("heading.envelope"));
            sheet.choice(
                    "note.governing-combinations",
                    Objects.requireNonNull(loading.yielding().force()),
                    Objects.requireNonNull(loading.rupture().force()));
        }
        DesignForce.flagReversal(sheet, sheet.step(N_LEAST, Objects.requireNonNull(least).force));
        return loading;
    }

    private Acting characteristic(Action action, int number, boolean hanger) {
        Symbol symbol = (action.category().permanent() ? PERMANENT : VARIABLE)
                .numbered(number)
                .named(action.name());
        Term force = action.load() instanceof Action.Line line
                ? LINE_LOAD.of(line.line()).times(TRIBUTARY.of(line.tributary()))
                : new Term.Constant(((Action.Point) action.load()).force() * Units.KILONEWTON, Quantity.FORCE);
        if (hanger && GRAVITY_LOADS.contains(action.category())) {
            force = Term.number(HANGER_INCREASE).times(force);
        }
        Variable variable =
                force instanceof Term.Constant ? sheet.given(symbol, force.value()) : sheet.step(symbol, force);
        List<Object> description = new ArrayList<>();
        description.add(action.category().label());
        if (action.group() != null) {
            description.add(Message.of("note.action-group", action.group()));
        }
        if (action.gamma() != null) {
            description.add(Message.of("note.own-gamma", action.gamma()));
        }
        sheet.note("note.action", description);
        if (action.gamma() != null && action.gamma() < 1 && action.category().permanent()) {
            sheet.choice("choice.favourable-gamma");
        }
        return new Acting(action, variable);
    }

    private Variable greatest(Demand.Combination kind) {
        Symbol symbol = switch (kind) {
            case NORMAL -> N_SD;
            case SPECIAL -> N_SD_SPECIAL;
            case EXCEPTIONAL -> N_SD_EXCEPTIONAL;
        };
        List<Sum> sums = sums(kind, 1);
        if (sums.size() == 1) {
            return sheet.step(symbol, sums.get(0).force);
        }
        List<Variable> forces = new ArrayList<>();
        for (Sum sum : sums) {
            forces.add(sheet.step(COMBINED.numbered(++written), sum.force));
            if (sum.leader != null) {
                sheet.note(
                        "note.leading-action",
                        sum.leader.number(),
                        sum.leader.action.category().label());
            }
        }
        Variable greatest = sheet.step(symbol, max(forces.toArray(Term[]::new)));
        sheet.note(
                "note.governing-combination",
                Collections.max(forces, Comparator.comparingDouble(Term::value))
                        .symbol()
                        .index());
        return greatest;
    }

    /** One sum for each action that can lead, and one with none leading where that is the extreme. */
    private List<Sum> sums(Demand.Combination kind, int sign) {
        boolean exceptionalLeads = kind == Demand.Combination.EXCEPTIONAL
                && actions.stream().anyMatch(acting -> acting.exceptional() && acting.unfavourable(sign));
        List<Sum> sums = new ArrayList<>();
        Term unled = combine(kind, sign, null);
        boolean unledIsExtreme = true;
        for (Acting acting : actions) {
            if (!acting.action.category().permanent()
                    && acting.exceptional() == exceptionalLeads
                    && acting.unfavourable(sign)) {
                Term force = combine(kind, sign, acting);
                sums.add(new Sum(force, acting));
                unledIsExtreme &= !Tolerance.atMost(sign * unled.value(), sign * force.value());
            }
        }
        if (unledIsExtreme) {
            sums.add(new Sum(unled, null));
        }
        return sums;
    }

    private Term combine(Demand.Combination kind, int sign, @Nullable Acting leader) {
        List<Term> terms = new ArrayList<>();
        for (Acting acting : actions) {
            boolean leads = leader != null && acting.number() == leader.number();
            boolean acts =
                    leads || ((leader == null || !acting.excludes(leader)) && worstOfItsGroup(acting, kind, sign));
            Term term = acts ? factored(acting, kind, sign, leads) : null;
            if (term != null) {
                terms.add(term);
            }
        }
        return terms.isEmpty() ? new Term.Constant(0, Quantity.FORCE) : sum(terms);
    }

    private boolean worstOfItsGroup(Acting acting, Demand.Combination kind, int sign) {
        Acting worst = acting;
        double most = Double.NEGATIVE_INFINITY;
        for (Acting rival : actions) {
            if (acting.excludes(rival)) {
                Term term = factored(rival, kind, sign, false);
                double effect = term == null ? 0 : sign * term.value();
                if (effect > most) {
                    most = effect;
                    worst = rival;
                }
            }
        }
        return worst.number() == acting.number();
    }

    /** The action's term in the sum, or null when it is left out. */
    private @Nullable Term factored(Acting acting, Demand.Combination kind, int sign, boolean leads) {
        Action.Category category = acting.action.category();
        double gamma = Objects.requireNonNullElse(acting.action.gamma(), factors.gamma(category, kind));
        if (category.permanent()) {
            // An own factor under 1 can only be meant for where the action helps.
            double favourable = category == Action.Category.INDIRECT ? 0 : Math.min(1, gamma);
            return GAMMA_G.numbered(acting.number())
                    .of(acting.unfavourable(sign) ? gamma : favourable)
                    .times(acting.force);
        }
        Term factor = GAMMA_Q.numbered(acting.number()).of(gamma);
        if (leads) {
            return factor.times(acting.force);
        }
        return acting.unfavourable(sign) && !acting.exceptional()
                ? factor.times(PSI_0.numbered(acting.number()).of(LoadFactors.psi0(category)))
                        .times(acting.force)
                : null;
    }
}
