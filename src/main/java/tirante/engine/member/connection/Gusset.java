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

    public static Gusset ofThickness(double t) {
        return new Gusset(t, null, null, null, null, true);
    }

    public Gusset withEnd(double other) {
        return new Gusset(t, steel, other, width, freeLength, sways);
    }

    public Gusset withPlate(double thickness, @Nullable Steel grade) {
        return new Gusset(thickness, grade, end, width, freeLength, sways);
    }

    public Gusset withWidth(double other) {
        return new Gusset(t, steel, end, other, freeLength, sways);
    }

    public Gusset withFreeLength(double other) {
        return new Gusset(t, steel, end, width, other, sways);
    }
}
