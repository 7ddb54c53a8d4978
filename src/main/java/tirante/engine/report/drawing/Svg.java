package tirante.engine.report.drawing;

import java.util.List;
import java.util.Map;
import tirante.engine.report.html.Markup;

/**
 * A drawing in SVG units, y down, whose frame grows to hold what is drawn. Its look comes from CSS classes. In a text,
 * {@code $e_c$} is a symbol with a subscript.
 */
public final class Svg {
    /** The size that the stylesheet gives to text. */
    public static final double FONT_SIZE = 12;

    private static final double CHARACTER_WIDTH = 0.56 * FONT_SIZE;
    private static final double PADDING = 4;
    /** The number of pixels to a unit, where the page has room. */
    private static final double ZOOM = 1.05;

    private final Markup shapes = new Markup(2048);
    private double left = Double.MAX_VALUE;
    private double top = Double.MAX_VALUE;
    private double right = -Double.MAX_VALUE;
    private double bottom = -Double.MAX_VALUE;

    /** A place in the drawing. */
    public record Point(double x, double y) {}

    /** The part of a text that stands at its place. */
    public enum Anchor {
        START("start", 0),
        MIDDLE("middle", 0.5),
        END("end", 1);

        private final String keyword;
        private final double share;

        Anchor(String keyword, double share) {
            this.keyword = keyword;
            this.share = share;
        }
    }

    /** Estimates the width of a text, and is seldom too small. */
    public static double widthOf(String text) {
        int characters = 0;
        for (int i = 0; i < text.length(); i++) {
            characters += text.charAt(i) == '$' || text.charAt(i) == '_' ? 0 : 1;
        }
        return characters * CHARACTER_WIDTH;
    }

    public Svg line(String cssClass, double x1, double y1, double x2, double y2) {
        return segments(cssClass, List.of(new Point(x1, y1), new Point(x2, y2)));
    }

    /** Draws separate lines, each between two successive points. */
    public Svg segments(String cssClass, List<Point> ends) {
        StringBuilder path = new StringBuilder(ends.size() * 12);
        for (int i = 0; i < ends.size(); i++) {
            append(path.append(i % 2 == 0 ? 'M' : ' '), ends.get(i));
        }
        return shape("path", cssClass).attr("d", path.toString());
    }

    public Svg polyline(String cssClass, List<Point> points) {
        return shape("polyline", cssClass).attr("points", listed(points));
    }

    public Svg polygon(String cssClass, List<Point> points) {
        return shape("polygon", cssClass).attr("points", listed(points));
    }

    public Svg rect(String cssClass, double x, double y, double width, double height) {
        cover(x, y, x + width, y + height);
        return shape("rect", cssClass)
                .attr("x", x)
                .attr("y", y)
                .attr("width", width)
                .attr("height", height);
    }

    public Svg circle(String cssClass, double x, double y, double radius) {
        cover(x - radius, y - radius, x + radius, y + radius);
        return shape("circle", cssClass).attr("cx", x).attr("cy", y).attr("r", radius);
    }

    /** Draws a text whose baseline is at {@code y}. */
    public Svg text(String cssClass, double x, double y, Anchor anchor, String text) {
        double width = widthOf(text);
        double start = x - anchor.share * width;
        cover(start, y - 0.8 * FONT_SIZE, start + width, y + 0.4 * FONT_SIZE);
        shapes.open("text", cssClass);
        return attr("x", x).attr("y", y).words(anchor, text);
    }

    /** Draws a text that reads upwards, with its baseline at {@code x}. */
    public Svg uprightText(String cssClass, double x, double y, Anchor anchor, String text) {
        double width = widthOf(text);
        double start = y + anchor.share * width;
        cover(x - 0.8 * FONT_SIZE, start - width, x + 0.4 * FONT_SIZE, start);
        shapes.open("text", cssClass).attr("transform", "rotate(-90)");
        return attr("x", -y).attr("y", x).words(anchor, text);
    }

    /** Adds an attribute to the shape just drawn. */
    public Svg attr(String name, String value) {
        shapes.attr(name, value);
        return this;
    }

    /** Adds a length or a coordinate to the shape just drawn. */
    public Svg attr(String name, double value) {
        return attr(name, append(new StringBuilder(8), value).toString());
    }

    /** Returns the finished drawing, as an image that {@code description} stands for. */
    public Markup toMarkup(String cssClass, String description) {
        return toMarkup(cssClass, description, Map.of());
    }

    Markup toMarkup(String cssClass, String description, Map<String, String> attributes) {
        if (shapes.isEmpty()) {
            cover(0, 0, 0, 0);
        }
        long x = Math.round(left - PADDING);
        long y = Math.round(top - PADDING);
        long width = Math.round(right + PADDING) - x;
        long height = Math.round(bottom + PADDING) - y;
        Markup out = new Markup()
                .open("svg", cssClass)
                .attr("viewBox", x + " " + y + " " + width + " " + height)
                .attr("width", Long.toString(Math.round(ZOOM * width)))
                .attr("height", Long.toString(Math.round(ZOOM * height)))
                .attr("role", "img")
                .attr("aria-label", description);
        attributes.forEach(out::attr);
        return out.append(shapes).close();
    }

    private Svg shape(String element, String cssClass) {
        shapes.empty(element).attr("class", cssClass);
        return this;
    }

    private Svg words(Anchor anchor, String text) {
        shapes.attr("text-anchor", anchor.keyword);
        int start = text.indexOf('$');
        int underscore = text.indexOf('_', start);
        int end = text.indexOf('$', start + 1);
        if (start >= 0 && underscore > start && end > underscore) {
            shapes.text(text.substring(0, start)).element("tspan", "symbol", text.substring(start + 1, underscore));
            shapes.open("tspan", "subscript").attr("dy", "3");
            shapes.text(text.substring(underscore + 1, end)).close();
            shapes.open("tspan").attr("dy", "-3").text(text.substring(end + 1)).close();
        } else if (start >= 0 && end > start) {
            shapes.text(text.substring(0, start)).element("tspan", "symbol", text.substring(start + 1, end));
            shapes.text(text.substring(end + 1));
        } else {
            shapes.text(text);
        }
        shapes.close();
        return this;
    }

    private String listed(List<Point> points) {
        StringBuilder list = new StringBuilder(points.size() * 12);
        for (Point point : points) {
            append(list.append(list.isEmpty() ? "" : " "), point);
        }
        return list.toString();
    }

    private void append(StringBuilder text, Point point) {
        cover(point.x(), point.y(), point.x(), point.y());
        append(append(text, point.x()).append(','), point.y());
    }

    /** Rounds to a tenth of a unit, which no eye can tell from the exact place. */
    private static StringBuilder append(StringBuilder text, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("A drawing has the coordinate " + value);
        }
        long tenths = Math.round(Math.abs(value) * 10);
        text.append(value < 0 && tenths > 0 ? "-" : "").append(tenths / 10);
        return tenths % 10 == 0 ? text : text.append('.').append(tenths % 10);
    }

    private void cover(double fromX, double fromY, double toX, double toY) {
        left = Math.min(left, fromX);
        top = Math.min(top, fromY);
        right = Math.max(right, toX);
        bottom = Math.max(bottom, toY);
    }
}
