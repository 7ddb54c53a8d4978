package tirante.engine.member.material;

import org.jspecify.annotations.Nullable;

/**
 * A steel with its strengths known, in MPa.
 *
 * @param name is the catalogue's, or null for the user's own steel
 */
public record Material(@Nullable String name, double fy, double fu) {}
