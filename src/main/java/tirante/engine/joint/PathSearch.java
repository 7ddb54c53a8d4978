package tirante.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.Hole;

/**
 * Finds the chains of holes that take most from an element. Chains run in increasing y, so this is a longest path in a
 * DAG, found in O(n²) with no chain enumerated.
 */
public final class PathSearch {
    /** Chains whose scores differ by less than this, in mm, are copies of one another. */
    private static final double DISTINCT = 1e-6;

    private final Hole[] holes;
    private final double[] widths;

    /** The last hole of a chain and the way there. */
    private record Link(
            int hole,
            double score,
            double loss,
            int ahead,
            @Nullable Link previous) {}

    /** Searches {@code unsorted}, each hole of which removes {@code width}. */
    public PathSearch(List<Hole> unsorted, ToDoubleFunction<Hole> width) {
        holes = unsorted.toArray(Hole[]::new);
        // Of equal chains the first is kept, and it should be the one nearest the body of the member.
        Arrays.sort(holes, (a, b) -> a.y() == b.y() ? Double.compare(b.x(), a.x()) : Double.compare(a.y(), b.y()));
        widths = new double[holes.length];
        Arrays.setAll(widths, i -> width.applyAsDouble(holes[i]));
    }

    /** Returns up to {@code count} chains of different loss, the greatest first. */
    public List<HoleChain> worst(int count) {
        return search(count, null, 0);
    }

    /**
     * Returns the worst chains when one with k of the n bolts ahead of it counts (width − loss)/(1 − k/n). That ratio
     * is no sum along the chain, so Dinkelbach's method finds it as a series of sums with a price on each bolt ahead.
     *
     * @param width the gross area over the thickness that the holes pass through; more than any chain's loss
     */
    public List<HoleChain> worstWithBoltsAhead(int count, double width) {
        BoltsAhead ahead = new BoltsAhead(holes);
        ToDoubleFunction<HoleChain> netWidth =
                chain -> (width - chain.loss()) / (1 - (double) chain.boltsAhead() / holes.length);
        double bound = width;
        while (true) {
            List<HoleChain> chains = new ArrayList<>(search(count, ahead, bound / holes.length));
            chains.sort(Comparator.comparingDouble(netWidth));
            double least = netWidth.applyAsDouble(chains.get(0));
            if (Tolerance.atLeast(least, bound)) {
                return chains;
            }
            bound = least;
        }
    }

    /** Returns the worst chain that goes straight across. */
    public HoleChain worstStraight() {
        Map<Double, List<Integer>> rows = new TreeMap<>(Comparator.reverseOrder());
        for (int i = 0; i < holes.length; i++) {
            rows.computeIfAbsent(holes[i].x(), x -> new ArrayList<>()).add(i);
        }
        HoleChain worst = new HoleChain(List.of(), 0, 0);
        for (List<Integer> row : rows.values()) {
            double loss = 0;
            for (int i : row) {
                loss += widths[i];
            }
            if (loss > worst.loss()) {
                worst = new HoleChain(row.stream().map(i -> holes[i]).toList(), loss, 0);
            }
        }
        return worst;
    }

    private List<HoleChain> search(int count, @Nullable BoltsAhead ahead, double price) {
        List<List<Link>> endingAt = new ArrayList<>(holes.length);
        List<Link> finished = new ArrayList<>();
        for (int to = 0; to < holes.length; to++) {
            List<Link> best = new ArrayList<>(count + 1);
            int before = ahead == null ? 0 : ahead.before(to);
            best.add(new Link(to, widths[to] - price * before, widths[to], before, null));
            for (int from = 0; holes[from].y() < holes[to].y(); from++) {
                double gain = widths[to] - HoleChain.diagonal(holes[from], holes[to]);
                int passed = ahead == null ? 0 : ahead.between(from, to);
                for (Link link : endingAt.get(from)) {
                    double score = link.score + gain - price * passed;
                    if (best.size() == count && score < best.get(count - 1).score) {
                        break;
                    }
                    keep(best, count, new Link(to, score, link.loss + gain, link.ahead + passed, link));
                }
            }
            endingAt.add(best);
            int after = ahead == null ? 0 : ahead.after(to);
            for (Link link : best) {
                keep(
                        finished,
                        count,
                        new Link(to, link.score - price * after, link.loss, link.ahead + after, link.previous));
            }
        }
        return finished.stream().map(this::chain).toList();
    }

    /** Keeps {@code best} to its {@code count} greatest distinct scores, in order. */
    private static void keep(List<Link> best, int count, Link candidate) {
        int place = 0;
        while (place < best.size() && best.get(place).score > candidate.score + DISTINCT) {
            place++;
        }
        if (place == best.size() || best.get(place).score < candidate.score - DISTINCT) {
            best.add(place, candidate);
            if (best.size() > count) {
                best.remove(count);
            }
        }
    }

    private HoleChain chain(Link last) {
        List<Hole> chain = new ArrayList<>();
        for (Link link = last; link != null; link = link.previous) {
            chain.add(holes[link.hole]);
        }
        Collections.reverse(chain);
        return new HoleChain(List.copyOf(chain), last.loss, last.ahead);
    }
}
