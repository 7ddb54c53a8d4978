package tirante.app.calculator.whatif;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tirante.engine.formula.Tolerance;
import tirante.engine.report.drawing.Svg;
import tirante.engine.report.drawing.Svg.Anchor;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.CheckId;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** A sweep as a chart. Each curve has its own dashes and a letter, so none depends on its colour. */
final class Plot {
    private static final double WIDTH = 520;
    private static final double HEIGHT = 320;
    private static final int TICKS = 6;
    private static final int STYLES = 12;
    private static final double LETTER_SPACING = 17;
    /** Curves nearer than this, in SVG units, look like one. */
    private static final double TOUCHING = 1.5;
    /** Curves far above the one that governs are cut off, so that those that matter can be told apart. */
    private static final double HEADROOM = 1.5;

    private final Sweep sweep;
    private final Language language;
    private final List<CheckId> series;
    private final double first;
    private final double last;
    private final double top;
    private final Svg svg = new Svg();

    Plot(Sweep sweep, Language language) {
        this.sweep = sweep;
        this.language = language;
        this.series = sweep.series();
        this.first = sweep.points().get(0).x();
        this.last = sweep.points().get(sweep.points().size() - 1).x();
        double demand = sweep.demand().orElse(0.0);
        double governing = sweep.points().stream()
                .flatMap(point -> sweep.least(point).stream())
                .reduce(demand, Math::max);
        double highest = series.stream().flatMapToDouble(this::values).reduce(demand, Math::max);
        double wanted = 1.05 * Math.max(1, governing > 0 ? Math.min(highest, HEADROOM * governing) : highest);
        double step = Sweep.roundStep(wanted, TICKS);
        this.top = Math.ceil(wanted / step) * step;
    }

    static String letter(int index) {
        return String.valueOf((char) ('A' + index));
    }

    /** Returns the CSS classes of a curve. */
    String style(int index) {
        int covers = covering(index).size();
        return "series-" + index % STYLES + (covers == 0 ? "" : covers == 1 ? " covered" : " covered twice");
    }

    /** Returns the letters of the later curves that run along this one between two of its points, and would hide it. */
    List<String> covering(int index) {
        return IntStream.range(index + 1, series.size())
                .filter(other -> IntStream.range(1, sweep.points().size())
                        .anyMatch(at -> meet(index, other, at - 1) && meet(index, other, at)))
                .mapToObj(Plot::letter)
                .toList();
    }

    private boolean meet(int one, int other, int at) {
        Sweep.Point point = sweep.points().get(at);
        return sweep.allowed(point, series.get(one))
                .filter(force -> force <= top)
                .flatMap(force -> sweep.allowed(point, series.get(other)).map(beside -> y(force) - y(beside)))
                .filter(apart -> Math.abs(apart) < TOUCHING)
                .isPresent();
    }

    boolean isOffScale(CheckId id) {
        return values(id).allMatch(value -> value > top);
    }

    Markup draw() {
        shadeWhatTheMemberTakes();
        drawAxes();
        drawUpright("present", sweep.present(), "whatif.plot.present", -6);
        Double economic = sweep.economic();
        if (economic != null && economic >= first && economic <= last) {
            drawUpright("economic", economic, "whatif.plot.economic", -24);
        }
        // The demand goes under the curves, since it is thicker than any.
        sweep.demand().ifPresent(demand -> svg.line("demand", 0, y(demand), WIDTH, y(demand)));
        Map<Integer, Svg.Point> ends = new HashMap<>();
        for (int index = 0; index < series.size(); index++) {
            List<Svg.Point> curve = drawCurve(index);
            if (!curve.isEmpty()) {
                ends.put(index, curve.get(curve.size() - 1));
            }
        }
        drawLetters(ends);
        sweep.demand()
                .ifPresent(demand -> svg.text(
                        "demand-label",
                        WIDTH - 6,
                        y(demand) + 17,
                        Anchor.END,
                        say("whatif.plot.demand." + sweep.sign().key(), Decimals.fixed(demand, 2, language))));
        return svg.toMarkup("plot", say("whatif.plot.description", sweep.axis().label()));
    }

    private void shadeWhatTheMemberTakes() {
        List<Sweep.Point> points = sweep.points();
        for (int i = 1; i < points.size(); i++) {
            Optional<Double> from = sweep.least(points.get(i - 1));
            Optional<Double> to = sweep.least(points.get(i));
            double left = x(points.get(i - 1).x());
            double right = x(points.get(i).x());
            if (from.isPresent() && to.isPresent()) {
                svg.polygon(
                        "taken",
                        List.of(
                                new Svg.Point(left, HEIGHT),
                                new Svg.Point(left, y(from.get())),
                                new Svg.Point(right, y(to.get())),
                                new Svg.Point(right, HEIGHT)));
            }
        }
    }

