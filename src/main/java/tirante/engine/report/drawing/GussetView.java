package tirante.engine.report.drawing;

import static tirante.engine.report.drawing.DimensionLine.TIER;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.GussetLap;
import tirante.engine.joint.GussetLayout;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleLine;
import tirante.engine.joint.ShearBlock;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.connection.Welded;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Element;

/** One gusset with the member's end on it: the fasteners, the 30° lines, the Whitmore section and the block. */
final class GussetView {

    private static final double ROOM_ALONG = 200;
    private static final double ROOM_ACROSS = 190;

    /** How much plate is shown beyond the joint, towards an edge that was not given, in SVG units. */
    private static final double MARGIN = 22;

    /** A plate more than this many times the joint's size is shortened, or the joint would shrink to nothing. */
    private static final double TO_SCALE = 2.5;

    private final Gusset gusset;
    private final GussetLayout layout;
    private final GussetLap lap;
    private final @Nullable Welded weld;
    private final Element.@Nullable Band sides;
    private final Scene scene;
    private final Sketch sketch;
    private final Svg svg;
    private final Strip strip;
    private final Frame plate;

    /** The x of the Whitmore section and of the fastener nearest the gusset's edge, in mm from the member's end. */
    private final double section;

    private final double innermost;

    /** From that fastener to the gusset's edge. Fillets run right up to it. */
    private final @Nullable Double end;

    GussetView(Gusset gusset, GussetLayout layout, @Nullable Welded weld, Scene scene) {
        this.gusset = gusset;
        this.layout = layout;
        this.lap = layout.lap();
        this.weld = weld;
        this.scene = scene;
        this.sides = lap.plate(gusset.width());
        Element element = lap.element();
        this.sketch =
                new Sketch(scene.language(), "gusset.title", element.kind().label());
        this.svg = sketch.svg();
        HoleGroup holes = lap.holes();
        this.section = holes == null ? 0 : holes.leastX();
        this.innermost = holes != null ? holes.greatestX() : Math.max(fillet(0), fillet(1));
        this.end = holes != null ? gusset.end() : innermost > 0 ? Double.valueOf(0) : null;

        double reach = TO_SCALE * Math.max(innermost, element.width());
        double from = Math.max(
                -reach, sides == null ? Math.max(lap.spread().from(), lap.room().from()) : sides.from());
        double to =
                Math.min(element.width() + reach, sides == null ? lap.spread().to() : sides.to());
        double edge = innermost + (end == null ? 0 : Math.min(end, reach));
        double across = Math.max(to, element.width()) - Math.min(from, 0);
        double scale = Math.min(ROOM_ALONG / Math.max(edge, element.width() / 2), ROOM_ACROSS / across);
        double right = scale * edge
                + (end == null
                        ? MARGIN + (holes == null ? 0 : scale * holes.size().along())
                        : 0);
        this.strip = new Strip(element, scale, right + Strip.BODY);
        double top =
                sides != null ? scale * from : Math.max(scale * lap.room().from(), scale * Math.min(from, 0) - MARGIN);
        double bottom = sides != null ? scale * to : scale * Math.max(to, element.width()) + MARGIN;
        this.plate = new Frame(-MARGIN, top, right, bottom);
    }

