package tirante.engine.report.drawing;

import tirante.engine.member.Shape;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Buckling;
import tirante.engine.section.BucklingMode;
import tirante.engine.section.Profile;
import tirante.engine.text.Language;

/** The cross-section with the axes that it buckles about, its centroid and its shear centre. */
final class AxesView {

    private static final double OVERSHOOT = 14;
    private static final double TO_LABEL = 10;
    private static final double MARK = 3.2;

    private final Profile profile;
    private final Buckling buckling;
    private final ScaledOutline outline;
    private final Sketch sketch;
    private final Point centroid;

    AxesView(Profile profile, Buckling buckling, Language language) {
        this.buckling = buckling;
        this.profile = profile;
        this.outline = ScaledOutline.of(profile);
        this.sketch = new Sketch(language, "axes");
        this.centroid = profile.pair() ? new Point(0, outline.centroid().y()) : outline.centroid();
    }

    Markup draw() {
        Svg svg = sketch.svg();
        outline.draw(svg);
        Buckling.Offset offset = buckling.shearCentre();
        Point shearCentre = offset == null ? centroid : place(offset);
        if (buckling.majorAxis() > 0) {
            skewAxes(buckling.majorAxis());
        } else {
            double left = Math.min(outline.left(), shearCentre.x());
            axis("x", 0, centroid.x() - left + OVERSHOOT, outline.right() - centroid.x() + OVERSHOOT);
            axis("y", Math.PI / 2, outline.bottom() - centroid.y() + OVERSHOOT, centroid.y() + OVERSHOOT);
        }
        if (buckling.mode() == BucklingMode.ONE_LEG) {
            sketch.remark("axes.one-leg");
        }
        svg.circle("centroid", centroid.x(), centroid.y(), MARK);
        sketch.remark("axes.centroid");
        if (offset != null) {
            svg.circle("tag", shearCentre.x(), shearCentre.y(), MARK);
            sketch.remark("axes.shear-centre", sketch.mm(Math.rint(Math.hypot(offset.x(), offset.y()) * 10) / 10));
        }
        return sketch.finish("axes");
    }

    /** All four axes end on one circle and are named outside it, so no name meets a line. */
    private void skewAxes(double turn) {
        double radius = Math.max(centroid.y(), outline.right() - centroid.x()) + OVERSHOOT;
        double near = Math.hypot(centroid.x(), outline.bottom() - centroid.y()) + OVERSHOOT;
        axis("x", 0, centroid.x() + OVERSHOOT, radius);
        axis("y", Math.PI / 2, outline.bottom() - centroid.y() + OVERSHOOT, radius);
        axis("u", turn, near, radius);
        axis("v", turn + Math.PI / 2, radius * 0.8, radius);
        sketch.remark("axes.skew");
    }

    private void axis(String name, double angle, double behind, double ahead) {
        double dx = Math.cos(angle);
        double dy = -Math.sin(angle);
        double x = centroid.x();
        double y = centroid.y();
        sketch.svg()
                .line("axis", x - behind * dx, y - behind * dy, x + ahead * dx, y + ahead * dy)
                .text("symbol", x + (ahead + TO_LABEL) * dx, y + (ahead + TO_LABEL) * dy + 3, Anchor.MIDDLE, name);
    }

    /** A tee is drawn with its flange above, and an angle with its heel below. */
    private Point place(Buckling.Offset offset) {
        double left = Math.min(outline.at(offset.x()), 2 * outline.right());
        double down = Math.min(outline.at(offset.y()), outline.bottom());
        return new Point(centroid.x() - left, centroid.y() + (profile.kind() == Shape.Kind.TEE ? -down : down));
    }
}
