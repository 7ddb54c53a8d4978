package tirante.engine.joint;

import tirante.engine.member.connection.Hole;

/**
 * Counts the bolts between a chain and the body of the member, stretch by stretch. Beyond its first and last holes a
 * chain runs straight to the edges.
 */
final class BoltsAhead {
    /** A bolt within this distance of the chain, in mm, is on it. */
    private static final double ON_CHAIN = 1e-6;

    private final Hole[] holes;
    private final int[][] between;

    /** Takes the holes in increasing y. */
    BoltsAhead(Hole[] holes) {
        this.holes = holes;
        between = new int[holes.length][holes.length];
        for (int to = 0; to < holes.length; to++) {
            for (int from = 0; holes[from].y() < holes[to].y(); from++) {
                between[from][to] = countBetween(from, to);
            }
        }
    }

    /** Counts from the edge at y = 0 to the line of this hole, inclusive. */
    int before(int first) {
        return countBeyond(holes[first], true);
    }

    /** Counts from just past the line of {@code from} to the line of {@code to}, inclusive. */
    int between(int from, int to) {
        return between[from][to];
    }

    /** Counts from just past the line of this hole to the far edge. */
    int after(int last) {
        return countBeyond(holes[last], false);
    }

    private int countBeyond(Hole end, boolean before) {
        int count = 0;
        for (Hole hole : holes) {
            if ((hole.y() <= end.y()) == before && hole.x() > end.x()) {
                count++;
            }
        }
        return count;
    }

    private int countBetween(int from, int to) {
        Hole start = holes[from];
        double slope = (holes[to].x() - start.x()) / (holes[to].y() - start.y());
        int count = 0;
        for (int i = from + 1; i < holes.length && holes[i].y() <= holes[to].y(); i++) {
            double across = holes[i].y() - start.y();
            if (across > 0 && holes[i].x() - (start.x() + slope * across) > ON_CHAIN) {
                count++;
            }
        }
        return count;
    }
}
