package tirante.app.account;

import java.util.UUID;

/** That someone showed their password. It holds until their epoch rises, at a new password or when they are disabled. */
public record VerifiedLogin(UUID person, int epoch) {}
