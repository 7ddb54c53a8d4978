package tirante.engine.report.drawing;

import static tirante.engine.report.drawing.DimensionLine.TIER;

import org.jspecify.annotations.Nullable;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Element;
import tirante.engine.section.Geometry;
import tirante.engine.text.Language;

/** The cross-section on its gussets, with its dimensions, its centroid and ec. */
final class SectionView {
    private static final double MARK = 2.6;
    /** Two centroids nearer than this, in SVG units, are marked as one. */
    private static final double SAME_PLACE = 1.5;

    private final Calculation calculation;
    private final Geometry geometry;
    private final Element side;
    private final ScaledOutline outline;
    private final Sketch sketch;
    private final Svg svg;

    SectionView(Calculation calculation, Language language) {
        this.calculation = calculation;
        this.geometry = calculation.profile().geometry();
        this.side = geometry.side();
        this.outline = ScaledOutline.of(calculation.profile());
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
        boolean round = outline.shape().isRound();
        boolean stem = side.kind() == Element.Kind.STEM;
        // Extension lines start on the steel, which a leg or a stem does not bring to every corner.
        double foot = round ? outline.bottom() / 2 : stem ? outline.at(flangeThickness()) : outline.bottom();
        double head = side.kind() == Element.Kind.LEG ? outline.back() + outline.at(side.thickness()) : outline.right();
        double toe = stem ? outline.right() / 2 : outline.right();
        DimensionLine under = sketch.horizontal(frame.bottom() + TIER);
        if (outline.profile().pair() && outline.back() > 0) {
            String each = sketch.mm(outline.shape().breadth());
            under.between(outline.left(), foot, -outline.back(), foot, each, false);
            under.between(outline.back(), foot, outline.right(), foot, each, true);
            // The gap is too narrow for its label, so it has a line of its own, which the label stands on.
            double from = frame.bottom() + TIER;
            sketch.horizontal(from + TIER)
                    .between(
                            -outline.back(),
                            from,
                            outline.back(),
                            from,
                            sketch.mm(outline.profile().gap()),
                            true);
        } else {
            String breadth = (round ? "Ø " : "") + sketch.mm(outline.shape().breadth());
            under.between(outline.back(), foot, outline.right(), foot, breadth, true);
        }
        double level = frame.right() + (side.kind() == Element.Kind.PLATE ? 1.7 * TIER : TIER);
        if (thicknesses(level)) {
            level += TIER;
        }
        if (!round) {
            sketch.upright(level)
                    .between(
                            0,
                            head,
                            outline.bottom(),
                            toe,
                            sketch.mm(outline.shape().depth()),
                            false);
        }
    }

    /** Dimensions the thicknesses, and returns whether that took the upright line at {@code level}. */
    private boolean thicknesses(double level) {
        double t = switch (side.kind()) {
            case PLATE, FLANGE, CHANNEL_FLANGE, UNFOLDED -> 0;
            case LEG, WALL -> side.thickness();
            case WEB, STEM -> {
                webThickness();
                yield flangeThickness();
            }
        };
        if (t == 0) {
            return false;
        }
        boolean atTop = side.kind() == Element.Kind.STEM;
        double start = atTop ? 0 : outline.bottom() - outline.at(t);
        double from = side.kind() == Element.Kind.WALL ? outline.right() / 2 : outline.right();
        sketch.upright(level).between(start, from, start + outline.at(t), from, sketch.mm(t), atTop);
        return true;
    }

    private void webThickness() {
        boolean central = geometry.hasCentralWeb();
        double tw = side.thickness();
        double near = outline.back() + (central ? outline.at(outline.shape().breadth() - tw) / 2 : 0);
        double y = 0.78 * outline.bottom();
        sketch.horizontal(y).between(near, y, near + outline.at(tw), y, sketch.mm(tw), !central);
    }

    private double flangeThickness() {
        return side.solid().get(0).from();
    }

    /** Dimensions ec from the shear plane. An engineer's own ec may not fit the section, and is then left out. */
    private void eccentricity(double ec, Frame frame, double plate) {
        ConnectedElements through = calculation.joint().through();
        Point centroid = outline.centroid();
        String label = "$e_c$ = " + sketch.mm(ec);
        Point held;
        if (through == ConnectedElements.FLANGES || side.kind() == Element.Kind.WALL) {
            // In 2008 a slotted tube's ec runs from the middle of the plate.
            double face = calculation.member().rules() == RuleSet.NBR_2008 ? 0 : plate / 2;
            double plane = through == ConnectedElements.SLOT
                    ? outline.at(outline.shape().depth() / 2 + face)
                    : 0;
            held = new Point(centroid.x(), plane + outline.at(ec));
            if (held.y() > outline.bottom()) {
                return;
            }
            sketch.upright(frame.left() - TIER + 8).between(plane, frame.left(), held.y(), held.x(), label, true);
        } else {
            double plane = outline.webFace();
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
        if (geometry.hasCentralWeb()) {
            double y = Math.max(centroid.y() + 4, outline.at(flangeThickness()) + Svg.FONT_SIZE);
            svg.text("", centroid.x() - outline.at(side.thickness()) / 2 - 5, y, Anchor.END, "G");
        } else {
            double x = side.kind() == Element.Kind.PLATE ? outline.right() : centroid.x();
            svg.text("", x + 5, centroid.y() - 5, Anchor.START, "G");
        }
    }
}