    private void drawAxes() {
        double forceStep = Sweep.roundStep(top, TICKS);
        for (int tick = 0; Tolerance.atMost(tick * forceStep, top); tick++) {
            double y = y(tick * forceStep);
            svg.line(tick == 0 ? "axis" : "rule", 0, y, WIDTH, y)
                    .text("tick", -6, y + 4, Anchor.END, Decimals.plain(tick * forceStep, language));
        }
        double step = Math.max(1, Sweep.roundStep(last - first, 2 * TICKS - 3));
        for (double value = Math.ceil(first / step) * step; value <= last; value += step) {
            svg.line("axis", x(value), HEIGHT, x(value), HEIGHT + 4)
                    .text("tick", x(value), HEIGHT + 20, Anchor.MIDDLE, Decimals.plain(value, language));
        }
        svg.line("axis", 0, 0, 0, HEIGHT)
                .text(
                        "title",
                        WIDTH / 2,
                        HEIGHT + 42,
                        Anchor.MIDDLE,
                        sweep.axis().label().in(language))
                .uprightText("title", -50, HEIGHT / 2, Anchor.MIDDLE, say("whatif.plot.force"));
    }

    private void drawUpright(String cssClass, double value, String key, double labelY) {
        double x = x(value);
        Anchor anchor = x < WIDTH / 5 ? Anchor.START : x > WIDTH * 4 / 5 ? Anchor.END : Anchor.MIDDLE;
        svg.line(cssClass, x, labelY + 3, x, HEIGHT).text("mark", x, labelY, anchor, say(key));
    }

    /** Draws the stretches of a curve that are inside the frame, and gives their points. */
    private List<Svg.Point> drawCurve(int index) {
        String style = style(index);
        List<Svg.Point> all = new ArrayList<>();
        List<Svg.Point> stretch = new ArrayList<>();
        Svg.Point previous = null;
        for (Sweep.Point point : sweep.points()) {
            Svg.Point next = sweep.allowed(point, series.get(index))
                    .map(value -> new Svg.Point(x(point.x()), y(value)))
                    .orElse(null);
            if (previous != null && next != null && (previous.y() < 0) != (next.y() < 0)) {
                double share = previous.y() / (previous.y() - next.y());
                stretch.add(new Svg.Point(previous.x() + share * (next.x() - previous.x()), 0));
            }
            if (next != null && next.y() >= 0) {
                stretch.add(next);
                svg.circle("dot " + style, next.x(), next.y(), 2.2);
            } else {
                finish(style, stretch, all);
            }
            previous = next;
        }
        finish(style, stretch, all);
        return all;
    }

    private void finish(String style, List<Svg.Point> stretch, List<Svg.Point> all) {
        if (stretch.size() > 1) {
            svg.polyline("curve " + style, stretch);
        }
        all.addAll(stretch);
        stretch.clear();
    }

    /** Draws each letter at the end of its curve, moved down where it would cover another. */
    private void drawLetters(Map<Integer, Svg.Point> ends) {
        List<Svg.Point> placed = new ArrayList<>();
        ends.entrySet().stream()
                .sorted(Comparator.comparingDouble(end -> end.getValue().y()))
                .forEach(end -> {
                    Svg.Point from = end.getValue();
                    double x = from.x() + LETTER_SPACING;
                    double y = placed.stream()
                            .filter(other -> Math.abs(other.x() - x) < LETTER_SPACING)
                            .map(other -> other.y() + LETTER_SPACING)
                            .reduce(Math.max(from.y(), LETTER_SPACING / 2), Math::max);
                    placed.add(new Svg.Point(x, y));
                    svg.line("leader", from.x(), from.y(), x - 6, y)
                            .text("letter " + style(end.getKey()), x, y + 4, Anchor.MIDDLE, letter(end.getKey()));
                });
    }

    private DoubleStream values(CheckId id) {
        return sweep.points().stream()
                .flatMap(point -> sweep.allowed(point, id).stream())
                .mapToDouble(Double::doubleValue);
    }

    private double x(double value) {
        return (value - first) / (last - first) * WIDTH;
    }

    private double y(double force) {
        return HEIGHT * (1 - force / top);
    }

    private String say(String key, Object... arguments) {
        return Message.of(key, arguments).in(language);
    }
}
