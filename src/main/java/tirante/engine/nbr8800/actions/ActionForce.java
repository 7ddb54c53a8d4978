package tirante.engine.nbr8800.actions;

import static tirante.engine.nbr8800.context.Symbols.LINE_LOAD;
import static tirante.engine.nbr8800.context.Symbols.PERMANENT;
import static tirante.engine.nbr8800.context.Symbols.TRIBUTARY;
import static tirante.engine.nbr8800.context.Symbols.VARIABLE;

import java.util.EnumSet;
import java.util.Set;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Units;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.sheet.Sign;

/**
 * An action with its characteristic force in the member, in N and with tension positive.
 *
 * @param formula how the force follows from the action; a constant where the document gives the force itself
 * @param force the same value, as G or Q with the action's number
 */
public record ActionForce(Action action, Term formula, Variable force) {
    private static final double HANGER_INCREASE = 1.33;
    private static final Set<Action.Category> GRAVITY_LOADS =
            EnumSet.range(Action.Category.RESIDENTIAL, Action.Category.CRANE);

    static ActionForce of(Demand.Actions demand, int place) {
        Action action = demand.actions().get(place);
        Term force = action.load() instanceof Action.Line line
                ? LINE_LOAD.of(line.line()).times(TRIBUTARY.of(line.tributary()))
                : new Term.Constant(((Action.Point) action.load()).force() * Units.KILONEWTON, Quantity.FORCE);
        if (demand.hanger() && GRAVITY_LOADS.contains(action.category())) {
            force = Term.number(HANGER_INCREASE).times(force);
        }
        Symbol symbol = action.category().permanent() ? PERMANENT : VARIABLE;
        return new ActionForce(
                action,
                force,
                symbol.numbered(place + 1, demand.rankInKind(place))
                        .named(action.name())
                        .of(force.value()));
    }

    /** Returns its place in the document's list of actions, counted from 1. */
    public int number() {
        return force.symbol().index();
    }

    boolean isPermanent() {
        return action.category().permanent();
    }

    boolean isExceptional() {
        return action.category() == Action.Category.EXCEPTIONAL;
    }

    boolean isOfConstruction() {
        return action.category() == Action.Category.CONSTRUCTION;
    }

    boolean isUnfavourable(Sign sign) {
        return sign.of(force.value()) > 0;
    }

    /** Whether the two are of one group, and so never act together. */
    boolean excludes(ActionForce other) {
        return action.group() != null && action.group().equals(other.action.group());
    }

    /** Returns a factor under this action's number, such as γq,2. */
    Variable factor(Symbol symbol, double value) {
        return symbol.numbered(number(), force.symbol().printedIndex()).of(value);
    }
}
