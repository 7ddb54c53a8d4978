package tirante.engine.sheet;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * Something that the engineer should look at, although it fails no check.
 *
 * @param id a {@link Cause}, or the {@link CheckId} of a check whose status is a warning
 */
public record Warning(Keyed id, Message message) {
    /** A warning that is no check's outcome. Its sentence is the message {@code note.<key>}. */
    public enum Cause implements Keyed {
        OWN_PROPERTY_DIFFERS,
        GIVEN_COMBINATION,
        OWN_LIMIT,
        OWN_CT,
        OWN_LENGTH,
        OFF_AXIS,
        LONG_JOINT,
        FILLERS,
        WHITMORE_WIDTH
    }
}
