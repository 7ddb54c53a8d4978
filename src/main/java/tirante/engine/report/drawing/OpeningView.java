package tirante.engine.report.drawing;

import static tirante.engine.report.drawing.DimensionLine.TIER;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.Opening;
import tirante.engine.report.drawing.DimensionLine.Stop;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Element;

/** The openings of one element, with the critical path through them. Long plain stretches are broken out. */
final class OpeningView {
    /** The longest stretch between openings that is drawn whole, in widths of the element. */
    private static final double LONGEST_STRETCH = 1.5;

    private static final int MOST_SIZES_LISTED = 6;
    private static final double ARROW_ROOM = 34;

    private final Element element;
    private final List<Opening> openings;
    /** Maps the x of each opening to its x with the long stretches shortened, in mm. */
    private final TreeMap<Double, Double> shortened = new TreeMap<>();

    private final Strip strip;

    OpeningView(Element element, List<Opening> openings) {
        this.element = element;
        this.openings = openings;
        double widest = openings.stream().mapToDouble(Opening::width).max().orElseThrow();
        double place = widest / 2;
        Double before = null;
        for (double x : openings.stream().map(Opening::x).sorted().distinct().toList()) {
            place += before == null ? 0 : Math.min(x - before, LONGEST_STRETCH * element.width());
            shortened.put(x, place);
            before = x;
        }
        this.strip = Strip.fitting(element, place + widest / 2, widest);
    }

    Markup draw(List<RupturePath> paths, Scene scene) {
        Sketch sketch = new Sketch(scene.language(), "openings", element.kind().label());
        Svg svg = sketch.svg();
        strip.drawBroken(svg, scene);
        remarkOnSizes(sketch);
        TreeMap<Double, Stop> alongStops = new TreeMap<>();
        TreeMap<Double, Stop> acrossStops = new TreeMap<>(Map.of(0.0, new Stop(0, 0, 0, true)));
        acrossStops.put(element.width(), new Stop(strip.height(), 0, element.width(), true));
        for (Opening opening : openings) {
            double x = along(opening.x());
            double y = strip.at(opening.y());
            alongStops.putIfAbsent(opening.x(), new Stop(x, y, opening.x(), true));
            acrossStops.putIfAbsent(opening.y(), new Stop(y, x, opening.y(), true));
        }
        sketch.horizontal(-TIER + 4).chain(new ArrayList<>(alongStops.values()));
        sketch.upright(-ARROW_ROOM - TIER).chain(new ArrayList<>(acrossStops.values()));
        breaks(sketch, new ArrayList<>(alongStops.values()));
        for (Opening opening : openings) {
            svg.circle(
                    "opening", along(opening.x()), strip.at(opening.y()), Math.max(0.5, strip.at(opening.width()) / 2));
        }
        if (!paths.isEmpty()) {
            paths.forEach(new PathLines(svg, strip, this::along)::draw);
            sketch.remark("openings.path");
        }
        return sketch.finish("openings");
    }

    private void remarkOnSizes(Sketch sketch) {
        List<String> sizes = openings.stream()
                .map(Opening::width)
                .sorted()
                .map(sketch::mm)
                .distinct()
                .toList();
        String listed = sizes.size() > MOST_SIZES_LISTED
                ? sizes.get(0) + " … " + sizes.get(sizes.size() - 1)
                : String.join("; ", sizes);
        sketch.remark("openings.sizes", listed, sketch.mm(shortened.firstKey()));
    }

    private void breaks(Sketch sketch, List<Stop> stops) {
        for (int i = 1; i < stops.size(); i++) {
            if (stops.get(i).mm() - stops.get(i - 1).mm() > LONGEST_STRETCH * element.width()) {
                double x = (stops.get(i).at() + stops.get(i - 1).at()) / 2;
                sketch.svg().polyline("cut", Strip.breakAt(x - 2, -4, strip.height() + 4));
                sketch.svg().polyline("cut", Strip.breakAt(x + 2, -4, strip.height() + 4));
            }
        }
    }

    private double along(double x) {
        return Strip.BODY / 2 + strip.at(Objects.requireNonNull(shortened.get(x)));
    }
}
