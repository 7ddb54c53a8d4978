package tirante.report.drawing;

import java.util.ArrayList;
import java.util.List;
import tirante.member.Shape;
import tirante.member.geometry.Profile;
import tirante.member.geometry.SectionProperties;
import tirante.report.drawing.Svg.Point;

/**
 * A cross-section to scale, with its web or connected leg upright. The right-hand component of a pair starts at
 * x = {@code back}, and the other is its mirror image about x = 0.
 *
 * @param breadth of one component, in mm
 * @param depth in mm
 * @param scale SVG units to a millimetre
 */
record Outline(Profile profile, double breadth, double depth, double scale) {
    private static final double ROOM_ACROSS = 170;
    private static final double ROOM_DOWN = 155;
    private static final double ROOM_FOR_BAR = 80;

    static Outline of(Profile profile) {
        Point size = size(profile.shape());
        double across = profile.pair() ? 2 * size.x() + profile.gap() : size.x();
        double down = profile.shape() instanceof Shape.RoundBar ? ROOM_FOR_BAR : ROOM_DOWN;
        return new Outline(profile, size.x(), size.y(), Math.min(ROOM_ACROSS / across, down / size.y()));
    }

    double at(double millimetres) {
        return millimetres * scale;
    }

    double back() {
        return profile.pair() ? at(profile.gap()) / 2 : 0;
    }

    double right() {
        return back() + at(breadth);
    }

    double left() {
        return profile.pair() ? -right() : 0;
    }

    double bottom() {
        return at(depth);
    }

    /** Of the right-hand component. */
    Point centroid() {
        double offset = profile.properties().centroid();
        double across = Math.min(offset, breadth);
        if (profile.shape() instanceof Shape.Angle angle) {
            return point(
                    across, depth - (angle.b() == angle.b2() ? across : SectionProperties.centroidAlongLeg(angle)));
        }
        return switch (profile.kind()) {
            case CHANNEL -> point(across, depth / 2);
            case TEE -> point(breadth / 2, Math.min(offset, depth));
            default -> point(breadth / 2, depth / 2);
        };
    }

    void draw(Svg svg) {
        Shape shape = profile.shape();
        double half = at(breadth) / 2;
        if (shape instanceof Shape.RoundBar) {
            svg.circle("cut-steel", half, half, half);
        } else if (shape instanceof Shape.RoundTube tube) {
            svg.circle("cut-steel", half, half, half).circle("opening", half, half, half - at(tube.t()));
        } else if (shape instanceof Shape.RectTube tube) {
            double t = at(tube.t());
            svg.rect("cut-steel", 0, 0, right(), bottom()).attr("rx", 2 * t);
            svg.rect("opening", t, t, right() - 2 * t, bottom() - 2 * t).attr("rx", t);
        } else {
            List<Point> corners = corners(shape);
            svg.polygon("cut-steel", corners);
            if (profile.pair()) {
                svg.polygon("cut-steel", corners.stream().map(Outline::mirrored).toList());
            }
        }
    }

    static Point mirrored(Point point) {
        return new Point(-point.x(), point.y());
    }

    private List<Point> corners(Shape shape) {
        double b = breadth;
        double d = depth;
        if (shape instanceof Shape.Angle angle) {
            double t = angle.t();
            return points(0, 0, t, 0, t, d - t, b, d - t, b, d, 0, d);
        }
        if (!(shape instanceof Shape.Flanged flanged)) {
            return points(0, 0, b, 0, b, d, 0, d);
        }
        double tf = flanged.tf();
        double near = flanged.kind() == Shape.Kind.CHANNEL ? 0 : (b - flanged.tw()) / 2;
        double far = near + flanged.tw();
        List<Point> corners = new ArrayList<>(points(near, tf, 0, tf, 0, 0, b, 0, b, tf, far, tf));
        corners.addAll(
                flanged.flanges() == 1
                        ? points(far, d, near, d)
                        : points(far, d - tf, b, d - tf, b, d, 0, d, 0, d - tf, near, d - tf));
        return corners;
    }

    private List<Point> points(double... xThenY) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < xThenY.length; i += 2) {
            points.add(point(xThenY[i], xThenY[i + 1]));
        }
        return points;
    }

    private Point point(double x, double y) {
        return new Point(back() + at(x), at(y));
    }

    private static Point size(Shape shape) {
        if (shape instanceof Shape.Plate plate) {
            return new Point(plate.t(), plate.b());
        }
        if (shape instanceof Shape.Angle angle) {
            return new Point(angle.b2(), angle.b());
        }
        if (shape instanceof Shape.Flanged flanged) {
            return new Point(flanged.bf(), flanged.d());
        }
        if (shape instanceof Shape.RectTube tube) {
            return new Point(tube.b(), tube.h());
        }
        double diameter = shape instanceof Shape.RoundTube tube ? tube.d() : ((Shape.RoundBar) shape).d();
        return new Point(diameter, diameter);
    }
}
