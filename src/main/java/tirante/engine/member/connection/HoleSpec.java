package tirante.engine.member.connection;

import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/**
 * The kind of the bolt holes.
 *
 * @param diameter is the real diameter, or a slot's width, when it is not the table's
 */
public record HoleSpec(Kind kind, boolean drilled, @Nullable Double diameter) {
    public static final HoleSpec STANDARD = new HoleSpec(Kind.STANDARD, false, null);

    /** Slots lie across the force or along it. */
    public enum Kind implements Keyed {
        STANDARD,
        OVERSIZE,
        SHORT_SLOT_ACROSS,
        SHORT_SLOT_ALONG,
        LONG_SLOT_ACROSS,
        LONG_SLOT_ALONG;

        public boolean slotAcross() {
            return this == SHORT_SLOT_ACROSS || this == LONG_SLOT_ACROSS;
        }

        public boolean slotAlong() {
            return this == SHORT_SLOT_ALONG || this == LONG_SLOT_ALONG;
        }

        public boolean longSlot() {
            return this == LONG_SLOT_ACROSS || this == LONG_SLOT_ALONG;
        }

        public Message label() {
            return Message.of("hole." + key());
        }
    }
}
