package tirante.engine.joint;

import tirante.engine.member.connection.Hole;

/** The real size of a hole or slot, along and across the force, in mm. */
public record HoleSize(double along, double across) {
    /** Returns the steel left between two such holes; negative when they overlap. */
    public double clearBetween(Hole first, Hole second) {
        double width = Math.min(along, across);
        double dx = Math.max(0, Math.abs(first.x() - second.x()) - (along - width));
        double dy = Math.max(0, Math.abs(first.y() - second.y()) - (across - width));
        return Math.sqrt(dx * dx + dy * dy) - width;
    }
}
