package tirante.engine.member.connection;

import org.jspecify.annotations.Nullable;
import tirante.engine.member.material.Steel;

/**
 * The plate that the member is joined to. Each flange, leg or side that is connected has one.
 *
 * @param steel is the member's unless given
 * @param end runs from the plate's edge to its first bolt, which is the member's innermost
 * @param width lies across the force, centred on the bolts or welds
 * @param freeLength runs along the force from the Whitmore section to the plate's supported edge
 * @param sways says whether the plate can move sideways as it buckles
 */
public record Gusset(
        double t,
        @Nullable Steel steel,
        @Nullable Double end,
        @Nullable Double width,
        @Nullable Double freeLength,
        boolean sways) {

    /** Makes a gusset whose free length is not known. */
    public Gusset(double t, @Nullable Steel steel, @Nullable Double end, @Nullable Double width) {
        this(t, steel, end, width, null, true);
    }

    public static Gusset ofThickness(double t) {
        return new Gusset(t, null, null, null);
    }

    public Gusset withEnd(double other) {
        return new Gusset(t, steel, other, width, freeLength, sways);
    }
}
