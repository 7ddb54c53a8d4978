package tirante.engine.report.truss;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tirante.engine.report.html.Markup;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussSupport;

/**
 * An SVG of a truss, to scale, in px with y down. It is styled by attributes alone, so that it looks the same in a page
 * and in a memo. A label that finds no free place is left out, and the tables have its value.
 */
final class TrussCanvas {
    static final String INK = "#1b2430";
    static final String FAINT = "#7d8794";

    private static final double WIDTH = 760;
    private static final double HEIGHT = 380;
    private static final double MARGIN = 62;

    /** A short bar is drawn no longer than this, so that a small truss fits a phone. */
    private static final double ROOMIEST = 120;

    private static final double LONGEST_SIDE = 24_000;
    private static final double LETTER = 6.9;
    private static final double LINE = 13;
    private static final double ARROW = 32;

    private final Truss truss;
    private final double scale;
    private final double left;
    private final double top;
    private final double width;
    private final double height;
    private final Markup shapes = new Markup();
    private final Markup labels = new Markup();
    private final List<Box> taken = new ArrayList<>();

    private record Box(PlaneVector centre, double width, double height) {
        boolean overlaps(Box other) {
            return 2 * Math.abs(centre.x() - other.centre.x()) < width + other.width
                    && 2 * Math.abs(centre.y() - other.centre.y()) < height + other.height;
        }
    }

    /** Grows past the width of a page until a short bar is {@code room} px long. With 0, it keeps to that width. */
    TrussCanvas(Truss truss, double room) {
        this.truss = truss;
        DoubleSummaryStatistics xs = truss.extent(PlaneVector::x);
        DoubleSummaryStatistics ys = truss.extent(PlaneVector::y);
        double across = xs.getMax() - xs.getMin();
        double up = ys.getMax() - ys.getMin();
        double fitted = Math.min(WIDTH / across, HEIGHT / up);
        double shortBar = truss.bars().stream()
                .mapToDouble(truss::length)
                .sorted()
                .toArray()[truss.bars().size() / 4];
        scale = Math.max(
                Math.min(fitted, ROOMIEST / shortBar), Math.min(room / shortBar, LONGEST_SIDE / Math.max(across, up)));
        left = xs.getMin();
        top = ys.getMax();
        width = across * scale + 2 * MARGIN;
        height = up * scale + 2 * MARGIN;
    }

    PlaneVector at(String node) {
        PlaneVector position = truss.position(node);
        return new PlaneVector(MARGIN + (position.x() - left) * scale, MARGIN + (top - position.y()) * scale);
    }

    /** Returns the px for each mm of the truss. */
    double scale() {
        return scale;
    }

    /** Draws a bar, with a wider unseen line over it that takes the pointer and shows the title. */
    void bar(int index, String colour, double weight, String dashes, String title) {
        TrussBar bar = truss.bars().get(index);
        String path = path(at(bar.from()), at(bar.to()));
        shapes.open("g").attr("data-bar", Integer.toString(index)).element("title", title);
        stroke(path, colour, weight, dashes);
        stroke(path, "transparent", 14, "");
        shapes.close();
    }

    void line(PlaneVector from, PlaneVector to, String colour, double weight) {
        stroke(path(from, to), colour, weight, "");
    }

    /** Draws the supports, then each node: a square if it is held out of plane, and otherwise a ring. */
    void nodes() {
        truss.supports().forEach((node, support) -> {
            PlaneVector at = at(node);
            boolean onLeft = at.x() < width / 2;
            String turn = support.holdsY() ? "" : onLeft ? " rotate(90)" : " rotate(-90)";
            shapes.empty("path")
                    .attr("transform", "translate(" + point(at) + ")" + turn)
                    .attr(
                            "d",
                            "M0 0l-9 15h18z"
                                    + (support == TrussSupport.XY
                                            ? "M-13 15h26M-7 15l-4 6M1 15l-4 6M9 15l-4 6"
                                            : "M-13 20h26"))
                    .attr("stroke", INK);
            taken.add(new Box(
                    at.plus(support.holdsY() ? new PlaneVector(0, 12) : new PlaneVector(onLeft ? -12 : 12, 0)),
                    24,
                    20));
        });
        double size = Math.min(
                3.5,
                scale
                        * truss.bars().stream()
                                .mapToDouble(truss::length)
                                .average()
                                .orElseThrow()
                        / 8);
        for (String node : truss.nodes().keySet()) {
            boolean held = truss.isHeldOutOfPlane(node);
            square(at(node), size, !held).attr("fill", held ? INK : "#fff").attr("stroke", INK);
            taken.add(new Box(at(node), 2 * size, 2 * size));
        }
    }

    void ring(String node, String colour) {
        taken.add(new Box(at(node), 24, 24));
        square(at(node), 11, true).attr("stroke", colour).attr("stroke-width", "2.5");
    }

