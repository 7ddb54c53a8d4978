package tirante.engine.design;

import java.util.Objects;
import tirante.engine.formula.Term;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.load.Demand;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.ValueKey;

/** Calls the engine for a search, and stops the search when its budget is spent. */
public final class SearchBudget {
    /** A check costs one more unit for each so many listed holes, openings and actions. */
    private static final int ITEMS_PER_UNIT = 4;

    private long left;
    private int checks;

    /** Thrown when the search has spent its budget. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    public SearchBudget(long units) {
        left = units;
    }

    public int checks() {
        return checks;
    }

    /** Checks a member with {@link Nbr8800#check(Member)}, and charges the budget for it. */
    public Calculation check(Member member) {
        if (left <= 0) {
            throw new Exhausted();
        }
        int items = member.openings().size();
        if (member.demand() instanceof Demand.Actions actions) {
            items += actions.actions().size() * actions.actions().size() / ITEMS_PER_UNIT;
        }
        if (member.connection() instanceof Bolted bolted) {
            items += bolted.pattern().count();
        }
        left -= 1 + items / ITEMS_PER_UNIT;
        checks++;
        return Nbr8800.check(member);
    }

    /** Checks a pair again with the fewest spacers that its components need, if it has fewer. */
    public Calculation withLeastSpacers(Calculation calculation) {
        Member member = calculation.member();
        int least = leastSpacers(calculation);
        return least > Objects.requireNonNullElse(member.span().spacers(), 0) && least <= Limits.SPACERS
                ? check(member.withSpan(member.span().withSpacers(least)))
                : calculation;
    }

    /** Returns the fewest spacers that the slenderness of the components allows, or 0 where it has no say. */
    public static int leastSpacers(Calculation calculation) {
        Term.Variable least = calculation.sheet().value(ValueKey.LEAST_SPACERS);
        return least == null ? 0 : (int) least.value();
    }
}
