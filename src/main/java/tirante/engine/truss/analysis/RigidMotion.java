package tirante.engine.truss.analysis;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussSupport;

/** Finds a connected part of a truss that its supports leave free to slide or turn as a whole. */
final class RigidMotion {
    private RigidMotion() {}

    /** Throws a {@link MechanismException} for the first such part. A bar with no stiffness joins nothing. */
    static void refuse(Truss truss, NumberedTruss numbered, double[] stiffness) {
        int[] parents = IntStream.range(0, numbered.nodeCount).toArray();
        double[] longestBar = new double[numbered.nodeCount];
        for (int bar = 0; bar < numbered.barCount; bar++) {
            if (stiffness[bar] > 0) {
                int first = root(parents, numbered.from[bar]);
                int second = root(parents, numbered.to[bar]);
                parents[second] = first;
                longestBar[first] = Math.max(numbered.length[bar], Math.max(longestBar[first], longestBar[second]));
            }
        }
        Map<Integer, List<String>> parts = new LinkedHashMap<>();
        for (int node = 0; node < numbered.nodeCount; node++) {
            parts.computeIfAbsent(root(parents, node), root -> new ArrayList<>())
                    .add(numbered.names.get(node));
        }
        parts.forEach((root, nodes) -> {
            UnaryOperator<PlaneVector> motion = freeMotion(truss, nodes, longestBar[root]);
            if (motion != null) {
                Map<String, PlaneVector> moved = new HashMap<>();
                nodes.forEach(node -> moved.put(node, motion.apply(truss.position(node))));
                throw new MechanismException(Mechanism.of(Mechanism.Cause.SUPPORTS, numbered, numbered.vector(moved)));
            }
        });
    }

    /** Returns the displacement at each position, or null when the supports hold the part. */
    private static @Nullable UnaryOperator<PlaneVector> freeMotion(Truss truss, List<String> nodes, double longestBar) {
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        DoubleSummaryStatistics stations = new DoubleSummaryStatistics();
        for (String node : nodes) {
            TrussSupport support = truss.supports().get(node);
            if (support != null && support.holdsX()) {
                levels.accept(truss.position(node).y());
            }
            if (support != null && support.holdsY()) {
                stations.accept(truss.position(node).x());
            }
        }
        if (stations.getCount() == 0) {
            return position -> new PlaneVector(0, -1);
        }
        if (levels.getCount() == 0) {
            return position -> new PlaneVector(1, 0);
        }
        // Reactions whose lines all pass through one point cannot stop a turn about it.
        double leverArm = Math.max(levels.getMax() - levels.getMin(), stations.getMax() - stations.getMin());
        return leverArm * Distortion.GREATEST_AMPLIFICATION < longestBar
                ? position -> new PlaneVector(position.y() - levels.getAverage(), stations.getAverage() - position.x())
                : null;
    }

    private static int root(int[] parents, int node) {
        int root = node;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
