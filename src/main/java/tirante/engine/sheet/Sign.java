package tirante.engine.sheet;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** The direction of an axial force. */
public enum Sign implements Keyed {
    TENSION,
    COMPRESSION;

    /** Converts a force whose tension is positive into one that is positive in this direction. */
    public double of(double force) {
        return this == TENSION ? force : -force;
    }

    public Message label() {
        return Message.of("sign." + key());
    }
}
