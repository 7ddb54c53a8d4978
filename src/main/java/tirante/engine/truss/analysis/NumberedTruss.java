package tirante.engine.truss.analysis;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;

/**
 * A truss's geometry by numbers, which are the places of its nodes and bars in the document. A vector of loads or
 * displacements holds x of node n at 2n, and y at 2n + 1.
 */
final class NumberedTruss {
    final List<String> names;
    final int nodeCount;
    final int barCount;
    final int[] from;
    final int[] to;
    final double[] length;
    final double[] cos;
    final double[] sin;

    /** Whether a support holds each entry of a vector. */
    final boolean[] held;

    private final Map<String, Integer> numbers = new HashMap<>();

    NumberedTruss(Truss truss) {
        names = List.copyOf(truss.nodes().keySet());
        names.forEach(name -> numbers.put(name, numbers.size()));
        nodeCount = names.size();
        barCount = truss.bars().size();
        from = new int[barCount];
        to = new int[barCount];
        length = new double[barCount];
        cos = new double[barCount];
        sin = new double[barCount];
        held = new boolean[2 * nodeCount];
        for (int i = 0; i < barCount; i++) {
            TrussBar bar = truss.bars().get(i);
            PlaneVector axis = truss.axis(bar);
            from[i] = number(bar.from());
            to[i] = number(bar.to());
            length[i] = axis.length();
            cos[i] = axis.x() / length[i];
            sin[i] = axis.y() / length[i];
        }
        truss.supports().forEach((node, support) -> {
            held[2 * number(node)] = support.holdsX();
            held[2 * number(node) + 1] = support.holdsY();
        });
    }

    int number(String node) {
        return Objects.requireNonNull(numbers.get(node), node);
    }

    double[] vector(Map<String, PlaneVector> byNode) {
        double[] vector = new double[2 * nodeCount];
        byNode.forEach((node, value) -> {
            vector[2 * number(node)] = value.x();
            vector[2 * number(node) + 1] = value.y();
        });
        return vector;
    }

    Map<String, PlaneVector> byNode(double[] vector) {
        Map<String, PlaneVector> byNode = new LinkedHashMap<>();
        for (int node = 0; node < nodeCount; node++) {
            byNode.put(names.get(node), new PlaneVector(vector[2 * node], vector[2 * node + 1]));
        }
        return Collections.unmodifiableMap(byNode);
    }

    double elongation(int bar, double[] displacements) {
        return along(bar, displacements, cos[bar], sin[bar]);
    }

    /** Returns how far a bar turns anticlockwise, in radians. */
    double rotation(int bar, double[] displacements) {
        return along(bar, displacements, -sin[bar], cos[bar]) / length[bar];
    }

    /** Adds a force to a bar's second node, and its opposite to the first. */
    void addOpposed(int bar, double x, double y, double[] loads) {
        loads[2 * to[bar]] += x;
        loads[2 * to[bar] + 1] += y;
        loads[2 * from[bar]] -= x;
        loads[2 * from[bar] + 1] -= y;
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    private double along(int bar, double[] displacements, double x, double y) {
        return (displacements[2 * to[bar]] - displacements[2 * from[bar]]) * x
                + (displacements[2 * to[bar] + 1] - displacements[2 * from[bar] + 1]) * y;
    }
}
