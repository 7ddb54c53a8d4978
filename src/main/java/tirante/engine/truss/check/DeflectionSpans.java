package tirante.engine.truss.check;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;

/**
 * The span that limits the deflection at each place along a truss: the horizontal distance between the vertical
 * supports on either side, or twice the length of a cantilever.
 */
final class DeflectionSpans {
    private final @Nullable Double ownSpan;

    /** The spans, by the x at which each ends. */
    private final NavigableMap<Double, Double> spans = new TreeMap<>();

    private final double shortest;

    DeflectionSpans(Truss truss) {
        ownSpan = truss.options().deflectionSpan();
        NavigableSet<Double> stations = new TreeSet<>();
        truss.supports().forEach((node, support) -> {
            if (support.holdsY()) {
                stations.add(truss.position(node).x());
            }
        });
        DoubleSummaryStatistics width = truss.extent(PlaneVector::x);
        for (double station : stations) {
            Double previous = stations.lower(station);
            spans.put(station, previous == null ? 2 * (station - width.getMin()) : station - previous);
        }
        spans.put(Double.POSITIVE_INFINITY, 2 * (width.getMax() - stations.last()));
        // A stub of an overhang, or the gap between the feet of a trussed column, is no span: its nodes sink only as
        // the bars under them shorten.
        DoubleSummaryStatistics levels = truss.extent(PlaneVector::y);
        double height = levels.getMax() - levels.getMin();
        double longest = Collections.max(spans.values());
        shortest = longest > 0 ? Math.min(height, longest) : height;
    }

    /** A node right over a support belongs to the longer of the spans beside it. */
    double at(double x) {
        if (ownSpan != null) {
            return ownSpan;
        }
        double left = Objects.requireNonNull(spans.ceilingEntry(x)).getValue();
        double right = Objects.requireNonNull(spans.higherEntry(x)).getValue();
        return Math.max(shortest, Math.max(left, right));
    }
}
