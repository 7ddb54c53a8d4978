package tirante.engine.nbr8800.actions;

import java.util.List;
import java.util.function.BiPredicate;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.load.Action;
import tirante.engine.member.load.Demand;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Message;

/** Warns of actions that are combined as they were given, but that the engineer may not have meant so. */
final class DoubtfulActions {

    /** A tributary length under this many mm was probably typed in metres. */
    private static final double SHORTEST_TRIBUTARY = 50;

    private DoubtfulActions() {}

    static void warn(SheetWriter sheet, LoadCombinations combinations) {
        List<ActionForce> actions = combinations.actions();
        for (ActionForce action : actions) {
            Action given = action.action();
            if (action.isPermanent() && given.group() != null) {
                sheet.warning(Warning.Cause.GROUPED_PERMANENT, name(action), given.group());
            }
            if (given.load() instanceof Action.Line line && line.tributary() < SHORTEST_TRIBUTARY) {
                sheet.warning(Warning.Cause.SHORT_TRIBUTARY, name(action), line.tributary());
            }
            lowGamma(sheet, combinations, action);
        }
        pair(
                sheet,
                actions,
                Warning.Cause.WINDS_ADDED,
                (first, second) -> isWind(first) && isWind(second) && !first.excludes(second));
        pair(
                sheet,
                actions,
                Warning.Cause.GROUPED_UNLIKE,
                (first, second) -> first.excludes(second) && isWind(first) != isWind(second));
    }

    /** An own factor matters only where the action adds to a force that the member does get. */
    private static void lowGamma(SheetWriter sheet, LoadCombinations combinations, ActionForce action) {
        Double own = action.action().gamma();
        double tabled = combinations.factors().gamma(action.action().category(), Demand.Combination.NORMAL);
        if (own == null || Tolerance.atLeast(own, tabled)) {
            return;
        }
        for (Sign sign : Sign.values()) {
            double shortfall = (tabled - own) * sign.of(action.force().value());
            if (shortfall > 0 && sign.of(combinations.extreme(sign).force().value()) + shortfall > 0) {
                sheet.warning(Warning.Cause.LOW_GAMMA, name(action), own, tabled);
            }
        }
    }

    /** Warns of the first two ordinary variable actions of one sign that meet the test. Opposite ones never add. */
    private static void pair(
            SheetWriter sheet,
            List<ActionForce> actions,
            Warning.Cause cause,
            BiPredicate<ActionForce, ActionForce> test) {
        for (int i = 0; i < actions.size(); i++) {
            for (ActionForce second : actions.subList(i + 1, actions.size())) {
                ActionForce first = actions.get(i);
                if (isOrdinary(first)
                        && isOrdinary(second)
                        && first.force().value() * second.force().value() > 0
                        && test.test(first, second)) {
                    sheet.warning(cause, name(first), name(second));
                    return;
                }
            }
        }
    }

    private static boolean isOrdinary(ActionForce action) {
        return !action.isPermanent() && !action.isExceptional() && !action.isOfConstruction();
    }

    private static boolean isWind(ActionForce action) {
        return action.action().category() == Action.Category.WIND;
    }

    private static Message name(ActionForce action) {
        String name = action.action().name();
        return name == null ? Message.of("fact.action-number", action.number()) : Message.of("fact.quoted", name);
    }
}
