package tirante.engine.member;

import java.util.List;

/**
 * A hole along the member that takes no bolt, placed as a bolt hole is.
 *
 * @param width is its size across the force
 * @param inFlanges says whether it is in each flange of a channel, an I or a tee, and not in the web
 */
public record Opening(double x, double y, double width, boolean inFlanges) {
    /** Returns the openings that a straight cut through this one meets in its element, itself included. */
    public List<Opening> cutWith(List<Opening> all) {
        return all.stream()
                .filter(other -> other.inFlanges == inFlanges && Math.abs(other.x - x) < (other.width + width) / 2)
                .toList();
    }
}
