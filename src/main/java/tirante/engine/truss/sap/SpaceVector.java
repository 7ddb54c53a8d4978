package tirante.engine.truss.sap;

import java.util.List;

/** A position, a direction or a force in a model's global axes, with Z up. */
record SpaceVector(double x, double y, double z) {
    static final SpaceVector X = new SpaceVector(1, 0, 0);
    static final SpaceVector Y = new SpaceVector(0, 1, 0);
    static final SpaceVector Z = new SpaceVector(0, 0, 1);
    static final SpaceVector GRAVITY = new SpaceVector(0, 0, -1);
    static final List<SpaceVector> GLOBAL_AXES = List.of(X, Y, Z);

    SpaceVector plus(SpaceVector other) {
        return new SpaceVector(x + other.x, y + other.y, z + other.z);
    }

    SpaceVector minus(SpaceVector other) {
        return new SpaceVector(x - other.x, y - other.y, z - other.z);
    }

    SpaceVector times(double factor) {
        return new SpaceVector(x * factor, y * factor, z * factor);
    }

    double dot(SpaceVector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    SpaceVector cross(SpaceVector other) {
        return new SpaceVector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    SpaceVector unit() {
        return times(1 / length());
    }

    /** Turns this vector about a unit axis, by the right-hand rule. */
    SpaceVector turned(SpaceVector axis, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        return times(cos)
                .plus(axis.cross(this).times(Math.sin(Math.toRadians(degrees))))
                .plus(axis.times(axis.dot(this) * (1 - cos)));
    }
}
