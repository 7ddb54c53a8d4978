package tirante.engine.report.drawing;

import static tirante.engine.report.drawing.DimensionLine.TIER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.connection.Connection;
import tirante.engine.report.drawing.DimensionLine.Stop;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionOutline;

/** The ends that have neither bolts nor fillets: a butt weld, a thread and a pin. */
record EndViews(Profile profile, Scene scene) {
    private static final double LENGTH = 220;
    private static final double THREAD_PITCH = 5;

    Markup butt() {
        Sketch sketch = new Sketch(scene.language(), "butt");
        Strip strip = side(profile.outline().form() == SectionOutline.Form.DISC ? 44 : 90);
        strip.drawBroken(sketch.svg(), scene);
        sketch.svg().rect("weld", LENGTH / 2 - 3.5, -1.5, 7, strip.height() + 3);
        depth(sketch, strip, LENGTH / 4, LENGTH / 4);
        sketch.remark("butt.legend");
        return sketch.finish("end");
    }

    Markup thread() {
        Sketch sketch = new Sketch(scene.language(), "thread");
        Strip strip = side(48);
        strip.drawFromEnd(sketch.svg(), scene);
        List<Point> crests = new ArrayList<>();
        for (int turn = 0; turn * THREAD_PITCH < LENGTH / 2; turn++) {
            crests.add(new Point(turn * THREAD_PITCH, strip.height()));
            crests.add(new Point((turn + 1) * THREAD_PITCH, 0));
        }
        sketch.svg().segments("cut", crests);
        depth(sketch, strip, -TIER + 6, 0);
        sketch.remark("thread.legend");
        return sketch.finish("end");
    }

    /** Draws the plate on its pin, and with an {@code effectiveWidth} also the section that ruptures. */
    Markup pin(Connection.Pin pin, @Nullable Double effectiveWidth) {
        Sketch sketch = new Sketch(scene.language(), "pin");
        Svg svg = sketch.svg();
        Element plate = profile.geometry().side();
        Strip strip = Strip.fitting(plate, pin.end() + 1.5 * pin.hole(), pin.hole());
        strip.drawFromEnd(svg, scene);
        double radius = strip.at(pin.hole()) / 2;
        double x = strip.at(pin.end()) + radius;
        double y = strip.height() / 2;
        sketch.horizontal(-TIER + 6)
                .chain(List.of(
                        new Stop(0, 0, 0, true),
                        new Stop(x - radius, y, pin.end(), true),
                        new Stop(x + radius, y, pin.end() + pin.hole(), true)));
        depth(sketch, strip, -TIER + 6, 0);
        svg.circle("opening", x, y, radius).circle("rib", x, y, Math.min(radius, strip.at(pin.diameter()) / 2));
        sketch.remark("pin.legend", sketch.mm(pin.diameter()), sketch.mm(pin.hole()));
        if (effectiveWidth != null && effectiveWidth > 0) {
            double reach = radius + strip.at(effectiveWidth);
            svg.line("path", x, y - radius, x, y - reach).line("path", x, y + radius, x, y + reach);
            sketch.upright(x + radius + TIER)
                    .between(y + radius, x, y + reach, x, "$b_ef$ = " + sketch.mm(effectiveWidth), true);
            sketch.remark("pin.section");
        }
        return sketch.finish("end");
    }

    private Strip side(double height) {
        Element side = profile.geometry().side();
        return new Strip(side, height / side.width(), LENGTH);
    }

    private void depth(Sketch sketch, Strip strip, double level, double from) {
        String depth = (profile.outline().isRound() ? "Ø " : "")
                + sketch.mm(strip.element().width());
        sketch.upright(level).between(0, strip.height(), from, depth);
    }
}
