package tirante.engine.section;

import org.jspecify.annotations.Nullable;

/**
 * What the drawings show of a strut's buckling. Lengths are in mm.
 *
 * @param mode the one that governs
 * @param lengthZ null when no mode of this member twists
 * @param shearCentre null when it was not needed, or lies on the centroid
 * @param majorAxis the angle from x to the major axis u of a single angle, in radians towards the toe of leg b
 */
public record Buckling(
        BucklingMode mode,
        double lengthX,
        double lengthY,
        @Nullable Double lengthZ,
        @Nullable Offset shearCentre,
        double majorAxis) {

    /** Distances from the centroid along x and y, both towards the heel, the back of the web or the flange. */
    public record Offset(double x, double y) {}
}
