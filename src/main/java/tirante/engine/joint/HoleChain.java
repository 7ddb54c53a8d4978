package tirante.engine.joint;

import java.util.List;
import tirante.engine.member.connection.Hole;

/**
 * Holes that a tear joins.
 *
 * @param holes in increasing y
 * @param loss the width that it takes from the element: its holes, less s²/(4g) for each diagonal
 * @param boltsAhead the bolts between it and the body of the member, where they are counted
 */
public record HoleChain(List<Hole> holes, double loss, int boltsAhead) {
    /** Returns the width that a diagonal gives back. */
    static double diagonal(Hole from, Hole to) {
        double stagger = to.x() - from.x();
        return stagger * stagger / (4 * (to.y() - from.y()));
    }
}
