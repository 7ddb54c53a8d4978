package tirante.engine.report.drawing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** One figure being drawn: its SVG, and the sentences of its caption. */
final class Sketch {
    private final Svg svg = new Svg();
    private final Language language;
    private final String title;
    private final List<String> remarks = new ArrayList<>();
    private final Map<String, String> data = new LinkedHashMap<>();
    private boolean dimensioned;

    /** Keys are those of the bundle, without {@code report.drawing.} before them. */
    Sketch(Language language, String titleKey, Object... arguments) {
        this.language = language;
        this.title = sentence(titleKey, arguments);
    }

    Svg svg() {
        return svg;
    }

    void remark(String key, Object... arguments) {
        remarks.add(sentence(key, arguments));
    }

    /** Adds a data attribute to the SVG element. */
    void data(String name, Object value) {
        data.put("data-" + name, value.toString());
    }

    String mm(double value) {
        return DimensionLine.millimetres(value, language);
    }

    DimensionLine horizontal(double y) {
        dimensioned = true;
        return new DimensionLine(svg, language, false, y);
    }

    DimensionLine upright(double x) {
        dimensioned = true;
        return new DimensionLine(svg, language, true, x);
    }

    Markup finish(String cssClass) {
        if (dimensioned) {
            remark("millimetres");
        }
        return new Markup()
                .open("figure", "drawing")
                .append(svg.toMarkup(cssClass, title, data))
                .open("figcaption")
                .element("b", title)
                .text(" " + String.join(" ", remarks))
                .close()
                .close();
    }

    String sentence(String key, Object... arguments) {
        return Message.of("report.drawing." + key, arguments).in(language);
    }
}