    /** Draws a force on the side of its node that faces away from the truss, with its label beyond it. */
    void arrow(String node, PlaneVector force, String colour, String text) {
        PlaneVector along = new PlaneVector(force.x(), -force.y()).times(1 / force.length());
        PlaneVector inwards = PlaneVector.ZERO;
        for (TrussBar bar : truss.bars()) {
            if (bar.from().equals(node) || bar.to().equals(node)) {
                inwards = inwards.plus(at(bar.otherEnd(node)).minus(at(node)).times(1 / truss.length(bar)));
            }
        }
        boolean pushes = along.dot(inwards) >= 0;
        PlaneVector outwards = along.times(pushes ? -1 : 1);
        PlaneVector near = at(node).plus(outwards.times(6));
        PlaneVector far = near.plus(outwards.times(ARROW));
        PlaneVector tip = pushes ? near : far;
        PlaneVector base = tip.minus(along.times(8));
        PlaneVector aside = new PlaneVector(-along.y(), along.x()).times(3.5);
        stroke(path(near, far) + path(base.plus(aside), tip) + "L" + point(base.minus(aside)), colour, 1.5, "");
        label(text, colour, List.of(far.plus(outwards.times(11)), far.plus(new PlaneVector(0, -11))));
    }

    void labelBar(int index, String text, String colour) {
        TrussBar bar = truss.bars().get(index);
        PlaneVector from = at(bar.from());
        PlaneVector axis = at(bar.to()).minus(from);
        PlaneVector middle = from.plus(axis.times(0.5));
        List<PlaneVector> places = new ArrayList<>();
        if (truss.chords().contains(bar.group()) && Math.abs(axis.x()) > Math.abs(axis.y())) {
            // A chord's label goes outside the truss, and leaves the inside to the web.
            double lift = LINE * 0.8 + Math.abs(axis.y() / axis.x()) * text.length() * LETTER / 2;
            places.add(middle.plus(new PlaneVector(0, isUnderside(bar) ? lift : -lift)));
        }
        DoubleStream.of(0.5, 0.35, 0.65, 0.22, 0.78).forEach(share -> places.add(from.plus(axis.times(share))));
        label(text, colour, places);
    }

    void labelNode(String node, String text, String colour) {
        double aside = 7 + text.length() * LETTER / 2;
        double away = at(node).y() > height - MARGIN - 1 ? 13 : -13;
        label(
                text,
                colour,
                Stream.of(
                                new PlaneVector(0, away),
                                new PlaneVector(aside, away),
                                new PlaneVector(-aside, away),
                                new PlaneVector(0, -away),
                                new PlaneVector(0, 31))
                        .map(at(node)::plus)
                        .toList());
    }

    Markup svg(String description) {
        return new Markup()
                .open("svg", "truss-drawing")
                .attr("viewBox", "0 0 " + number(width) + " " + number(height))
                .attr("width", number(width))
                .attr("height", number(height))
                .attr("role", "img")
                .attr("aria-label", description)
                .attr("fill", "none")
                .append(shapes)
                .open("g")
                .attr("font-size", "12")
                .attr("text-anchor", "middle")
                .attr("stroke", "#fff")
                .attr("stroke-width", "6.5")
                .attr("stroke-linejoin", "round")
                .attr("paint-order", "stroke")
                .attr("pointer-events", "none")
                .append(labels)
                .close()
                .close();
    }

    /** Whether the bars that meet this one mostly rise from it. */
    private boolean isUnderside(TrussBar bar) {
        double rise = 0;
        for (TrussBar other : truss.bars()) {
            for (String node : List.of(bar.from(), bar.to())) {
                if (!other.group().equals(bar.group())
                        && (other.from().equals(node) || other.to().equals(node))) {
                    rise += truss.position(other.otherEnd(node)).y()
                            - truss.position(node).y();
                }
            }
        }
        return rise > 0;
    }

    private void label(String text, String colour, List<PlaneVector> places) {
        for (PlaneVector place : places) {
            Box box = new Box(place, text.length() * LETTER + 4, LINE);
            boolean inside = place.x() >= box.width() / 2 && place.x() <= width - box.width() / 2;
            if (inside && taken.stream().noneMatch(box::overlaps)) {
                taken.add(box);
                labels.open("text")
                        .attr("x", number(place.x()))
                        .attr("y", number(place.y() + 4))
                        .attr("fill", colour)
                        .text(text)
                        .close();
                return;
            }
        }
    }

    private Markup square(PlaneVector centre, double half, boolean round) {
        return shapes.empty("rect")
                .attr("x", number(centre.x() - half))
                .attr("y", number(centre.y() - half))
                .attr("width", number(2 * half))
                .attr("height", number(2 * half))
                .attr("rx", number(round ? half : 0));
    }

    private void stroke(String path, String colour, double weight, String dashes) {
        shapes.empty("path").attr("d", path).attr("stroke", colour).attr("stroke-width", number(weight));
        if (!dashes.isEmpty()) {
            shapes.attr("stroke-dasharray", dashes);
        }
    }

    private static String path(PlaneVector from, PlaneVector to) {
        return "M" + point(from) + "L" + point(to);
    }

    private static String point(PlaneVector point) {
        return number(point.x()) + " " + number(point.y());
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 10) / 10.0);
    }
}
