package tirante.app.account.team;

import java.util.Locale;

/** What someone may do in a team. Each role includes those before it. */
public enum Role {
    /** Reads projects and downloads memos. */
    VIEWER,
    /** Also changes projects, and issues and checks memos. */
    ENGINEER,
    /** Also invites and removes people, and sets their roles. */
    OWNER;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    /** The bundle key of its name. */
    public String key() {
        return "account.role." + name().toLowerCase(Locale.ROOT);
    }
}
