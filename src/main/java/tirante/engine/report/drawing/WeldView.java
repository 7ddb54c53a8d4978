package tirante.engine.report.drawing;

import static tirante.engine.report.drawing.DimensionLine.TIER;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Welded;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Element;

/** The fillets of a welded end, on the gusset that they join it to. */
record WeldView(Welded weld, Scene scene) {
    private static final double GUSSET_LEAD = 30;
    private static final double THINNEST = 3;
    private static final double THICKEST = 12;

    /** Draws one connected element, face on. The first fillet, an angle's heel, is the lower one. */
    Markup flat(Element element, boolean allRound, @Nullable Double lc) {
        Sketch sketch = new Sketch(
                scene.language(),
                allRound ? "flat.all-round" : "flat." + element.kind().key());
        Svg svg = sketch.svg();
        Strip strip = strip(element);
        double size = size(weld, strip);
        double overhang = size + GussetOutline.OVERHANG;
        double lap = Math.max(strip.at(longest()), Strip.BODY / 2);
        GussetOutline plate = new GussetOutline(-GUSSET_LEAD, -overhang, lap, strip.height() + overhang);
        if (allRound) {
            strip.drawFromEnd(svg, scene);
        } else {
            plate.drawUnder(strip, svg, scene);
        }
        double level = plate.left() - TIER + 6;
        Double transverse = weld.transverse();
        if (transverse != null) {
            double length = strip.at(Math.min(transverse, element.width()));
            double from = (strip.height() - length) / 2;
            svg.rect("weld", -size, from, size, length);
            if (!Tolerance.same(transverse, element.width())) {
                sketch.upright(level).between(from, from + length, -size, sketch.mm(transverse));
                level -= TIER;
            }
        }
        sketch.upright(level).between(0, strip.height(), 0, sketch.mm(element.width()));
        if (!weld.longitudinal().isEmpty()) {
            longitudinal(sketch, strip, plate, lc);
        }
        remarkOnFillets(sketch);
        boolean tube = element.kind() == Element.Kind.WALL;
        if (element.copies() > 1) {
            sketch.remark(tube ? "each-side" : "each-flange");
        }
        if (!tube) {
            sketch.remark("gusset.partly");
        }
        return sketch.finish("welded");
    }

    /** Draws a tube from the side, with its plates edge on. */
    Markup edgeOn(Element side, ConnectedElements through) {
        Sketch sketch = new Sketch(scene.language(), "edge-on." + through.key());
        Svg svg = sketch.svg();
        Strip strip = strip(side);
        strip.drawFromEnd(svg, scene);
        double size = size(weld, strip);
        double length = Math.max(strip.at(longest()), Strip.BODY / 2);
        double t = weld.gusset() == null
                ? 2 * THINNEST
                : Math.min(
                        strip.height(),
                        Math.max(THINNEST, strip.at(weld.gusset().t())));
        boolean slot = through == ConnectedElements.SLOT;
        List<Double> plates = slot ? List.of((strip.height() - t) / 2) : List.of(-t, strip.height());
        plates.forEach(y -> svg.rect("gusset edge-on", -GUSSET_LEAD, y, GUSSET_LEAD + length, t));
        if (!weld.longitudinal().isEmpty()) {
            double upper = slot ? plates.get(0) - size : 0;
            double lower = slot ? plates.get(0) + t : strip.height() - size;
            svg.rect("weld", 0, upper, strip.at(weld.longitudinal().get(1)), size)
                    .rect("weld", 0, lower, strip.at(weld.longitudinal().get(0)), size);
            sketch.horizontal((slot ? 0 : -t) - TIER + 6).between(0, strip.at(longest()), upper, sketch.mm(longest()));
        }
        sketch.upright(-GUSSET_LEAD - TIER + 6)
                .between(0, strip.height(), 0, sketch.mm(strip.element().width()));
        if (weld.gusset() != null) {
            sketch.remark("gusset.thickness", sketch.mm(weld.gusset().t()));
        }
        return sketch.finish("welded");
    }

    private void longitudinal(Sketch sketch, Strip strip, GussetOutline plate, @Nullable Double lc) {
        double lower = weld.longitudinal().get(0);
        double upper = weld.longitudinal().get(1);
        double size = size(weld, strip);
        sketch.svg()
                .rect("weld", 0, -size, strip.at(upper), size)
                .rect("weld", 0, strip.height(), strip.at(lower), size);
        sketch.horizontal(plate.top() - TIER + 8).between(0, strip.at(upper), -size, sketch.mm(upper));
        double level = plate.bottom() + TIER;
        double from = strip.height() + size;
        boolean lcIsLower = lc != null && Tolerance.same(lc, lower);
        sketch.horizontal(level).between(0, strip.at(lower), from, (lcIsLower ? "$ℓ_c$ = " : "") + sketch.mm(lower));
        if (lc != null && !lcIsLower && lc <= longest()) {
            sketch.horizontal(level + TIER).between(0, strip.at(lc), level + 6, "$ℓ_c$ = " + sketch.mm(lc));
        }
    }

    private void remarkOnFillets(Sketch sketch) {
        if (weld.leg() == null) {
            sketch.remark("fillets.unknown");
        } else {
            sketch.remark("fillets", sketch.mm(weld.leg()));
        }
    }

    private Strip strip(Element element) {
        return Strip.fitting(element, Math.max(longest(), element.width() / 2), element.width());
    }

    private double longest() {
        return weld.longitudinal().stream().mapToDouble(length -> length).max().orElse(0);
    }

    /** Returns the leg to scale, within what can be seen and what leaves room for the rest. */
    static double size(Welded weld, Strip strip) {
        return Math.min(THICKEST, Math.max(THINNEST, strip.at(Objects.requireNonNullElse(weld.leg(), 0.0))));
    }
}
