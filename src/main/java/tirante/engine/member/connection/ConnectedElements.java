package tirante.engine.member.connection;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** The elements of a section that a connection holds. */
public enum ConnectedElements implements Keyed {
    LEG,
    BOTH_LEGS,
    WEB,
    FLANGES,
    ALL,
    SLOT,
    SIDE_PLATES;

    public Message label() {
        return Message.of("through." + key());
    }
}
