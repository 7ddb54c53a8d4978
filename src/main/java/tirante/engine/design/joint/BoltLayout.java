package tirante.engine.design.joint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.DimensionSteps;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;

/**
 * A bolted joint whose bolt and lines are settled, with the values that its other dimensions may take, least first.
 *
 * @param lines null where the user listed the holes
 * @param webLines only through all elements, when the user left the web's holes out
 * @param boltsPerRow how many bolts one more in each line adds
 * @param longest from the first bolt of a line to its last
 */
record BoltLayout(
        Bolted given,
        @Nullable BoltLines lines,
        @Nullable BoltLines webLines,
        int boltsPerRow,
        List<Integer> perLine,
        List<Double> pitches,
        List<Double> ends,
        List<Double> gussetEnds,
        double longest) {

    /** Returns the width that one straight row of holes takes out, but for the clearance of each hole. */
    double rowWidth() {
        return boltsPerRow * diameter();
    }

    /** Whether a row takes no less out of any element than that of another layout, in holes and in their width. */
    boolean losesNoLessThan(BoltLayout other) {
        return takesNoLess(lines, other, other.lines) && takesNoLess(webLines, other, other.webLines);
    }

    /** Returns the greatest distance from the first bolt of a line of so many to its last. */
    double reach(int bolts) {
        return Math.min(longest, (bolts - 1) * DimensionSteps.last(pitches));
    }

    boolean hasRoomFor(int bolts) {
        return bolts == 1 || Tolerance.atMost((bolts - 1) * pitches.get(0), longest);
    }

    /** Returns the pitches that keep a line of so many bolts short enough. */
    List<Double> pitchesFor(int bolts) {
        return bolts == 1
                ? pitches.subList(0, 1)
                : pitches.stream()
                        .filter(pitch -> Tolerance.atMost((bolts - 1) * pitch, longest))
                        .toList();
    }

    /** Returns the joint with the longest end distances, of both the member and the gusset. */
    Bolted withLongestEnds(int bolts, double pitch) {
        return joint(bolts, pitch, DimensionSteps.last(ends), DimensionSteps.last(gussetEnds));
    }

    /** Returns two rows so far apart, to bound the member's own checks. A gusset would only slow those down. */
    Bolted twoRows(double apart) {
        Bolted joint = withLongestEnds(2, apart);
        return joint.withLayout(joint.pattern(), joint.webPattern(), null);
    }

    /** Returns the longest joint that so many bolts in a line can make. */
    Bolted longestWith(int bolts) {
        return withLongestEnds(bolts, DimensionSteps.last(pitchesFor(bolts)));
    }

    Bolted joint(int bolts, double pitch, double end, double gussetEnd) {
        double stagger = given.pattern() instanceof HolePattern.Grid grid ? grid.stagger() : 0;
        Gusset gusset = given.gusset();
        return given.withLayout(
                lines == null ? given.pattern() : grid(lines, bolts, pitch, stagger, end),
                webLines == null ? given.webPattern() : grid(webLines, bolts, pitch, 0, end),
                gusset == null ? null : gusset.withEnd(gussetEnd));
    }

    private boolean takesNoLess(@Nullable BoltLines own, BoltLayout other, @Nullable BoltLines others) {
        return own == null
                || others == null
                || (own.lines() >= others.lines() && own.lines() * diameter() >= others.lines() * other.diameter());
    }

    private double diameter() {
        return given.bolt().size().diameter();
    }

    private static HolePattern grid(BoltLines across, int bolts, double pitch, double stagger, double end) {
        return new HolePattern.Grid(
                bolts, bolts == 1 ? null : pitch, across.lines(), across.gauge(), stagger, end, across.edge());
    }
}
