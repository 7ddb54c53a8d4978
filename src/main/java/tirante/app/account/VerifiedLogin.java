package tirante.app.account;

import java.util.UUID;

/**
 * Records that a person gave the right password.
 *
 * @param epoch the person's count of password changes and disablings; the login is void once the count has risen
 */
public record VerifiedLogin(UUID person, int epoch) {}
