package tirante.engine.truss;

/** A position, a displacement or a force in the plane of a truss, with y up. */
public record PlaneVector(double x, double y) {
    public static final PlaneVector ZERO = new PlaneVector(0, 0);

    public PlaneVector plus(PlaneVector other) {
        return new PlaneVector(x + other.x, y + other.y);
    }

    public PlaneVector minus(PlaneVector other) {
        return new PlaneVector(x - other.x, y - other.y);
    }

    public PlaneVector times(double factor) {
        return new PlaneVector(x * factor, y * factor);
    }

    public double dot(PlaneVector other) {
        return x * other.x + y * other.y;
    }

    public double cross(PlaneVector other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** Returns the angle between the two directions, in degrees from 0 to 180. */
    public double angleTo(PlaneVector other) {
        return Math.toDegrees(Math.atan2(Math.abs(cross(other)), dot(other)));
    }

    /** Rounds to six decimals, so that a computed document does not show 1999.9999999999998. */
    public PlaneVector rounded() {
        return new PlaneVector(Math.rint(x * 1e6) / 1e6 + 0.0, Math.rint(y * 1e6) / 1e6 + 0.0);
    }
}
