package tirante.engine.report.drawing;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;

/**
 * A horizontal or upright line that dimensions are written along.
 *
 * @param level its y, or its x when upright
 */
record DimensionLine(Svg svg, Language language, boolean upright, double level) {
    /** The distance from a part to its first dimension line, and between two such lines. */
    static final double TIER = 22;

    private static final double TICK = 3;
    private static final double CLEARANCE = 4;
    private static final double RAISE = Svg.FONT_SIZE + 2;
    private static final double SAME_MM = 0.005;
    private static final int MOST_SEPARATE = 8;
    private static final String UNKNOWN = "?";

    /**
     * A dimensioned place.
     *
     * @param at its coordinate along the line
     * @param from where its extension line starts, across the line
     * @param mm its real coordinate
     * @param known false when the distance from the stop before was not given
     */
    record Stop(double at, double from, double mm, boolean known) {}

    /** {@code count} equal distances between two stops. */
    private record Run(Stop start, Stop end, int count) {
        double each() {
            return (end.mm - start.mm) / count;
        }

        double length() {
            return end.at - start.at;
        }

        double middle() {
            return (start.at + end.at) / 2;
        }
    }

    static String millimetres(double value, Language language) {
        return Decimals.between(value, 0, 2, language);
    }

    /** Draws one dimension, whose label goes before it when there is no room within. */
    void between(double start, double end, double from, String label) {
        between(start, from, end, from, label, false);
    }

    /** Draws one dimension, each of whose ends has its own extension line. */
    void between(double start, double startFrom, double end, double endFrom, String label, boolean labelAfter) {
        rule("dimension", List.of(new Stop(start, startFrom, 0, true), new Stop(end, endFrom, 0, true)));
        if (fits(label, end - start)) {
            write((start + end) / 2, label, false);
        } else {
            outside(labelAfter ? end : start, labelAfter, label);
        }
    }

    /**
     * Draws the distances between successive stops, with the part under the line or to its right. Where they crowd,
     * equal ones are counted, or all shown as one. Returns how much further out than usual the labels reach.
     */
    double chain(List<Stop> stops) {
        List<Run> runs = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            runs.add(new Run(stops.get(i - 1), stops.get(i), 1));
        }
        if (runs.size() > MOST_SEPARATE || !innerLabelsFit(runs)) {
            runs = counted(runs);
        }
        if (!innerLabelsAreClear(runs)) {
            Run inner = new Run(runs.get(1).start, runs.get(runs.size() - 2).end, 1);
            runs = List.of(runs.get(0), inner, runs.get(runs.size() - 1));
        }
        List<Stop> kept = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            label(run, i == 0, i == runs.size() - 1);
            if (!run.end.known) {
                rule("dimension", kept);
                rule("dimension unknown", List.of(run.start, run.end));
                kept.clear();
            } else {
                kept.addAll(kept.isEmpty() ? List.of(run.start, run.end) : List.of(run.end));
            }
        }
        rule("dimension", kept);
        return innerLabelsFit(runs) ? 0 : RAISE;
    }

    /** Joins equal neighbours into counted runs. The first and the last stay apart, as distances to the edges. */
    private static List<Run> counted(List<Run> runs) {
        List<Run> counted = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            int last = counted.size() - 1;
            boolean joins =
                    last > 0 && run.end.known && Math.abs(counted.get(last).each() - run.each()) < SAME_MM;
            if (joins) {
                counted.set(last, new Run(counted.get(last).start, run.end, counted.get(last).count + 1));
            } else {
                counted.add(run);
            }
        }
        return counted;
    }

    private boolean innerLabelsFit(List<Run> runs) {
        for (int i = 1; i < runs.size() - 1; i++) {
            if (!fits(text(runs.get(i)), runs.get(i).length())) {
                return false;
            }
        }
        return true;
    }

    /** Whether the labels that must be raised keep clear of one another. */
    private boolean innerLabelsAreClear(List<Run> runs) {
        double taken = -Double.MAX_VALUE;
        for (int i = 1; i < runs.size() - 1; i++) {
            Run run = runs.get(i);
            double half = (Svg.widthOf(text(run)) + CLEARANCE) / 2;
            if (!fits(text(run), run.length())) {
                if (run.middle() - half < taken) {
                    return false;
                }
                taken = run.middle() + half;
            }
        }
        return true;
    }

    private void label(Run run, boolean first, boolean last) {
        String text = text(run);
        if (fits(text, run.length())) {
            write(run.middle(), text, false);
        } else if (first || last) {
            outside(first ? run.start.at : run.end.at, !first, text);
        } else {
            // Beside the line it would lie on the extension lines, so it stands clear, on a leader.
            svg.segments("dimension", List.of(point(run.middle(), level), point(run.middle(), level - RAISE - 1)));
            write(run.middle(), text, true);
        }
    }

    private String text(Run run) {
        if (!run.end.known) {
            return UNKNOWN;
        }
        String each = millimetres(run.each(), language);
        return run.count == 1 ? each : run.count + " × " + each;
    }

    static boolean fits(String label, double length) {
        return Svg.widthOf(label) + CLEARANCE <= length;
    }

    private void outside(double end, boolean after, String label) {
        double reach = (Svg.widthOf(label) + 2 * CLEARANCE) * (after ? 1 : -1);
        svg.segments("dimension", List.of(point(end, level), point(end + reach, level)));
        write(end + reach / 2, label, false);
    }

    private void write(double at, String label, boolean raised) {
        double baseline = level - CLEARANCE - (raised ? RAISE : 0);
        if (upright) {
            svg.uprightText("", baseline, at, Anchor.MIDDLE, label);
        } else {
            svg.text("", at, baseline, Anchor.MIDDLE, label);
        }
    }

    private void rule(String cssClass, List<Stop> stops) {
        if (stops.isEmpty()) {
            return;
        }
        List<Point> ends = new ArrayList<>();
        ends.add(point(stops.get(0).at, level));
        ends.add(point(stops.get(stops.size() - 1).at, level));
        for (Stop stop : stops) {
            ends.add(point(stop.at, stop.from));
            ends.add(point(stop.at, level + TICK * Math.signum(level - stop.from)));
            ends.add(point(stop.at - TICK, level + TICK));
            ends.add(point(stop.at + TICK, level - TICK));
        }
        svg.segments(cssClass, ends);
    }

    private Point point(double along, double across) {
        return upright ? new Point(across, along) : new Point(along, across);
    }
}
