package tirante.app.teaching.variant;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** What may differ between the variants of an exercise. Examples store the keys. */
public enum VariedDatum implements Keyed {
    LOADS,
    /** The loads are set so that about half the variants pass. Without it, each passes or fails as the example does. */
    VERDICT,
    /** The thickness, or the weight within one nominal size. */
    SECTION,
    STEEL,
    LENGTH,
    /** The pitch of the bolts, the length of the welds, or the distance from a single bolt or a pin to the edge. */
    JOINT;

    public Message label() {
        return Message.of("variant.datum." + key());
    }
}
