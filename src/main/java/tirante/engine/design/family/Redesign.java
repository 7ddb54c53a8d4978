package tirante.engine.design.family;

import java.util.List;
import java.util.Map;
import tirante.engine.design.Design;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Obstacle;
import tirante.engine.design.Reopened;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.node.ObjectNode;

/**
 * A new design for a member that exists, which keeps as much of it as it can.
 *
 * @param request the one that gave the design
 */
public record Redesign(DesignRequest request, Design design) {
    public static Redesign of(ObjectNode reopened, DesignLimits limits, int most) {
        return of(reopened, limits, most, DesignSearch.BUDGET);
    }

    /**
     * Keeps the member's gusset and line of sections if a proposal is then free of warnings. Otherwise it opens the
     * gusset, and last of all the line.
     *
     * @param reopened the member, from {@link DesignRequest#reopened} or {@link DesignRequest#jointReopened}
     */
    public static Redesign of(ObjectNode reopened, DesignLimits limits, int most, long units) {
        DesignRequest kept = DesignRequest.read(reopened).withLimits(limits);
        Redesign found = run(kept, most, units);
        ObjectNode withoutGusset = Reopened.gusset(reopened);
        // Only under common stock does the search put a gusset in the place of the one that is taken out.
        if (limits.common() && !withoutGusset.equals(reopened) && !found.isClean()) {
            found = found.or(run(DesignRequest.read(withoutGusset).withLimits(limits), most, units));
        }
        if (kept.wholeFamily()
                && limits.line() != null
                && found.design.best().isEmpty()
                && found.design.general().isEmpty()) {
            return found.or(of(reopened, limits.withLine(null), most, units));
        }
        return found;
    }

    /** Openings may fit the member's own section alone, and that is an obstacle here, not the user's error. */
    private static Redesign run(DesignRequest request, int most, long units) {
        try {
            return new Redesign(request, DesignSearch.run(request, most, units));
        } catch (InvalidInputException impossible) {
            Obstacle obstacle =
                    new Obstacle(null, null, impossible.errors().get(0).message());
            return new Redesign(
                    request, new Design(List.of(), List.of(obstacle), List.of(), List.of(), Map.of(), false, 0));
        }
    }

    private boolean isClean() {
        return design.best().isPresent() && design.unavoidable().isEmpty();
    }

    /** When neither has a proposal, the freer one tells better what stands in the way. */
    private Redesign or(Redesign freer) {
        return design.best().isEmpty() || freer.isClean() ? freer : this;
    }
}
