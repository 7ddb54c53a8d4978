package tirante.engine.member.material;

import org.jspecify.annotations.Nullable;

/**
 * A steel with its strengths known, in MPa.
 *
 * @param name is the catalogue's, or null for the user's own steel
 * @param guaranteed is false for a steel sold by its chemistry alone, whose strengths are estimates
 * @param tubeSteel is true for a steel made only as tubes, from which no gusset is cut
 */
public record Material(@Nullable String name, double fy, double fu, boolean guaranteed, boolean tubeSteel) {
    /** Every structural steel has this E, in MPa. */
    public static final double ELASTIC_MODULUS = 200_000;

    /** Returns the user's own steel, for whose strengths the user answers. */
    public static Material own(double fy, double fu) {
        return new Material(null, fy, fu, true, false);
    }
}
