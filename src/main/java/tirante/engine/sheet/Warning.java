package tirante.engine.sheet;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * Something that the engineer should look at, although it fails no check.
 *
 * @param id a {@link Cause}, or the {@link CheckId} of a check with a limit or a condition that warns
 * @param finding the sentence, without the name of its check
 */
public record Warning(Keyed id, Message finding) {
    /** Returns the sentence as it stands alone, after the name of its check if it has one. */
    public Message message() {
        return id instanceof CheckId check ? Message.of("fact.named-value", check.label(), finding) : finding;
    }
    /** A warning that is no check's outcome. Its sentence is the message {@code note.<key>}. */
    public enum Cause implements Keyed {
        OWN_PROPERTY_DIFFERS,
        COLD_FORMED,
        TUBE_STEEL,
        WIDE_GAP,
        SHORT_LENGTH,
        CLOSE_BRACES,
        CLOSE_SPACERS,
        PRETENSIONED_SHAPE,
        GIVEN_COMBINATION,
        GROUPED_PERMANENT,
        GROUPED_UNLIKE,
        WINDS_ADDED,
        LOW_GAMMA,
        SHORT_TRIBUTARY,
        LOW_SERVICE_FORCE,
        SLACK,
        OWN_LIMIT,
        OWN_COMPRESSION_LIMIT,
        ECCENTRIC_STRUT,
        END_BOLTS_NOT_PRETENSIONED,
        OWN_CT,
        OWN_LENGTH,
        BOLT_NOT_MADE,
        FEW_BOLTS_IN_ELEMENT,
        LONG_JOINT,
        PAST_MIDDLE,
        FILLERS,
        THICK_GUSSET,
        SHORT_FREE_LENGTH,
        GUSSET_BETWEEN_FLANGES,
        LOOSE_SLOT,
        NARROW_SLOT
    }
}
