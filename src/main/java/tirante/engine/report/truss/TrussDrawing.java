package tirante.engine.report.truss;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.ActionEnvelope;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Decimals;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.analysis.CaseResult;
import tirante.engine.truss.analysis.Mechanism;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;

/** The views of a truss, each a figure with its legend. Whatever a colour says, a sign or the line's form says too. */
public final class TrussDrawing {
    private static final String TENSION = "#1a5486";
    private static final String COMPRESSION = "#6b3a8c";
    private static final String FAIL = "#a51d1d";
    private static final String DOUBT = "#7a4d00";
    private static final String DASHED = "7 4";

    /** The greatest displacement or motion is drawn this many px long. */
    private static final double MOTION = 30;

    /** A bar needs this many px for a label of one number, or of two. */
    private static final double ROOM = 64;

    private static final double ROOM_FOR_TWO = 100;

    private final Truss truss;
    private final Printing printing;
    private final boolean mayScroll;

    /** A drawing that may scroll grows until its labels fit. Any other keeps to the width of a page. */
    public TrussDrawing(Truss truss, Printing printing, boolean mayScroll) {
        this.truss = truss;
        this.printing = printing;
        this.mayScroll = mayScroll;
    }

    /** Returns a case's name for people to read. */
    public static String nameOf(String loadCase, Language language) {
        return loadCase.equals(TrussCase.SELF_WEIGHT)
                ? Message.of("truss.self-weight").in(language)
                : loadCase;
    }

    /** Draws the names of the nodes and the marks of the bars. */
    public Markup names() {
        TrussCanvas canvas = plain(TrussCanvas.FAINT, "");
        truss.nodes().keySet().forEach(node -> canvas.labelNode(node, node, TENSION));
        bars().forEach(bar -> canvas.labelBar(bar, mark(bar), TrussCanvas.INK));
        return figure(canvas, Message.of("truss.legend.names"));
    }

    public Markup utilisation(CheckedTruss checked) {
        TrussCanvas canvas = canvas(ROOM);
        List<Stroke> strokes = new ArrayList<>();
        for (CheckedBar bar : checked.bars()) {
            Double used = bar.utilisation();
            // Two digits leave room between the bars. They are rounded up, so that a failure never reads as 1.00.
            String text =
                    used == null ? "–" : Decimals.fixed(Math.ceil(used * 100 - 1e-9) / 100, 2, printing.language());
            double share = Math.min(1, Objects.requireNonNullElse(used, 0.0));
            strokes.add(
                    switch (bar.verdict()) {
                        case PASS -> new Stroke(text, TENSION, "", share, share);
                        case INCOMPLETE -> new Stroke("? " + text, DOUBT, "2 3", share, 2);
                        case FAIL -> new Stroke("✕ " + text, FAIL, DASHED, 1, 3);
                    });
        }
        draw(canvas, strokes, () -> {});
        return figure(canvas, Message.of("truss.legend.utilisation"));
    }

    /** Draws the design forces: both extremes of a bar that takes both signs, and otherwise the greater. */
    public Markup envelope(CheckedTruss checked) {
        TrussCanvas canvas = canvas(ROOM_FOR_TWO);
        double most = checked.bars().stream()
                .mapToDouble(bar -> Math.abs(governing(bar.envelope())))
                .max()
                .orElseThrow();
        List<Stroke> strokes = new ArrayList<>();
        for (CheckedBar bar : checked.bars()) {
            double least = bar.envelope().least().value();
            double greatest = bar.envelope().greatest().value();
            double force = governing(bar.envelope());
            String text = Math.round(least) < 0 && Math.round(greatest) > 0
                    ? signed(greatest, 0) + "/" + signed(least, 0)
                    : signed(force, 0);
            strokes.add(ofForce(text, force, most));
        }
        draw(canvas, strokes, () -> {});
        return figure(canvas, Message.of("truss.legend.envelope"));
    }

    /** Draws the loads of one case, and the forces that they cause. */
    public Markup forces(CaseResult result) {
        TrussCanvas canvas = canvas(ROOM);
        double most =
                bars().mapToDouble(bar -> Math.abs(result.force(bar))).max().orElseThrow();
        draw(
                canvas,
                bars().mapToObj(bar -> ofForce(signed(result.force(bar), 1), result.force(bar), most))
                        .toList(),
                () -> result.loadCase().loads().forEach((node, load) -> {
                    if (load.length() > 0) {
                        canvas.arrow(
                                node, load, TrussCanvas.INK, Decimals.fixed(load.length(), 2, printing.language()));
                    }
                }));
        return figure(
                canvas,
                Message.of("truss.legend.forces", nameOf(result.loadCase().name(), printing.language())));
    }

