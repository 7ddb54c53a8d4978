package tirante.engine.report.drawing;

import static tirante.engine.report.drawing.DimensionLine.TIER;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleLine;
import tirante.engine.joint.HoleSize;
import tirante.engine.joint.RupturePath;
import tirante.engine.joint.ShearBlock;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Hole;
import tirante.engine.report.drawing.DimensionLine.Stop;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Element;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;

/** The flat view of one bolted element: its holes, with the rupture paths or with a block. */
final class BoltView {
    private static final double GUSSET_LEAD = 14;
    /** A gusset more than this many times the joint's size is broken off, or the holes would shrink to nothing. */
    private static final double GUSSET_TO_SCALE = 1.7;

    private final HoleGroup group;
    private final Element element;
    private final Scene scene;
    private final @Nullable Gusset gusset;
    private final Strip strip;

    BoltView(HoleGroup group, @Nullable Gusset gusset, Scene scene) {
        this.group = group;
        this.element = group.element();
        this.scene = scene;
        // Each leg of an unfolded angle has a gusset of its own, in another plane.
        this.gusset = element.kind() == Element.Kind.UNFOLDED ? null : gusset;
        this.strip = Strip.fitting(
                element,
                Math.max(gussetEdge(), group.greatestX() + group.size().along() / 2),
                group.size().across());
    }

    Markup withPaths(List<RupturePath> paths, @Nullable Double lc) {
        Sketch sketch = new Sketch(scene.language(), "flat." + element.kind().key());
        describeForEditor(sketch);
        remarkOnHoles(sketch);
        GussetOutline plate = steel(sketch);
        double top = Math.min(plate.top(), paths.size() > 1 ? -PathLines.NUMBERS : 0);
        double bottom = Math.max(plate.bottom(), strip.height() + (paths.isEmpty() ? 0 : PathLines.NUMBERS));
        sketch.horizontal(top - TIER + 4).chain(stopsAlong());
        across(sketch, plate);
        HoleLine fullest = group.fullestLine();
        if (lc != null && lc > 0 && Tolerance.same(lc, fullest.length())) {
            double first = strip.at(fullest.outermost().x());
            sketch.horizontal(bottom + TIER)
                    .between(first, first + strip.at(lc), strip.at(fullest.y()), "$ℓ_c$ = " + sketch.mm(lc));
        }
        holes(sketch.svg(), true);
        if (!paths.isEmpty()) {
            new PathLines(sketch.svg(), strip, strip::at).drawNumbered(paths);
            sketch.remark("path", paths.get(0).number());
        }
        if (paths.size() > 1) {
            sketch.remark("rival", paths.get(1).number());
        }
        if (!group.endKnown() || !group.edgeKnown() || (gusset != null && gusset.end() == null)) {
            sketch.remark("unknown");
        }
        return sketch.finish("flat");
    }

    Markup withBlock(ShearBlock block) {
        Sketch sketch = new Sketch(
                scene.language(), "block", element.kind().label(), block.kind().label());
        Svg svg = sketch.svg();
        strip.drawFromEnd(svg, scene);
        double tier = -TIER;
        for (List<Hole> face : block.tensionFaces()) {
            List<Point> region = new ArrayList<>(points(face));
            double from = region.get(0).y();
            double to = region.get(region.size() - 1).y();
            region.addAll(List.of(new Point(0, to), new Point(0, from)));
            svg.polygon("block", region);
            String width = sketch.mm(face.get(face.size() - 1).y() - face.get(0).y());
            sketch.upright(tier + 6).between(from, 0, to, 0, width, from > 0);
        }
        List<Hole> planes = block.shearPlanes();
        for (int i = 0; i < planes.size(); i++) {
            Point end = points(planes).get(i);
            if (i == 0 || !Tolerance.same(planes.get(i).x(), planes.get(0).x())) {
                sketch.horizontal(i == 0 ? tier + 6 : strip.height() + TIER)
                        .between(0, end.x(), end.y(), sketch.mm(planes.get(i).x()));
            }
        }
        holes(svg, false);
        points(planes).forEach(end -> svg.line("shear", 0, end.y(), end.x(), end.y()));
        block.tensionFaces().forEach(face -> svg.polyline("path", points(face)));
        sketch.remark("block.legend");
        return sketch.finish("torn");
    }

    /** Draws the member on its gusset, and gives the outline that dimensions must keep clear of. */
    private GussetOutline steel(Sketch sketch) {
        Svg svg = sketch.svg();
        if (gusset == null) {
            strip.drawFromEnd(svg, scene);
            return new GussetOutline(0, 0, strip.right(), strip.height());
        }
        double right = gussetEdge() > 0 ? strip.at(gussetEdge()) : strip.right() - Strip.BODY / 2;
        double middle = strip.at(group.leastY() + group.greatestY()) / 2;
        double half = strip.at(gussetWidth()) / 2;
        GussetOutline plate = new GussetOutline(-GUSSET_LEAD, middle - half, right, middle + half);
        if (half == 0) {
            Element.Band clear = element.solid().get(0);
            plate = element.kind() == Element.Kind.WEB
                    ? new GussetOutline(-GUSSET_LEAD, strip.at(clear.from()), right, strip.at(clear.to()))
                    : new GussetOutline(
                            -GUSSET_LEAD, -GussetOutline.OVERHANG, right, strip.height() + GussetOutline.OVERHANG);
        }
        plate.drawUnder(strip, svg, scene);
        sketch.remark(half == 0 ? "gusset.partly" : "gusset");
        return plate;
    }

