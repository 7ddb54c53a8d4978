package tirante.engine.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.connection.Hole;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.drawing.Svg.Point;

/**
 * Rupture paths across a strip.
 *
 * @param along from a hole's x to the drawing's
 */
record PathLines(Svg svg, Strip strip, DoubleUnaryOperator along) {
    /** The room that the numbers take beside the strip. */
    static final double NUMBERS = 20;
    /** More paths than this cannot be told apart on one drawing. */
    static final int MOST_TOGETHER = 2;

    private static final double RADIUS = 7.5;
    /** A rival is drawn this far aside, since it may share holes with the worst path. */
    private static final double APART = 3;

    private record End(int number, boolean worst, Point point) {}

    void draw(RupturePath path) {
        svg.polyline("path", points(path, 0));
    }

    /** Draws the worst path and at most one rival, each with its number at both ends, or under it when alone. */
    void drawNumbered(List<RupturePath> paths) {
        List<End> above = new ArrayList<>();
        List<End> below = new ArrayList<>();
        for (int i = paths.size() - 1; i >= 0; i--) {
            List<Point> points = points(paths.get(i), i * APART);
            svg.polyline(i == 0 ? "path" : "rival", points);
            above.add(new End(paths.get(i).number(), i == 0, points.get(0)));
            below.add(new End(paths.get(i).number(), i == 0, points.get(points.size() - 1)));
        }
        number(below, strip.height() + NUMBERS + 2 - RADIUS);
        if (paths.size() > 1) {
            number(above, RADIUS - NUMBERS - 2);
        }
    }

    private List<Point> points(RupturePath path, double shift) {
        List<Point> points = new ArrayList<>();
        for (Hole hole : path.holes()) {
            points.add(new Point(along.applyAsDouble(hole.x()) + shift, strip.at(hole.y())));
        }
        points.add(0, new Point(points.get(0).x(), 0));
        points.add(new Point(points.get(points.size() - 1).x(), strip.height()));
        return points;
    }

    private void number(List<End> ends, double y) {
        ends.sort(Comparator.comparingDouble(end -> end.point().x()));
        double free = -Double.MAX_VALUE;
        for (End end : ends) {
            double x = Math.max(end.point().x(), free);
            free = x + 2 * RADIUS + 2;
            svg.line("leader", end.point().x(), end.point().y(), x, y)
                    .circle(end.worst() ? "solid" : "tag", x, y, RADIUS)
                    .text(end.worst() ? "tag-text inverse" : "tag-text", x, y + 3.8, Anchor.MIDDLE, "" + end.number());
        }
    }
}
