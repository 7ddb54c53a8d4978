package tirante.engine.sheet;

/** The direction of an axial force. */
public enum Sign {
    TENSION,
    COMPRESSION;

    /** Converts a force whose tension is positive into one that is positive in this direction. */
    public double of(double force) {
        return this == TENSION ? force : -force;
    }
}