    /** Returns the x of the gusset's edge, or 0 when it is not drawn to scale. */
    private double gussetEdge() {
        Double end = gusset == null ? null : gusset.end();
        double most = GUSSET_TO_SCALE * Math.max(group.greatestX(), element.width());
        return end == null || end > most ? 0 : group.greatestX() + end;
    }

    /** Returns the gusset's width, or 0 when it is not drawn to scale. */
    private double gussetWidth() {
        Double width = gusset == null ? null : gusset.width();
        return width == null || width > GUSSET_TO_SCALE * element.width() ? 0 : width;
    }

    private List<Stop> stopsAlong() {
        TreeMap<Double, Double> topmost = new TreeMap<>();
        // Rounded, so that a stagger of a whole pitch does not make two stops of one.
        group.holes().forEach(hole -> topmost.merge(Math.rint(hole.x() * 1e4) / 1e4, hole.y(), Math::min));
        List<Stop> stops = new ArrayList<>(List.of(new Stop(0, 0, 0, true)));
        topmost.forEach(
                (x, y) -> stops.add(new Stop(strip.at(x), strip.at(y), x, stops.size() > 1 || group.endKnown())));
        if (gussetEdge() > 0) {
            stops.add(new Stop(strip.at(gussetEdge()), 0, gussetEdge(), true));
        } else if (gusset != null && gusset.end() == null) {
            stops.add(new Stop(strip.right() - Strip.BODY / 2, 0, 0, false));
        }
        return stops;
    }

    private void across(Sketch sketch, GussetOutline plate) {
        List<Stop> stops = new ArrayList<>(List.of(new Stop(0, 0, 0, true)));
        for (HoleLine line : group.lines()) {
            double from = strip.at(line.innermost().x());
            stops.add(new Stop(strip.at(line.y()), from, line.y(), stops.size() > 1 || group.edgeKnown()));
        }
        stops.add(new Stop(strip.height(), 0, element.width(), group.edgeKnown()));
        double level = plate.left() - TIER + 6;
        double outer = level - TIER - sketch.upright(level).chain(stops);
        sketch.upright(outer).between(0, strip.height(), level, sketch.mm(element.width()));
        if (gussetWidth() > 0 && !Tolerance.same(gussetWidth(), element.width())) {
            sketch.upright(outer - TIER).between(plate.top(), plate.bottom(), plate.left(), sketch.mm(gussetWidth()));
        }
    }

    private void holes(Svg svg, boolean editable) {
        for (int i = 0; i < group.holes().size(); i++) {
            Hole hole = group.holes().get(i);
            strip.drawHole(svg, strip.at(hole.x()), hole.y(), group.size());
            if (editable) {
                svg.attr("data-index", Integer.toString(i))
                        .attr("data-x", Decimals.plain(hole.x(), Language.ENGLISH))
                        .attr("data-y", Decimals.plain(hole.y(), Language.ENGLISH));
            }
        }
    }

    private void remarkOnHoles(Sketch sketch) {
        HoleSize size = group.size();
        int count = group.holes().size();
        String plural = count == 1 ? ".one" : ".many";
        if (Tolerance.same(size.along(), size.across())) {
            sketch.remark("holes" + plural, count, sketch.mm(size.across()));
        } else {
            double length = Math.max(size.along(), size.across());
            sketch.remark("slots" + plural, count, sketch.mm(Math.min(size.along(), size.across())), sketch.mm(length));
        }
        if (element.copies() > 1) {
            sketch.remark("each-flange");
        }
    }

    /** Adds the data that the hole editor needs to turn a pointer's place into a hole's coordinates. */
    private void describeForEditor(Sketch sketch) {
        sketch.data("field", group.field());
        sketch.data("scale", Decimals.between(strip.scale(), 0, 8, Language.ENGLISH));
        sketch.data("origin-x", 0);
        sketch.data("origin-y", 0);
        sketch.data("width", Decimals.plain(element.width(), Language.ENGLISH));
        sketch.data("length", Math.round(strip.right() / strip.scale()));
        sketch.data("end-known", group.endKnown());
        sketch.data("edge-known", group.edgeKnown());
    }

    private List<Point> points(List<Hole> places) {
        return places.stream()
                .map(place -> new Point(strip.at(place.x()), strip.at(place.y())))
                .toList();
    }
}
