package tirante.engine.member.load;

import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * One characteristic action.
 *
 * @param gamma is the engineer's own factor for an unfavourable action. Under 1, it also holds for a favourable one
 * @param group names a set of actions that never act together
 */
public record Action(
        @Nullable String name,
        Category category,
        Load load,
        @Nullable Double gamma,
        @Nullable String group) {

    /** How the action reaches the member. */
    public sealed interface Load {}

    /** A force in kN. */
    public record Point(double force) implements Load {}

    /** A load in kN/m on a tributary length in mm. */
    public record Line(double line, double tributary) implements Load {}

    /** The permanent categories, then the variable ones. */
    public enum Category implements Keyed {
        STEEL,
        PRECAST,
        INDUSTRIALISED,
        CAST_IN_PLACE,
        INDUSTRIALISED_WITH_ADDITIONS,
        GENERAL,
        EQUIPMENT,
        INDIRECT,
        RESIDENTIAL,
        COMMERCIAL,
        STORAGE,
        ROOF,
        FOOTBRIDGE,
        CRANE,
        WIND,
        TEMPERATURE,
        /** It acts only in the special combination. */
        CONSTRUCTION,
        EXCEPTIONAL;

        public boolean permanent() {
            return compareTo(INDIRECT) <= 0;
        }

        public Message label() {
            return Message.of("category." + key());
        }
    }
}
