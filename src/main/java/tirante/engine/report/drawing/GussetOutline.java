package tirante.engine.report.drawing;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.report.drawing.Svg.Point;

/** The gusset behind a strip, in SVG units. It comes from the left, where it is broken off. */
record GussetOutline(double left, double top, double right, double bottom) {
    /** How far a gusset shows beside a member when its own width is not drawn. */
    static final double OVERHANG = 14;

    /** Draws the gusset, and then the strip over it. */
    void drawUnder(Strip strip, Svg svg, Scene scene) {
        List<Point> outline = new ArrayList<>(Strip.breakAt(left, bottom, top));
        outline.add(new Point(right, top));
        outline.add(new Point(right, bottom));
        svg.polygon("gusset", outline);
        strip.drawFromEnd(svg, scene);
        drawHiddenEdges(svg, strip);
    }

    private void drawHiddenEdges(Svg svg, Strip strip) {
        double from = Math.max(0, top);
        double to = Math.min(strip.height(), bottom);
        List<Point> ends = new ArrayList<>(List.of(new Point(right, from), new Point(right, to)));
        for (double y : List.of(top, bottom)) {
            if (y > 0 && y < strip.height()) {
                ends.addAll(List.of(new Point(0, y), new Point(right, y)));
            }
        }
        svg.segments("hidden-edge", ends);
    }
}
