package tirante.engine.member.connection;

/** A point of a flat element, in mm: x from the member's end along the force, and y across it. */
public record Hole(double x, double y) {}
