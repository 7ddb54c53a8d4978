package tirante.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import tirante.member.Hole;
import tirante.nbr8800.RupturePath;
import tirante.report.drawing.Svg.Anchor;
import tirante.report.drawing.Svg.Point;

/**
 * Rupture paths across a strip.
 *
 * @param along from a hole's x to the drawing's
 */
record PathLines(Svg svg, Strip strip, DoubleUnaryOperator along) {
    /** The room that the numbers take beside the strip. */
    static final double NUMBERS = 20;

    private static final double RADIUS = 7.5;
    /** Paths that share holes are drawn this far apart, so that each can be followed. */
    private static final double APART = 3;

    void draw(RupturePath path) {
        svg.polyline("path path-" + path.number(), points(path));
    }

    /** Each with its number at both ends, or under it when alone. */
    void drawNumbered(List<RupturePath> paths) {
        for (int i = paths.size() - 1; i >= 0; i--) {
            draw(paths.get(i));
        }
        number(paths, false);
        if (paths.size() > 1) {
            number(paths, true);
        }
    }

    private List<Point> points(RupturePath path) {
        double shift = (path.number() % 2 == 0 ? APART : -APART) * Math.floorDiv(path.number(), 2);
        List<Point> points = new ArrayList<>();
        for (Hole hole : path.holes()) {
            points.add(new Point(along.applyAsDouble(hole.x()) + shift, strip.at(hole.y())));
        }
        points.add(0, new Point(points.get(0).x(), 0));
        points.add(new Point(points.get(points.size() - 1).x(), strip.height()));
        return points;
    }

    private void number(List<RupturePath> paths, boolean above) {
        record End(int number, Point point) {}
        List<End> ends = new ArrayList<>();
        for (RupturePath path : paths) {
            List<Point> points = points(path);
            ends.add(new End(path.number(), points.get(above ? 0 : points.size() - 1)));
        }
        ends.sort(Comparator.comparingDouble(end -> end.point().x()));
        double y = above ? RADIUS - NUMBERS - 2 : strip.height() + NUMBERS + 2 - RADIUS;
        double free = -Double.MAX_VALUE;
        for (End end : ends) {
            double x = Math.max(end.point().x(), free);
            free = x + 2 * RADIUS + 2;
            boolean governs = end.number() == 1;
            svg.line("leader", end.point().x(), end.point().y(), x, y)
                    .circle(governs ? "solid" : "tag", x, y, RADIUS)
                    .text(governs ? "tag-text inverse" : "tag-text", x, y + 3.8, Anchor.MIDDLE, "" + end.number());
        }
    }
}
