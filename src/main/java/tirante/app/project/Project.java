package tirante.app.project;

import java.time.Instant;
import java.util.UUID;
import tirante.app.account.team.Role;
import tirante.app.account.team.Team;

/**
 * A project as one person sees it, whose role is the one in {@code team}.
 *
 * @param version a number that grows with each change of the details
 */
public record Project(
        UUID id, Team team, ProjectDetails details, int version, int memberCount, Instant changedAt, boolean deleted) {
    public String name() {
        return details.name();
    }

    public String address() {
        return "/projects/" + id;
    }

    public String addressOf(UUID member) {
        return address() + "/members/" + member;
    }

    public boolean editable() {
        return team.allows(Role.ENGINEER);
    }
}
