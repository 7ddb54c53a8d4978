package tirante.engine.report.drawing;

import java.util.List;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.section.Geometry;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionOutline;

/**
 * A cross-section to scale. The right-hand component of a pair starts at x = {@link #back()}, and the other is its
 * mirror image about x = 0.
 *
 * @param shape the outline of one component, in mm
 * @param scale SVG units to a millimetre
 */
record ScaledOutline(Profile profile, SectionOutline shape, double scale) {
    private static final double ROOM_ACROSS = 170;
    private static final double ROOM_DOWN = 155;
    private static final double ROOM_FOR_BAR = 80;

    static ScaledOutline of(Profile profile) {
        SectionOutline shape = profile.outline();
        double across = profile.pair() ? 2 * shape.breadth() + profile.gap() : shape.breadth();
        double down = shape.form() == SectionOutline.Form.DISC ? ROOM_FOR_BAR : ROOM_DOWN;
        return new ScaledOutline(profile, shape, Math.min(ROOM_ACROSS / across, down / shape.depth()));
    }

    double at(double millimetres) {
        return millimetres * scale;
    }

    double back() {
        return profile.pair() ? at(profile.gap()) / 2 : 0;
    }

    double right() {
        return back() + at(shape.breadth());
    }

    double left() {
        return profile.pair() ? -right() : 0;
    }

    double bottom() {
        return at(shape.depth());
    }

    /** Returns the x of the face that an upright gusset lies against: the back, or the side of a central web. */
    double webFace() {
        Geometry geometry = profile.geometry();
        return geometry.hasCentralWeb() ? at(shape.breadth() + geometry.side().thickness()) / 2 : back();
    }

    /** Returns the centroid of the right-hand component. */
    Point centroid() {
        return place(shape.centroid());
    }

    void draw(Svg svg) {
        double half = at(shape.breadth()) / 2;
        double t = at(profile.geometry().side().thickness());
        switch (shape.form()) {
            case DISC -> svg.circle("cut-steel", half, half, half);
            case RING -> svg.circle("cut-steel", half, half, half).circle("opening", half, half, half - t);
            case BOX -> {
                svg.rect("cut-steel", 0, 0, right(), bottom()).attr("rx", 2 * t);
                svg.rect("opening", t, t, right() - 2 * t, bottom() - 2 * t).attr("rx", t);
            }
            case POLYGON -> {
                List<Point> corners = shape.corners().stream().map(this::place).toList();
                svg.polygon("cut-steel", corners);
                if (profile.pair()) {
                    svg.polygon(
                            "cut-steel",
                            corners.stream()
                                    .map(at -> new Point(-at.x(), at.y()))
                                    .toList());
                }
            }
        }
    }

    private Point place(SectionOutline.Point point) {
        double fromGap = profile.toeToToe() ? shape.breadth() - point.x() : point.x();
        return new Point(back() + at(fromGap), at(point.y()));
    }
}
