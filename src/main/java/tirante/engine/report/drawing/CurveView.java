package tirante.engine.report.drawing;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.edition.ColumnCurve;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;

/** The curve of χ against λ0, with one member on it. */
final class CurveView {

    private static final double WIDTH = 240;
    private static final double HEIGHT = 140;
    private static final int USUAL_REACH = 3;
    private static final int MOST_TICKS = 6;
    private static final int CHORDS = 60;
    private static final double TICK = 4;

    private CurveView() {}

    static Markup draw(double slenderness, double factor, Language language) {
        Sketch sketch = new Sketch(language, "curve");
        Svg svg = sketch.svg();
        double reach = Math.max(USUAL_REACH, Math.ceil(slenderness));
        axes(svg, reach, language);
        List<Point> points = new ArrayList<>();
        for (int i = 0; i <= CHORDS; i++) {
            double chi = ColumnCurve.chi(Term.number(reach * i / CHORDS)).value();
            points.add(new Point(WIDTH * i / CHORDS, -HEIGHT * chi));
        }
        svg.polyline("force", points);
        double x = WIDTH * slenderness / reach;
        double y = -HEIGHT * factor;
        svg.polyline("hidden-edge", List.of(new Point(0, y), new Point(x, y), new Point(x, 0)));
        svg.circle("solid", x, y, 4);
        // The curve only falls, so there is always room above and to the right of a point on it.
        Digits digits = new Digits(new Printing(language, Units.MM));
        svg.text("", x + 8, y - 24, Anchor.START, "$λ_0$ = " + digits.number(slenderness, Quantity.RATIO, 0));
        svg.text("", x + 8, y - 8, Anchor.START, "$χ$ = " + digits.number(factor, Quantity.RATIO, 0));
        sketch.remark("curve.legend");
        return sketch.finish("curve");
    }

    private static void axes(Svg svg, double reach, Language language) {
        List<Point> ends = new ArrayList<>(
                List.of(new Point(0, -HEIGHT - 12), new Point(0, 0), new Point(0, 0), new Point(WIDTH + 12, 0)));
        double step = reach == USUAL_REACH ? 0.5 : Math.ceil(reach / MOST_TICKS);
        for (int i = 0; i * step <= reach; i++) {
            double x = WIDTH * i * step / reach;
            ends.addAll(List.of(new Point(x, 0), new Point(x, TICK)));
            svg.text("", x, TICK + Svg.FONT_SIZE, Anchor.MIDDLE, Decimals.between(i * step, 0, 1, language));
        }
        for (int fifths = 1; fifths <= 5; fifths++) {
            double y = -HEIGHT * fifths / 5;
            ends.addAll(List.of(new Point(0, y), new Point(-TICK, y)));
            svg.text("", -TICK - 3, y + 4, Anchor.END, Decimals.between(fifths / 5.0, 1, 1, language));
        }
        svg.segments("leader", ends)
                .text("", WIDTH + 17, 6, Anchor.START, "$λ_0$")
                .text("", -3, -HEIGHT - 18, Anchor.END, "$χ$");
    }
}
