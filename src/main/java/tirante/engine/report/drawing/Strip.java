package tirante.engine.report.drawing;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleSize;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.section.Element;

/**
 * A flat element lying along the page, from x = 0 to where it is broken off, with y down from its first edge.
 *
 * @param scale SVG units to a millimetre
 * @param right where it is broken off, in SVG units
 */
record Strip(Element element, double scale, double right) {
    /** How much of the member's body is shown past the joint, in SVG units. */
    static final double BODY = 44;

    private static final double ROOM_ALONG = 250;
    private static final double ROOM_ACROSS = 150;
    private static final double MOST_ROOM_ACROSS = 300;
    private static final double LEGIBLE_HOLE = 9;
    private static final double SMALLEST_HOLE = 1;
    private static final double KINK = 5;
    private static final double ARROW = 30;

    /**
     * Returns a strip on which a joint {@code length} long fits the page, and is taller if its {@code detail} would be
     * lost.
     */
    static Strip fitting(Element element, double length, double detail) {
        double across = Math.max(ROOM_ACROSS, Math.min(MOST_ROOM_ACROSS, element.width() * LEGIBLE_HOLE / detail));
        double scale = Math.min(ROOM_ALONG / length, across / element.width());
        return new Strip(element, scale, length * scale + BODY);
    }

    double at(double millimetres) {
        return millimetres * scale;
    }

    double height() {
        return at(element.width());
    }

    /** Draws the steel from the member's end, with the force on its body. */
    void drawFromEnd(Svg svg, Scene scene) {
        draw(svg, List.of(new Point(0, height()), new Point(0, 0)));
        force(svg, scene, right, 1);
    }

    /** Draws a length out of the middle of the member, with the force at both ends. */
    void drawBroken(Svg svg, Scene scene) {
        draw(svg, breakAt(0, height(), 0));
        force(svg, scene, 0, -1);
        force(svg, scene, right, 1);
    }

    /** Draws a hole whose centre is at {@code x} in the drawing and {@code y} mm across the element. */
    void drawHole(Svg svg, double x, double y, HoleSize size) {
        double along = Math.max(SMALLEST_HOLE, at(size.along()));
        double across = Math.max(SMALLEST_HOLE, at(size.across()));
        if (Tolerance.same(along, across)) {
            svg.circle("hole", x, at(y), along / 2);
        } else {
            svg.rect("hole", x - along / 2, at(y) - across / 2, along, across).attr("rx", Math.min(along, across) / 2);
        }
    }

    /** Returns the kinked line of a break, from one y to another. */
    static List<Point> breakAt(double x, double fromY, double toY) {
        double middle = (fromY + toY) / 2;
        double kink = Math.min(KINK, Math.abs(toY - fromY) / 4);
        double step = Math.copySign(kink, toY - fromY);
        return List.of(
                new Point(x, fromY),
                new Point(x, middle - step),
                new Point(x + step, middle - step / 3),
                new Point(x - step, middle + step / 3),
                new Point(x, middle + step),
                new Point(x, toY));
    }

    private void draw(Svg svg, List<Point> leftSide) {
        List<Point> outline = new ArrayList<>(leftSide);
        outline.addAll(breakAt(right, 0, height()));
        svg.polygon("steel", outline);
        double covered = 0;
        for (Element.Band band : element.solid()) {
            rib(svg, covered, band.from());
            covered = band.to();
        }
        rib(svg, covered, element.width());
    }

    /** Draws the band where another element of the section meets this one. */
    private void rib(Svg svg, double from, double to) {
        if (to > from) {
            svg.rect("rib", 0, at(from), right, at(to - from));
        }
    }

    /** A force that reverses has a head at each end of its arrow. */
    private void force(Svg svg, Scene scene, double edge, int outwards) {
        double y = height() / 2;
        double near = edge + outwards * 2 * KINK;
        double far = near + outwards * ARROW;
        double from = scene.pushed() ? arrowhead(svg, near, y, -outwards) : near;
        double to = scene.pulled() ? arrowhead(svg, far, y, outwards) : far;
        svg.line("force", from, y, to, y).text("symbol", (from + to) / 2, y - 6, Anchor.MIDDLE, "N");
    }

    /** Returns the x at which the head meets its shaft. */
    private static double arrowhead(Svg svg, double tip, double y, int direction) {
        double neck = tip - direction * 8;
        svg.polygon("solid", List.of(new Point(tip, y), new Point(neck, y - 3.5), new Point(neck, y + 3.5)));
        return neck;
    }
}
