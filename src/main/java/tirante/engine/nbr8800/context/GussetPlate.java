package tirante.engine.nbr8800.context;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term.Variable;

/**
 * The gusset, as the sheet names it.
 *
 * @param end from its edge to its first bolt, in mm
 * @param freeLength from the Whitmore section to its supported edge, in mm
 */
public record GussetPlate(
        Variable t,
        @Nullable Variable width,
        @Nullable Double end,
        Variable fy,
        Variable fu,
        @Nullable Double freeLength,
        boolean sways) {

    public static final String END_FIELD = "connection.gusset.end";

    public @Nullable Double knownWidth() {
        return width == null ? null : width.value();
    }
}
