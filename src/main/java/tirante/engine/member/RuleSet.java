package tirante.engine.member;

import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** The rules that a member is checked to. */
public enum RuleSet implements Keyed {
    NBR_2024("2024"),
    NBR_2008("2008"),
    /** The teaching texts use the Ct of 2024 with the bolt tables of 2008. */
    COURSE("course");

    private final String key;

    RuleSet(String key) {
        this.key = key;
    }

    @Override
    public String key() {
        return key;
    }

    public Message label() {
        return Message.of("rules." + key);
    }
}
