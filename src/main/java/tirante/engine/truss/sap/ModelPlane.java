package tirante.engine.truss.sap;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.truss.PlaneVector;

/** The plane that a model lies in, with the truss's axes: x is level, and y is up or else up the slope. */
record ModelPlane(SpaceVector x, SpaceVector y) {
    /** A joint may be off the plane by this many mm, since coordinates are typed rounded. */
    private static final double FLAT = 2;

    /** A direction with a component under this is square to that axis. */
    static final double SQUARE = 1e-3;

    /** Fits a plane to the joints, or refuses the model and names the joint that is furthest off. */
    static ModelPlane of(Map<String, SpaceVector> joints) {
        Collection<SpaceVector> points = joints.values();
        SpaceVector first = points.iterator().next();
        SpaceVector origin = furthest(points, point -> point.minus(first).length());
        SpaceVector along = furthest(points, point -> point.minus(origin).length())
                .minus(origin)
                .unit();
        SpaceVector across = along.cross(
                furthest(points, point -> along.cross(point.minus(origin)).length())
                        .minus(origin));
        // The global planes are tried first, so that their coordinates come through unchanged.
        List<SpaceVector> normals = new ArrayList<>(List.of(SpaceVector.Y, SpaceVector.X));
        SpaceVector level = furthest(
                        points,
                        point -> SpaceVector.Z.cross(point.minus(origin)).length())
                .minus(origin);
        Stream.of(SpaceVector.Z.cross(level), SpaceVector.Z, across)
                .filter(normal -> normal.length() > 0)
                .forEach(normal -> normals.add(normal.unit()));
        for (SpaceVector normal : normals) {
            if (points.stream().allMatch(point -> Math.abs(point.minus(origin).dot(normal)) <= FLAT)) {
                return withNormal(normal);
            }
        }
        throw notPlane(joints, normals);
    }

    SpaceVector normal() {
        return x.cross(y);
    }

    boolean isVertical() {
        return Math.abs(normal().z()) < SQUARE;
    }

    PlaneVector project(SpaceVector vector) {
        return new PlaneVector(vector.dot(x), vector.dot(y));
    }

    /** Returns the name of a global axis, or else the components of a direction. */
    static Message describe(SpaceVector axis) {
        for (int i = 0; i < SpaceVector.GLOBAL_AXES.size(); i++) {
            if (axis.minus(SpaceVector.GLOBAL_AXES.get(i)).length() < SQUARE) {
                return Message.of("truss.names", "XYZ".substring(i, i + 1));
            }
        }
        return Message.of("truss.sap.direction", axis.x(), axis.y(), axis.z());
    }

    private static ModelPlane withNormal(SpaceVector normal) {
        SpaceVector level = SpaceVector.Z.cross(normal);
        if (level.length() < SQUARE) {
            return new ModelPlane(SpaceVector.X, SpaceVector.Y);
        }
        double forward = Math.abs(level.x()) > SQUARE ? level.x() : level.y();
        SpaceVector x = level.unit().times(Math.signum(forward));
        SpaceVector y = normal.cross(x);
        return new ModelPlane(x, y.times(Math.signum(y.z())));
    }

    /** Measures from the plane that holds the most joints, so that one stray joint is the one that is named. */
    private static InvalidInputException notPlane(Map<String, SpaceVector> joints, List<SpaceVector> normals) {
        Map<String, Double> best = Map.of();
        for (SpaceVector normal : normals) {
            double[] levels =
                    joints.values().stream().mapToDouble(normal::dot).sorted().toArray();
            Map<String, Double> off = new LinkedHashMap<>();
            joints.forEach((joint, point) -> off.put(joint, Math.abs(point.dot(normal) - levels[levels.length / 2])));
            off.values().removeIf(distance -> distance <= FLAT / 2);
            best = best.isEmpty() || (!off.isEmpty() && off.size() < best.size()) ? off : best;
        }
        Map.Entry<String, Double> worst = Collections.max(best.entrySet(), Map.Entry.comparingByValue());
        return InvalidInputException.of(
                "", "truss.sap.error.not-plane", SapRow.quoted(worst.getKey()), Math.rint(worst.getValue()));
    }

    private static SpaceVector furthest(Collection<SpaceVector> points, ToDoubleFunction<SpaceVector> distance) {
        return Collections.max(points, Comparator.comparingDouble(distance));
    }
}
