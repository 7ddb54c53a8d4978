package tirante.account;

import java.util.UUID;

/** That someone showed their password. It holds until their epoch rises, at a new password or when they are disabled. */
public record Proof(UUID person, int epoch) {}
