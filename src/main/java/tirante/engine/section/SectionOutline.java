package tirante.engine.section;

import java.util.ArrayList;
import java.util.List;

/**
 * The outline of one component in mm, with its web or connected leg upright at the left, and y down.
 *
 * @param corners those of a polygon, in order; none for the other forms
 */
public record SectionOutline(Form form, double breadth, double depth, Point centroid, List<Point> corners) {
    /** How the outline is traced. A hollow form has the wall of {@link Geometry#side()}. */
    public enum Form {
        POLYGON,
        DISC,
        RING,
        /** A hollow rectangle whose corners have an outer radius of twice its wall. */
        BOX
    }

    /** A place on the outline. */
    public record Point(double x, double y) {}

    static SectionOutline centred(Form form, double breadth, double depth) {
        return new SectionOutline(form, breadth, depth, new Point(breadth / 2, depth / 2), List.of());
    }

    static SectionOutline polygon(double breadth, double depth, Point centroid, double... xThenY) {
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < xThenY.length; i += 2) {
            corners.add(new Point(xThenY[i], xThenY[i + 1]));
        }
        return new SectionOutline(Form.POLYGON, breadth, depth, centroid, List.copyOf(corners));
    }

    public boolean isRound() {
        return form == Form.DISC || form == Form.RING;
    }
}