    public Markup deflected(CaseResult result) {
        TrussCanvas canvas = plain(TrussCanvas.FAINT, "3 3");
        Map<String, PlaneVector> displacements = result.displacements();
        String node = Collections.max(
                truss.nodes().keySet(),
                Comparator.comparingDouble(each -> result.displacement(each).length()));
        double most = result.displacement(node).length();
        displace(canvas, displacements, most == 0 ? 0 : MOTION / most, TENSION);
        String value = Decimals.fixed(most, 1, printing.language());
        canvas.labelNode(node, value + " mm", TrussCanvas.INK);
        String times = Decimals.between(most == 0 ? 1 : MOTION / most / canvas.scale(), 0, 1, printing.language());
        return figure(
                canvas,
                Message.of(
                        "truss.legend.deflected",
                        nameOf(result.loadCase().name(), printing.language()),
                        times,
                        value,
                        node));
    }

    public Markup mechanism(Mechanism mechanism) {
        TrussCanvas canvas = plain(TrussCanvas.FAINT, "3 3");
        displace(canvas, mechanism.motion(), MOTION, FAIL);
        canvas.ring(mechanism.node(), FAIL);
        canvas.labelNode(mechanism.node(), mechanism.node(), FAIL);
        truss.nodes().keySet().stream()
                .filter(node -> !node.equals(mechanism.node()))
                .forEach(node -> canvas.labelNode(node, node, TrussCanvas.INK));
        return figure(canvas, Message.of("truss.legend.mechanism", mechanism.node()));
    }

    /**
     * How one bar is drawn.
     *
     * @param share sets its weight, from 0 to 1
     * @param rank gives its label the first choice of place when it is greater
     */
    private record Stroke(String label, String colour, String dashes, double share, double rank) {}

    private static Stroke ofForce(String label, double force, double most) {
        double share = most == 0 ? 0 : Math.abs(force) / most;
        return new Stroke(label, force == 0 ? TrussCanvas.INK : force > 0 ? TENSION : COMPRESSION, "", share, share);
    }

    private void draw(TrussCanvas canvas, List<Stroke> strokes, Runnable loads) {
        bars().forEach(bar -> {
            Stroke stroke = strokes.get(bar);
            canvas.bar(
                    bar, stroke.colour(), 1 + 3 * stroke.share(), stroke.dashes(), mark(bar) + ": " + stroke.label());
        });
        canvas.nodes();
        loads.run();
        bars().boxed()
                .sorted(Comparator.comparingDouble(bar -> -strokes.get(bar).rank()))
                .forEach(bar -> canvas.labelBar(
                        bar, strokes.get(bar).label(), strokes.get(bar).colour()));
    }

    private TrussCanvas canvas(double room) {
        return new TrussCanvas(truss, mayScroll ? room : 0);
    }

    private TrussCanvas plain(String colour, String dashes) {
        TrussCanvas canvas = canvas(ROOM);
        bars().forEach(bar -> canvas.bar(bar, colour, 1.4, dashes, mark(bar)));
        canvas.nodes();
        return canvas;
    }

    private void displace(TrussCanvas canvas, Map<String, PlaneVector> motion, double factor, String colour) {
        Function<String, PlaneVector> moved = node -> {
            PlaneVector by = Objects.requireNonNull(motion.get(node)).times(factor);
            return canvas.at(node).plus(new PlaneVector(by.x(), -by.y()));
        };
        truss.bars().forEach(bar -> canvas.line(moved.apply(bar.from()), moved.apply(bar.to()), colour, 1.8));
    }

    private Markup figure(TrussCanvas canvas, Message legend) {
        String caption = printing.text(legend);
        return new Markup()
                .open("figure", "truss-figure")
                .open("div", "scroll")
                .attr("tabindex", "0")
                .attr("role", "group")
                .attr("aria-label", printing.text(Message.of("truss.drawing")))
                .append(canvas.svg(caption))
                .close()
                .element("figcaption", caption + " " + printing.text(Message.of("truss.legend.nodes")))
                .close();
    }

    private String signed(double force, int digits) {
        String size = Decimals.fixed(Math.abs(force), digits, printing.language());
        return force == 0 ? "0" : (force > 0 ? "+" : "−") + size;
    }

    private static double governing(ActionEnvelope envelope) {
        return envelope.greatest().value() > -envelope.least().value()
                ? envelope.greatest().value()
                : envelope.least().value();
    }

    private String mark(int bar) {
        return truss.bars().get(bar).mark();
    }

    private IntStream bars() {
        return IntStream.range(0, truss.bars().size());
    }
}
