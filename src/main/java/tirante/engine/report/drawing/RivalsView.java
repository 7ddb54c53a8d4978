package tirante.engine.report.drawing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.connection.Hole;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The rupture paths of one element side by side, each on its own copy of the stretch that they cross. */
final class RivalsView {
    private static final double ROOM_ALONG = 360;
    private static final double ROOM_ACROSS = 110;
    private static final double LEAST_PITCH = 76;
    private static final double GUTTER = 14;

    private RivalsView() {}

    static Markup draw(HoleGroup group, List<RupturePath> paths, Language language) {
        Sketch sketch = new Sketch(language, "rivals", group.element().kind().label());
        Svg svg = sketch.svg();
        DoubleSummaryStatistics crossed = paths.stream()
                .flatMap(path -> path.holes().stream())
                .mapToDouble(Hole::x)
                .summaryStatistics();
        double margin = group.size().along();
        double length = crossed.getMax() - crossed.getMin() + 2 * margin;
        double scale = Math.min(
                (ROOM_ALONG / paths.size() - GUTTER) / length,
                ROOM_ACROSS / group.element().width());
        Strip strip = new Strip(group.element(), scale, length * scale);
        for (int i = 0; i < paths.size(); i++) {
            double left = i * Math.max(LEAST_PITCH, strip.right() + GUTTER);
            DoubleUnaryOperator along = x -> left + strip.at(x - crossed.getMin() + margin);
            svg.rect("stretch", left, 0, strip.right(), strip.height());
            for (Hole hole : group.holes()) {
                if (hole.x() >= crossed.getMin() && hole.x() <= crossed.getMax()) {
                    strip.drawHole(svg, along.applyAsDouble(hole.x()), hole.y(), group.size());
                }
            }
            new PathLines(svg, strip, along).draw(paths.get(i));
            String name = Message.of("report.drawing.path-name", paths.get(i).number())
                    .in(language);
            svg.text(i == 0 ? "worst" : "", left + strip.right() / 2, strip.height() + 16, Anchor.MIDDLE, name);
        }
        return sketch.finish("rivals");
    }
}
