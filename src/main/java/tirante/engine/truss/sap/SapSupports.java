package tirante.engine.truss.sap;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tirante.engine.truss.TrussSupport;

/** The supports and braced nodes that a model's restraints amount to in its plane. */
final class SapSupports {
    private static final String SPRINGS = "JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED";

    /** A direction is held when the restraints cover all but this share of it, and free when they cover no more. */
    private static final double TRACE = 1e-4;

    private final SapGeometry geometry;
    private final SapNotes notes;
    private final Map<String, TrussSupport> supports = new LinkedHashMap<>();
    private final Set<String> braced = new LinkedHashSet<>();

    /** Reads the restraints. Springs count as rigid supports if {@code rigidSprings}, and are otherwise left out. */
    SapSupports(SapTables tables, SapGeometry geometry, boolean rigidSprings, SapNotes notes) {
        this.geometry = geometry;
        this.notes = notes;
        Map<String, Set<SpaceVector>> held = new LinkedHashMap<>();
        for (SapRow row : tables.rows("JOINT RESTRAINT ASSIGNMENTS")) {
            String joint = geometry.joint(row, "Joint");
            List<SpaceVector> axes = geometry.axesOf(joint);
            held.put(joint, chosen(axes, "U", key -> row.flag(key, false)));
            if (cover(
                            chosen(axes, "R", key -> row.flag(key, false)),
                            geometry.plane().normal())
                    > TRACE) {
                notes.about(joint, "fixed-supports");
            }
            if (!axes.equals(SpaceVector.GLOBAL_AXES)) {
                notes.about(joint, "joint-axes");
            }
        }
        Map<String, Set<SpaceVector>> restrained = Map.copyOf(held);
        for (SapRow row : tables.rows(SPRINGS)) {
            String joint = geometry.joint(row, "Joint");
            notes.about(joint, rigidSprings ? "springs-rigid" : "springs-left-out");
            if (rigidSprings) {
                Set<SpaceVector> directions = chosen(geometry.axesOf(joint), "U", key -> row.number(key, 0) > 0);
                directions.addAll(held.getOrDefault(joint, Set.of()));
                held.put(joint, directions);
            }
        }
        held.forEach((joint, directions) -> {
            if (geometry.isConnected(joint)) {
                add(
                        joint,
                        directions,
                        cover(
                                restrained.getOrDefault(joint, Set.of()),
                                geometry.plane().normal()));
            }
        });
        noteLockedDirections(tables);
    }

    static boolean hasSprings(SapTables tables) {
        return tables.size(SPRINGS) > 0;
    }

    Map<String, TrussSupport> supports() {
        return supports;
    }

    Set<String> braced() {
        return braced;
    }

    private void add(String joint, Set<SpaceVector> directions, double outOfPlane) {
        double alongX = cover(directions, geometry.plane().x());
        double alongY = cover(directions, geometry.plane().y());
        boolean x = alongX > 1 - TRACE;
        boolean y = alongY > 1 - TRACE;
        if ((!x && alongX > TRACE) || (!y && alongY > TRACE)) {
            notes.about(joint, "skew-supports");
        }
        if (!x && !y && alongX + alongY > 1 - TRACE) {
            // It is a roller on a slope, which the document cannot state.
            x = alongX > alongY;
            y = !x;
        }
        if (x || y) {
            supports.put(joint, x && y ? TrussSupport.XY : x ? TrussSupport.X : TrussSupport.Y);
        } else if (outOfPlane > 1 - TRACE) {
            braced.add(joint);
        }
    }

    /** A model can lock a direction for all its joints. Across the plane that is how a plane analysis is asked for. */
    private void noteLockedDirections(SapTables tables) {
        for (SapRow row : tables.rows("ACTIVE DEGREES OF FREEDOM")) {
            Map.of("UX", SpaceVector.X, "UY", SpaceVector.Y, "UZ", SpaceVector.Z).entrySet().stream()
                    .filter(axis -> !row.flag(axis.getKey(), true)
                            && geometry.plane().project(axis.getValue()).length() > ModelPlane.SQUARE)
                    .map(Map.Entry::getKey)
                    .sorted()
                    .forEach(key -> notes.about(key, "locked"));
        }
    }

    /** Returns the axes whose field, such as U1 to U3, meets a test. */
    private static Set<SpaceVector> chosen(List<SpaceVector> axes, String prefix, Predicate<String> test) {
        return IntStream.range(0, axes.size())
                .filter(i -> test.test(prefix + (i + 1)))
                .mapToObj(axes::get)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Returns the share of a unit direction that lies along the axes, from 0 to 1. */
    private static double cover(Set<SpaceVector> axes, SpaceVector direction) {
        return axes.stream()
                .mapToDouble(axis -> Math.pow(axis.dot(direction), 2))
                .sum();
    }
}
