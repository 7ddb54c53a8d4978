package tirante.engine.truss;

import tirante.engine.text.Keyed;

/** The directions in which a support holds its node. Every support also holds it out of plane. */
public enum TrussSupport implements Keyed {
    X,
    Y,
    XY;

    public boolean holdsX() {
        return this != Y;
    }

    public boolean holdsY() {
        return this != X;
    }
}
