package tirante.engine.truss.sap;

import java.util.List;
import java.util.NavigableMap;

/**
 * A frame of the model, between two joints whose positions are in mm.
 *
 * @param stops are the joints that it is connected to, by their distance from {@code start} as a share of its length
 * @param axes are its local axes 1, 2 and 3, or none when they are set in a way that is not read
 */
record SapFrame(
        String name, SpaceVector start, SpaceVector end, NavigableMap<Double, String> stops, List<SpaceVector> axes) {

    double length() {
        return end.minus(start).length();
    }

    SpaceVector direction() {
        return end.minus(start).unit();
    }

    /** By default axis 2 points up, or along +X in a vertical frame. The angle then turns it about axis 1. */
    static List<SpaceVector> localAxes(SpaceVector direction, double angle) {
        SpaceVector level = direction.cross(SpaceVector.Z);
        SpaceVector third = level.length() < ModelPlane.SQUARE ? direction.cross(SpaceVector.X) : level;
        SpaceVector second = third.unit().cross(direction).turned(direction, angle);
        return List.of(direction, second, direction.cross(second));
    }
}
