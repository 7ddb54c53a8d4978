package tirante.app.account;

import java.util.UUID;

/**
 * Someone with an account, as read from the database for this request. A controller takes one as a parameter, or an
 * {@code Optional} of one on a public page.
 */
public record Person(UUID id, String name, String email, UUID ownTeam, boolean administrator, boolean instructor) {}
