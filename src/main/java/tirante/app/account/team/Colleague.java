package tirante.app.account.team;

import java.util.UUID;

/**
 * One of the people of a team.
 *
 * @param ownTeam whether the team was made with their account, in which case they always stay an owner
 */
public record Colleague(UUID id, String name, String email, Role role, boolean ownTeam, boolean disabled) {}
