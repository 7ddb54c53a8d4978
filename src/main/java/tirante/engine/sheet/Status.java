package tirante.engine.sheet;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** How one check came out, from the best to the worst. */
public enum Status implements Keyed {
    PASS,
    WARNING,
    NO_DEMAND,
    NOT_CHECKED,
    FAIL;

    public static Status passIf(boolean holds) {
        return holds ? PASS : FAIL;
    }

    public Status worst(Status other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Message label() {
        return Message.of("status." + key());
    }
}
