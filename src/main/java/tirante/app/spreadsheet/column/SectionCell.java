package tirante.app.spreadsheet.column;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.catalog.Catalog;
import tirante.engine.member.Shape;
import tirante.engine.member.Shapes;
import tirante.engine.section.Profile;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A section in one cell: a name of the catalogue, or a shape's letters, a colon and its dimensions in mm, as in
 * {@code 2L: 76,2 x 50,8 x 6,35}. The value is the part of the document's section that says which one it is.
 */
final class SectionCell {
    private static final Pattern BY_DIMENSIONS = Pattern.compile("(2?) ?([A-Za-z]{1,2}) ?: ?(.*?)(?: ?mm)?");
    private static final int MOST_REMEMBERED = 2000;

    /** Looking a name up is slow beside the rest of a row, and a list repeats a few names. */
    private final Map<String, JsonNode> remembered = new HashMap<>();

    JsonNode read(String text, NumberReader numbers) {
        Matcher given = BY_DIMENSIONS.matcher(text);
        if (!given.matches()) {
            return named(text, false);
        }
        Shape.Kind kind = Arrays.stream(Shape.Kind.values())
                .filter(each -> CellWords.means(given.group(2), "shape." + each.key()))
                .findFirst()
                .orElseThrow(() -> BadCellException.of("shape", Cell.of(text).excerpt()));
        String[] sizes = given.group(3).split("[xX×]", -1);
        List<String> names = Shapes.dimensionNames(kind);
        if (sizes.length != names.size()) {
            throw BadCellException.of("dimensions", Cell.of(text).excerpt(), String.join(" x ", names));
        }
        ObjectNode section = JsonNodeFactory.instance.objectNode().put("shape", kind.key());
        for (int i = 0; i < sizes.length; i++) {
            section.put(names.get(i), numbers.read(sizes[i].strip(), TypedUnit.MM));
        }
        return given.group(1).isEmpty() ? section : section.put("count", 2.0);
    }

    /** Returns the value of a document's section, which is the same however its name is spelt. */
    JsonNode valueOf(JsonNode section) {
        boolean pair = isPair(section);
        if (section.has("catalog")) {
            return named(section.path("catalog").asString(""), pair);
        }
        ObjectNode value = JsonNodeFactory.instance
                .objectNode()
                .put("shape", section.path("shape").asString(""));
        shapeOf(section)
                .ifPresent(kind -> Shapes.dimensionNames(kind)
                        .forEach(name -> value.put(name, section.path(name).asDouble(0))));
        return pair ? value.put("count", 2.0) : value;
    }

    static String write(JsonNode value, Language language) {
        // A name that gives its gap is kept as typed, and already says that it is a pair.
        String count = isPair(value) && !(value.has("catalog") && namesPair(value)) ? "2" : "";
        return count
                + shapeOf(value)
                        .map(kind -> Shapes.dimensionNames(kind).stream()
                                .map(name -> TypedNumber.write(value.path(name).asDouble(0), language))
                                .collect(Collectors.joining(
                                        " x ", CellWords.of("shape." + kind.key(), language) + ": ", "")))
                        .orElse(value.path("catalog").asString(""));
    }

    static Optional<Shape.Kind> kindOf(JsonNode value) {
        return shapeOf(value)
                .or(() -> Catalog.find(value.path("catalog").asString("")).map(Profile::kind));
    }

    static boolean isPair(JsonNode value) {
        return value.path("count").asInt(1) == 2;
    }

    private JsonNode named(String typed, boolean pair) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        JsonNode value = remembered.computeIfAbsent(typed, SectionCell::lookUp);
        return pair ? ((ObjectNode) value.deepCopy()).put("count", 2.0) : value;
    }

    /** A name that is not found stays as typed, for the engine to say what is near it. */
    private static JsonNode lookUp(String typed) {
        ObjectNode value = JsonNodeFactory.instance.objectNode().put("catalog", Cell.tidy(typed));
        Catalog.find(typed).ifPresent(profile -> {
            String designation = profile.designation();
            if (Catalog.givesGap(typed)) {
                value.put("count", 2.0);
                return;
            }
            if (designation == null) {
                value.removeAll().put("shape", profile.kind().key());
                profile.shape().dimensions().forEach(value::put);
            } else if (Catalog.find(designation).map(Profile::shape).equals(Optional.of(profile.shape()))) {
                // Otherwise it is a tube named with its shorter side first, which the designation would not keep.
                value.put("catalog", designation);
            }
            if (profile.pair()) {
                value.put("count", 2.0);
            }
        });
        return value;
    }

    private static boolean namesPair(JsonNode value) {
        return Catalog.find(value.path("catalog").asString(""))
                .filter(Profile::pair)
                .isPresent();
    }

    private static Optional<Shape.Kind> shapeOf(JsonNode value) {
        return Keyed.find(Shape.Kind.values(), value.path("shape").asString(""));
    }
}