    /** Draws it, and without {@code results} leaves out the Whitmore section, the block and lc. */
    Markup draw(boolean results) {
        List<Point> outline = outline();
        svg.polygon("gusset", outline);
        strip.drawFromEnd(svg, scene);
        sketch.remark("gusset.plate", sketch.mm(gusset.t()));
        if (lap.plates() > 1) {
            sketch.remark("gusset.two");
        }
        if (lap.element().kind() == Element.Kind.UNFOLDED) {
            sketch.remark("gusset.one-leg");
        }
        Runnable blockLines = results && scene.pulled() ? block() : () -> {};
        svg.polygon("hidden-edge", outline);
        double level = plate.left() - TIER + 6;
        double clear = plate.left();
        Double whitmore = results ? layout.whitmoreWidth() : null;
        if (whitmore != null) {
            // The label may stand beyond the section's ends, where the next dimension must not cross it.
            clear = whitmore(whitmore, level) ? clear : level - TIER + 4;
            level -= TIER + 4;
        }
        fasteners();
        blockLines.run();
        if (sides != null && (gusset.width() != null || results)) {
            sketch.upright(level).between(plate.top(), plate.bottom(), clear, sketch.mm(sides.width()));
        }
        lengths(results);
        remarkOnEdges();
        if (scene.pushed() && gusset.freeLength() != null) {
            sketch.remark("gusset.free-length", sketch.mm(gusset.freeLength()));
        }
        return sketch.finish("gusset-plate");
    }

    /** An edge is broken where the plate runs on by an unknown length. */
    private List<Point> outline() {
        List<Point> outline = new ArrayList<>(Strip.breakAt(plate.left(), plate.bottom(), plate.top()));
        if (sides == null && !Double.isFinite(lap.room().from())) {
            outline.addAll(breakAlong(plate.top(), plate.left(), plate.right()));
        }
        outline.addAll(
                end == null
                        ? Strip.breakAt(plate.right(), plate.top(), plate.bottom())
                        : List.of(new Point(plate.right(), plate.top()), new Point(plate.right(), plate.bottom())));
        if (sides == null) {
            outline.addAll(breakAlong(plate.bottom(), plate.right(), plate.left()));
        }
        return outline;
    }

    private static List<Point> breakAlong(double y, double fromX, double toX) {
        return Strip.breakAt(y, fromX, toX).stream()
                .map(point -> new Point(point.y(), point.x()))
                .toList();
    }

    /** Draws the section with its 30° lines and its width, and returns whether the label fits within its ends. */
    private boolean whitmore(double width, double level) {
        double start = Math.max(lap.spread().from(), lap.room().from());
        if (sides != null) {
            start = Math.max(sides.from(), Math.min(start, sides.to() - width));
        }
        Point first = place(section, start);
        Point last = place(section, start + width);
        svg.line("whitmore", first.x(), first.y(), last.x(), last.y());
        boolean spreads =
                !lap.isOneRow() && lap.spread().width() > lap.fasteners().width();
        if (spreads) {
            spreadLine(lap.spread().from(), -1);
            spreadLine(lap.spread().to(), 1);
        }
        sketch.remark(spreads ? "gusset.whitmore.spread" : "gusset.whitmore");
        String label = "$b_W$ = " + sketch.mm(width);
        sketch.upright(level).between(first.y(), last.y(), first.x(), label);
        return DimensionLine.fits(label, last.y() - first.y());
    }

    /** Draws the 30° line that meets the section at {@code reached}, from the fastener that it starts at. */
    private void spreadLine(double reached, int side) {
        double y = side < 0 ? lap.fasteners().from() : lap.fasteners().to();
        HoleGroup holes = lap.holes();
        for (HoleLine line : holes == null ? List.<HoleLine>of() : holes.lines()) {
            double lineReaches = line.y() + side * (line.innermost().x() - section) * GussetLap.TAN_30;
            y = Tolerance.same(lineReaches, reached) ? line.y() : y;
        }
        Point from = place(section + Math.abs(reached - y) / GussetLap.TAN_30, y);
        double stop = place(section, reached).y();
        svg.line("spread", from.x(), from.y(), from.x() - Math.abs(stop - from.y()) / GussetLap.TAN_30, stop);
    }

