package tirante.report.drawing;

import static tirante.report.drawing.DimensionLine.TIER;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.member.Connection;
import tirante.member.Gusset;
import tirante.member.RuleSet;
import tirante.member.Shape;
import tirante.member.Through;
import tirante.nbr8800.Calculation;
import tirante.report.drawing.DimensionLine.Stop;
import tirante.report.drawing.Svg.Anchor;
import tirante.report.drawing.Svg.Point;
import tirante.report.html.Markup;
import tirante.text.Language;

/** The cross-section on its gussets, with its dimensions, its centroid and ec. */
final class SectionView {
    private static final double MARK = 2.6;
    /** Two centroids nearer than this, in SVG units, are marked as one. */
    private static final double SAME_PLACE = 1.5;

    private final Calculation calculation;
    private final Shape shape;
    private final Outline outline;
    private final Sketch sketch;
    private final Svg svg;

    SectionView(Calculation calculation, Language language) {
        this.calculation = calculation;
        this.shape = calculation.profile().shape();
        this.outline = Outline.of(calculation.profile());
        this.sketch = new Sketch(language, "section", calculation.profile().name(language));
        this.svg = sketch.svg();
    }

    Markup draw(@Nullable Double ec) {
        outline.draw(svg);
        Connection connection = calculation.member().connection();
        Gusset gusset = connection.gusset();
        SectionGussets plates = new SectionGussets(svg, outline, gusset);
        if (connection.type() == Connection.Type.BOLTED || connection.type() == Connection.Type.WELDED) {
            plates.draw(calculation.joint().through());
        }
        Frame frame = plates.extent();
        sizes(frame);
        sketch.remark(outline.profile().pair() ? "centroid.each" : "centroid");
        if (ec != null && ec > 0) {
            eccentricity(ec, frame, gusset == null ? 0 : gusset.t());
        }
        centroids();
        if (plates.anyDrawn() && gusset != null) {
            sketch.remark("gusset.thickness", sketch.mm(gusset.t()));
        } else if (plates.anyDrawn()) {
            sketch.remark("gusset.assumed");
        }
        return sketch.finish("section");
    }

    private void sizes(Frame frame) {
        boolean round = shape instanceof Shape.RoundBar || shape instanceof Shape.RoundTube;
        double foot = round ? outline.bottom() / 2 : outline.bottom();
        double head = outline.right();
        double toe = outline.right();
        if (shape instanceof Shape.Angle angle) {
            head = outline.back() + outline.at(angle.t());
        } else if (shape instanceof Shape.Flanged tee && tee.kind() == Shape.Kind.TEE) {
            foot = outline.at(tee.tf());
            toe = outline.right() / 2;
        }
        DimensionLine under = sketch.horizontal(frame.bottom() + TIER);
        if (outline.profile().pair() && outline.back() > 0) {
            double gap = outline.profile().gap();
            under.chain(List.of(
                    new Stop(outline.left(), foot, 0, true),
                    new Stop(-outline.back(), foot, outline.breadth(), true),
                    new Stop(outline.back(), foot, outline.breadth() + gap, true),
                    new Stop(outline.right(), foot, 2 * outline.breadth() + gap, true)));
        } else {
            String breadth = (round ? "Ø " : "") + sketch.mm(outline.breadth());
            under.between(outline.back(), foot, outline.right(), foot, breadth, true);
        }
        double level = frame.right() + (shape instanceof Shape.Plate ? 1.7 * TIER : TIER);
        if (thicknesses(level)) {
            level += TIER;
        }
        if (!round) {
            sketch.upright(level).between(0, head, outline.bottom(), toe, sketch.mm(outline.depth()), false);
        }
    }

    /** Whether it took the upright dimension line at {@code level}. */
    private boolean thicknesses(double level) {
        if (shape instanceof Shape.Plate || shape instanceof Shape.RoundBar) {
            return false;
        }
        double t;
        if (shape instanceof Shape.Flanged flanged) {
            t = flanged.tf();
            boolean channel = flanged.kind() == Shape.Kind.CHANNEL;
            double near = outline.back() + (channel ? 0 : outline.at(flanged.bf() - flanged.tw()) / 2);
            double y = 0.78 * outline.bottom();
            sketch.horizontal(y).between(near, y, near + outline.at(flanged.tw()), y, sketch.mm(flanged.tw()), channel);
        } else if (shape instanceof Shape.Angle angle) {
            t = angle.t();
        } else {
            t = shape instanceof Shape.RoundTube tube ? tube.t() : ((Shape.RectTube) shape).t();
        }
        boolean atTop = shape.kind() == Shape.Kind.TEE;
        double start = atTop ? 0 : outline.bottom() - outline.at(t);
        double from = shape.kind().isTube() ? outline.right() / 2 : outline.right();
        sketch.upright(level).between(start, from, start + outline.at(t), from, sketch.mm(t), atTop);
        return true;
    }

    /** From the shear plane to the centroid of what it holds. An engineer's own ec may not fit, and is left out. */
    private void eccentricity(double ec, Frame frame, double plate) {
        Through through = calculation.joint().through();
        Point centroid = outline.centroid();
        String label = "$e_c$ = " + sketch.mm(ec);
        Point held;
        if (through == Through.FLANGES || shape.kind().isTube()) {
            // In 2008 a slotted tube's ec runs from the middle of the plate.
            double face = calculation.member().rules() == RuleSet.NBR_2008 ? 0 : plate / 2;
            double plane = through == Through.SLOT ? outline.at(outline.depth() / 2 + face) : 0;
            held = new Point(centroid.x(), plane + outline.at(ec));
            if (held.y() > outline.bottom()) {
                return;
            }
            sketch.upright(frame.left() - TIER + 8).between(plane, frame.left(), held.y(), held.x(), label, true);
        } else {
            double plane = shape instanceof Shape.Flanged flanged && flanged.kind() != Shape.Kind.CHANNEL
                    ? outline.at(flanged.bf() + flanged.tw()) / 2
                    : outline.back();
            held = new Point(plane + outline.at(ec), centroid.y());
            if (held.x() > outline.right()) {
                return;
            }
            sketch.horizontal(frame.top() - TIER + 8).between(plane, held.y(), held.x(), held.y(), label, true);
        }
        if (Math.hypot(held.x() - centroid.x(), held.y() - centroid.y()) > SAME_PLACE) {
            svg.circle("tag", held.x(), held.y(), MARK);
            sketch.remark("centroid.half");
        }
    }

    private void centroids() {
        Point centroid = outline.centroid();
        svg.circle("centroid", centroid.x(), centroid.y(), MARK);
        if (outline.profile().pair()) {
            svg.circle("centroid", -centroid.x(), centroid.y(), MARK);
        }
        // The name goes to the side that neither steel nor a gusset takes.
        if (shape instanceof Shape.Flanged flanged && flanged.kind() != Shape.Kind.CHANNEL) {
            double y = Math.max(centroid.y() + 4, outline.at(flanged.tf()) + Svg.FONT_SIZE);
            svg.text("", centroid.x() - outline.at(flanged.tw()) / 2 - 5, y, Anchor.END, "G");
        } else {
            double x = shape instanceof Shape.Plate ? outline.right() : centroid.x();
            svg.text("", x + 5, centroid.y() - 5, Anchor.START, "G");
        }
    }
}
