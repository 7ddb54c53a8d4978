package tirante.engine.report.drawing;

import static tirante.engine.section.BucklingMode.FLEXURE;
import static tirante.engine.section.BucklingMode.FLEXURE_UV_TORSION;
import static tirante.engine.section.BucklingMode.FLEXURE_U_TORSION;
import static tirante.engine.section.BucklingMode.FLEXURE_V;
import static tirante.engine.section.BucklingMode.FLEXURE_X;
import static tirante.engine.section.BucklingMode.FLEXURE_X_TORSION;
import static tirante.engine.section.BucklingMode.FLEXURE_Y;
import static tirante.engine.section.BucklingMode.FLEXURE_Y_TORSION;
import static tirante.engine.section.BucklingMode.ONE_LEG;
import static tirante.engine.section.BucklingMode.TORSION;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.drawing.Svg.Point;
import tirante.engine.report.html.Markup;
import tirante.engine.section.Buckling;
import tirante.engine.section.BucklingMode;
import tirante.engine.text.Language;

/** The bar once for each way in which it can buckle, with the length that goes with it, and then its spacers. */
final class BarView {

    private static final double WIDTH = 250;
    private static final double ROW = 74;
    private static final double BOW = 11;
    private static final double SUPPORT = 5;
    private static final int CHORDS = 16;
    private static final int MOST_WAVES = 8;
    private static final int MOST_SPACERS = 40;

    /**
     * One way to buckle.
     *
     * @param key names it in the bundle, after {@code report.drawing.bar.}
     * @param symbol that of its length, as {@code L_x}
     */
    private record Wave(String key, String symbol, double length, boolean governs) {}

    private final Calculation calculation;
    private final BucklingMode mode;
    private final Sketch sketch;
    private final Svg svg;
    private final List<Wave> waves = new ArrayList<>();
    private final double length;
    private final double scale;

    /** Only a single angle held by one leg has an {@code equivalentLength}. */
    BarView(Calculation calculation, Buckling buckling, @Nullable Double equivalentLength, Language language) {
        this.calculation = calculation;
        this.mode = buckling.mode();
        this.sketch = new Sketch(language, "bar");
        this.svg = sketch.svg();
        double greater = Math.max(buckling.lengthX(), buckling.lengthY());
        this.length = Objects.requireNonNullElse(calculation.member().span().length(), greater);
        Double twist = buckling.lengthZ();
        if (equivalentLength != null) {
            add("one-leg", "L_eq", equivalentLength, ONE_LEG);
        }
        if (mode == FLEXURE) {
            add("any", "L", greater, FLEXURE);
        } else if (calculation.profile().kind() != Shape.Kind.ANGLE
                || calculation.profile().pair()) {
            add("x", "L_x", buckling.lengthX(), FLEXURE_X, FLEXURE_X_TORSION);
            add("y", "L_y", buckling.lengthY(), FLEXURE_Y, FLEXURE_Y_TORSION);
        } else if (twist != null) {
            add("u", "L", greater, FLEXURE_U_TORSION, FLEXURE_UV_TORSION);
            add("v", "L", greater, FLEXURE_V, FLEXURE_UV_TORSION);
        }
        if (twist != null) {
            add(
                    "z",
                    "L_z",
                    twist,
                    TORSION,
                    FLEXURE_X_TORSION,
                    FLEXURE_Y_TORSION,
                    FLEXURE_U_TORSION,
                    FLEXURE_UV_TORSION);
        }
        this.scale = WIDTH / waves.stream().mapToDouble(Wave::length).reduce(length, Math::max);
    }

    Markup draw() {
        double y = 0;
        for (Wave wave : waves) {
            wave(wave, y);
            y += ROW;
        }
        if (calculation.profile().pair()) {
            spacers(Objects.requireNonNullElse(calculation.member().span().spacers(), 0), y);
        }
        sketch.remark("bar.length", sketch.mm(length));
        sketch.remark("bar.governs", mode.label());
        return sketch.finish("bar");
    }

    private void add(String key, String symbol, double waveLength, BucklingMode... partOf) {
        waves.add(new Wave(key, symbol, waveLength, List.of(partOf).contains(mode)));
    }

    private void wave(Wave wave, double y) {
        svg.text(wave.governs ? "worst" : "", 0, y - BOW - 7, Anchor.START, sketch.sentence("bar." + wave.key));
        svg.rect("cut-steel", 0, y - 1.5, scale * length, 3);
        double span = scale * wave.length;
        long whole = Math.round(length / wave.length);
        // An equivalent length, or one over the bar's own, does not run between supports.
        boolean effective = wave.key.equals("one-leg") || !Tolerance.atMost(wave.length, length);
        boolean twists = wave.key.equals("z");
        boolean repeats = !effective && whole <= MOST_WAVES && Math.abs(whole * wave.length - length) < whole;
        int count = repeats ? (int) whole : 1;
        for (int side = twists ? -1 : 1; side <= 1; side += 2) {
            List<Point> points = new ArrayList<>();
            for (int i = 0; i <= count * CHORDS; i++) {
                double bow = (twists ? 0.7 : 1) * BOW * Math.sin(Math.PI * i / CHORDS);
                points.add(new Point(span * i / CHORDS, y - side * bow));
            }
            svg.polyline(wave.governs ? "path" : "hidden-edge", points);
        }
        for (int i = 0; i <= count; i++) {
            double x = i * (effective ? scale * length : span);
            double base = y + 1.5 + 1.6 * SUPPORT;
            svg.polygon(
                    "tag", List.of(new Point(x, y + 1.5), new Point(x - SUPPORT, base), new Point(x + SUPPORT, base)));
        }
        dimension(y, span, wave.symbol, wave.length);
    }

    private void spacers(int count, double y) {
        svg.text("", 0, y - BOW - 2, Anchor.START, sketch.sentence("bar.spacers", count));
        svg.rect("cut-steel", 0, y - 6, scale * length, 3).rect("cut-steel", 0, y + 3, scale * length, 3);
        double pitch = length / (count + 1);
        for (int i = 1; i <= Math.min(count, MOST_SPACERS); i++) {
            svg.rect("solid", scale * pitch * i - 2.5, y - 3, 5, 6);
        }
        dimension(y, scale * pitch, "ℓ", pitch);
    }

    private void dimension(double y, double span, String symbol, double millimetres) {
        String label = "$" + symbol + "$ = " + sketch.mm(Math.rint(millimetres * 10) / 10);
        sketch.horizontal(y + BOW + 20).between(0, y + BOW, span, y + BOW, label, true);
    }
}