    /** Shades the block, and returns the drawing of its planes, which go over the fasteners. */
    private Runnable block() {
        List<List<Point>> faces = new ArrayList<>();
        List<Point> planes = new ArrayList<>();
        ShearBlock block = layout.block();
        HoleGroup holes = lap.holes();
        if (block != null && holes != null) {
            double far = innermost + Objects.requireNonNullElse(end, 0.0);
            double side = holes.leastY()
                    - lap.seenFromGusset(gusset.t(), gusset.width(), 0).leastY();
            Function<Hole, Point> turned = hole -> place(far - hole.x(), hole.y() + side);
            block.tensionFaces()
                    .forEach(face -> faces.add(face.stream().map(turned).toList()));
            block.shearPlanes().stream().map(turned).forEach(planes::add);
            sketch.remark("gusset.block", block.kind().label());
        } else if (weld != null && innermost > 0) {
            planes.addAll(List.of(
                    place(0, lap.fasteners().from()), place(0, lap.fasteners().to())));
            faces.add(planes);
            sketch.remark("gusset.block.welded");
        }
        for (List<Point> face : faces) {
            List<Point> region = new ArrayList<>(face);
            region.add(new Point(plate.right(), face.get(face.size() - 1).y()));
            region.add(new Point(plate.right(), face.get(0).y()));
            svg.polygon("block", region);
        }
        if (!faces.isEmpty() && weld == null) {
            sketch.remark("block.legend");
        }
        return () -> {
            if (weld == null) {
                planes.forEach(from -> svg.line("shear", from.x(), from.y(), plate.right(), from.y()));
            }
            faces.forEach(face -> svg.polyline("path", face));
        };
    }

    private void fasteners() {
        HoleGroup holes = lap.holes();
        if (holes != null) {
            holes.holes().forEach(hole -> strip.drawHole(svg, strip.at(hole.x()), hole.y(), holes.size()));
        } else if (weld != null) {
            double size = WeldView.size(weld, strip);
            Element.Band band = lap.fasteners();
            if (innermost > 0) {
                svg.rect("weld", 0, strip.at(band.from()) - size, strip.at(fillet(1)), size)
                        .rect("weld", 0, strip.at(band.to()), strip.at(fillet(0)), size);
            }
            Double transverse = weld.transverse();
            if (transverse != null) {
                double length = strip.at(Math.min(transverse, band.width()));
                svg.rect("weld", -size, strip.at(band.middle()) - length / 2, size, length);
            }
        }
    }

    /** Dimensions the joint's length, and the end distance on a line of its own so that no label is crossed. */
    private void lengths(boolean results) {
        Element.Band band = lap.fasteners();
        if (results && innermost > section) {
            sketch.horizontal(Math.min(0, plate.top()) - TIER + 6)
                    .between(
                            strip.at(section),
                            strip.at(innermost),
                            strip.at(band.from()),
                            sketch.mm(innermost - section));
        }
        if (weld == null && end != null) {
            sketch.horizontal(Math.max(strip.height(), plate.bottom()) + TIER)
                    .between(
                            strip.at(innermost),
                            strip.at(band.to()),
                            plate.right(),
                            plate.bottom(),
                            sketch.mm(end),
                            true);
        }
    }

    private void remarkOnEdges() {
        if (sides == null) {
            sketch.remark("gusset.no-width");
        }
        if (weld == null && end == null) {
            sketch.remark("gusset.no-end");
        }
        boolean narrowed = sides != null && !Tolerance.same(strip.at(sides.width()), plate.bottom() - plate.top());
        if (narrowed || (end != null && !Tolerance.same(strip.at(innermost + end), plate.right()))) {
            sketch.remark("gusset.shortened");
        }
    }

    /** Returns the length of the lower fillet, 0, or of the upper, 1. */
    private double fillet(int index) {
        return weld == null || weld.longitudinal().isEmpty()
                ? 0
                : weld.longitudinal().get(index);
    }

    /** Returns a place in mm as the nearest point of the plate that is drawn. */
    private Point place(double x, double y) {
        return new Point(
                Math.min(plate.right(), strip.at(x)), Math.max(plate.top(), Math.min(plate.bottom(), strip.at(y))));
    }
}
