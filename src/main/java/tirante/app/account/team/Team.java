package tirante.app.account.team;

import java.util.UUID;

/** A team as one of its people sees it: {@code role} is theirs. */
public record Team(UUID id, String name, Role role) {
    public boolean allows(Role needed) {
        return role.includes(needed);
    }
}
