package tirante.app.account.team;

import java.util.UUID;

/** A team, with the role that one person has in it. */
public record Team(UUID id, String name, Role role) {
    public boolean allows(Role needed) {
        return role.includes(needed);
    }
}
