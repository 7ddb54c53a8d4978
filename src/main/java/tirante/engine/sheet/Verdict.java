package tirante.engine.sheet;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** How a whole sheet came out. */
public enum Verdict implements Keyed {
    PASS,
    INCOMPLETE,
    FAIL;

    static Verdict of(Status worst) {
        return switch (worst) {
            case PASS, WARNING -> PASS;
            case NO_DEMAND, NOT_CHECKED -> INCOMPLETE;
            case FAIL -> FAIL;
        };
    }

    public Message label() {
        return Message.of("verdict." + key());
    }
}
