package tirante.engine.member;

/**
 * A hole along the member that takes no bolt, placed as a bolt hole is.
 *
 * @param width is its size across the force
 * @param inFlanges says whether it is in each flange of a channel, an I or a tee, and not in the web
 */
public record Opening(double x, double y, double width, boolean inFlanges) {}
