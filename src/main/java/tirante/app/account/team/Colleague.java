package tirante.app.account.team;

import java.util.UUID;

/**
 * One of the people of a team.
 *
 * @param ownTeam whether this is the team of their own, of which they always stay an owner
 */
public record Colleague(UUID id, String name, String email, Role role, boolean ownTeam, boolean disabled) {}
