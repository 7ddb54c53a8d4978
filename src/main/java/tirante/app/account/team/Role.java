package tirante.app.account.team;

import java.util.Locale;

/** What someone may do in a team. Each role includes those before it. */
public enum Role {
    /** A viewer reads projects and downloads memos. */
    VIEWER,
    /** An engineer also changes projects, and issues and checks memos. */
    ENGINEER,
    /** An owner also invites and removes people, and sets their roles. */
    OWNER;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    /** Returns the message key of the role's name. */
    public String key() {
        return "account.role." + name().toLowerCase(Locale.ROOT);
    }
}
