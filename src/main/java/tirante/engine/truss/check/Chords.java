package tirante.engine.truss.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;

/**
 * Follows the chords from node to node, to find how far each of their bars is from what holds it out of plane.
 *
 * <p>At a node that is not held, a chord goes on into the chord bar that runs straight ahead, of whichever group. With
 * none straight ahead it goes round the corner, and of several ways it takes the longest.
 */
final class Chords {
    /** A chord that turns by no more than this many degrees at a node runs straight through it. */
    private static final double STRAIGHT = 15;

    private final Truss truss;
    private final Map<String, List<TrussBar>> barsAtNode = new HashMap<>();
    private final Map<BarEnd, Stretch> beyondEnds = new HashMap<>();

    /**
     * A length of chord, in mm.
     *
     * @param freeEnd is a node at which it ends without being held, or null when it is held wherever it ends
     */
    record Stretch(double length, @Nullable String freeEnd) {
        private Stretch join(Stretch other, double joinedLength) {
            return new Stretch(joinedLength, freeEnd == null ? other.freeEnd : freeEnd);
        }
    }

    private record BarEnd(String mark, String node) {}

    Chords(Truss truss) {
        this.truss = truss;
        for (TrussBar bar : truss.bars()) {
            if (truss.chords().contains(bar.group())) {
                barsAtNode
                        .computeIfAbsent(bar.from(), node -> new ArrayList<>())
                        .add(bar);
                barsAtNode.computeIfAbsent(bar.to(), node -> new ArrayList<>()).add(bar);
            }
        }
    }

    /** Returns the stretch between held nodes that a bar is part of, or null for a bar that is not of a chord. */
    @Nullable
    Stretch stretchOf(TrussBar bar) {
        if (!truss.chords().contains(bar.group())) {
            return null;
        }
        Stretch behind = beyond(bar, bar.from());
        Stretch ahead = beyond(bar, bar.to());
        return behind.join(ahead, behind.length() + truss.length(bar) + ahead.length());
    }

    /** Whether a node is held out of plane, by itself or by a chord that runs straight through it. */
    boolean holds(String node) {
        return truss.isHeldOutOfPlane(node)
                || barsAtNode.getOrDefault(node, List.of()).stream()
                        .anyMatch(bar -> !straightAhead(bar, node).isEmpty());
    }

    private Stretch beyond(TrussBar bar, String node) {
        if (truss.isHeldOutOfPlane(node)) {
            return new Stretch(0, null);
        }
        // This stays where no bar goes on, and is also what a chord meets when it closes on itself unheld.
        Stretch free = new Stretch(0, node);
        BarEnd end = new BarEnd(bar.mark(), node);
        Stretch known = beyondEnds.putIfAbsent(end, free);
        if (known != null) {
            return known;
        }
        List<TrussBar> straight = straightAhead(bar, node);
        List<TrussBar> ways = straight.isEmpty() ? others(bar, node) : straight;
        Stretch longest = ways.isEmpty() ? free : new Stretch(0, null);
        for (TrussBar next : ways) {
            Stretch rest = beyond(next, next.otherEnd(node));
            longest = longest.join(rest, Math.max(longest.length(), truss.length(next) + rest.length()));
        }
        beyondEnds.put(end, longest);
        return longest;
    }

    private List<TrussBar> straightAhead(TrussBar bar, String node) {
        PlaneVector here = truss.position(node);
        PlaneVector heading = here.minus(truss.position(bar.otherEnd(node)));
        List<TrussBar> ways = others(bar, node);
        ways.removeIf(
                next -> heading.angleTo(truss.position(next.otherEnd(node)).minus(here)) > STRAIGHT);
        return ways;
    }

    private List<TrussBar> others(TrussBar bar, String node) {
        List<TrussBar> others = new ArrayList<>(barsAtNode.getOrDefault(node, List.of()));
        others.remove(bar);
        return others;
    }
}
