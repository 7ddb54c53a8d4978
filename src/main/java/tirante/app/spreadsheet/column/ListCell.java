package tirante.app.spreadsheet.column;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Holes, openings and actions in one cell: items parted by {@code |}, and their values by {@code ;}. */
final class ListCell {
    private static final Pattern LINE_LOAD = Pattern.compile("(.+) [xX×] (.+)");
    private static final List<String> OPENING = List.of("x", "y", "width");

    private ListCell() {}

    static JsonNode holes(String text, ToDoubleFunction<String> length) {
        ArrayNode holes = JsonNodeFactory.instance.arrayNode();
        for (List<String> item : items(text, Limits.HOLES, 2, 2, "holes")) {
            holes.addArray().add(length.applyAsDouble(item.get(0))).add(length.applyAsDouble(item.get(1)));
        }
        return holes;
    }

    static JsonNode openings(String text, ToDoubleFunction<String> length) {
        ArrayNode openings = JsonNodeFactory.instance.arrayNode();
        for (List<String> item : items(text, Limits.HOLES, 3, 4, "openings")) {
            ObjectNode opening = openings.addObject();
            for (int i = 0; i < OPENING.size(); i++) {
                opening.put(OPENING.get(i), length.applyAsDouble(item.get(i)));
            }
            if (!item.get(3).isEmpty()
                    && CellWords.choice(
                                    item.get(3), List.of(ConnectedElements.WEB.key(), ConnectedElements.FLANGES.key()))
                            .equals(ConnectedElements.FLANGES.key())) {
                opening.put("inFlanges", true);
            }
        }
        return openings;
    }

    /** An action reads: category; load; name; gamma; group. The load names its units, since the heading cannot. */
    static JsonNode actions(String text, NumberReader numbers) {
        ArrayNode actions = JsonNodeFactory.instance.arrayNode();
        for (List<String> item : items(text, Limits.ACTIONS, 2, 5, "actions")) {
            ObjectNode action =
                    actions.addObject().put("category", CellWords.choice(item.get(0), Column.ACTIONS.choices()));
            Matcher line = LINE_LOAD.matcher(item.get(1));
            if (line.matches()) {
                action.put("line", withUnit(line.group(1), TypedUnit.KN_PER_M, numbers));
                action.put("tributary", withUnit(line.group(2), TypedUnit.MM, numbers));
            } else {
                action.put("force", withUnit(item.get(1), TypedUnit.KN, numbers));
            }
            if (!item.get(2).isEmpty()) {
                action.put("name", item.get(2));
            }
            if (!item.get(3).isEmpty()) {
                action.put("gamma", numbers.read(item.get(3), TypedUnit.NONE));
            }
            if (!item.get(4).isEmpty()) {
                action.put("group", item.get(4));
            }
        }
        return actions;
    }

    static String write(Column.Format format, JsonNode list, Language language) {
        return list.valueStream()
                .map(item -> switch (format) {
                    case ACTIONS -> action(item, language);
                    case OPENINGS -> opening(item, language);
                    case HOLES ->
                        item.valueStream().map(value -> number(value, language)).toList();
                    default -> throw new IllegalArgumentException(format + " is no list");
                })
                .map(ListCell::joined)
                .collect(Collectors.joining(" | "));
    }

    private static List<String> opening(JsonNode opening, Language language) {
        String where = opening.path("inFlanges").asBoolean(false)
                ? CellWords.of(ConnectedElements.FLANGES.key(), language)
                : "";
        return Stream.concat(OPENING.stream().map(name -> number(opening.path(name), language)), Stream.of(where))
                .toList();
    }

    private static List<String> action(JsonNode action, Language language) {
        String load = action.has("force")
                ? number(action.path("force"), language) + " kN"
                : number(action.path("line"), language) + " kN/m x " + number(action.path("tributary"), language)
                        + " mm";
        return List.of(
                CellWords.of(action.path("category").asString(""), language),
                load,
                action.path("name").asString(""),
                number(action.path("gamma"), language),
                action.path("group").asString(""));
    }

    private static String number(JsonNode value, Language language) {
        return value.isNumber() ? CellWriter.number(value.doubleValue(), language) : "";
    }

    private static double withUnit(String text, TypedUnit unit, NumberReader numbers) {
        if (!TypedNumber.read(text, TypedUnit.NONE).readings().isEmpty()) {
            throw BadCellException.of("load-unit", text, unit.symbol());
        }
        return numbers.read(text, unit);
    }

    private static String joined(List<String> values) {
        int used = values.size();
        while (used > 0 && values.get(used - 1).isEmpty()) {
            used--;
        }
        return values.stream()
                .limit(used)
                .map(value -> value.replaceAll("[\\\\;|]", "\\\\$0"))
                .collect(Collectors.joining("; "));
    }

    /** Splits a cell into items, each padded to {@code most} values. A backslash makes the next character plain. */
    private static List<List<String>> items(String text, int mostItems, int least, int most, String form) {
        List<List<String>> items = new ArrayList<>();
        List<String> item = new ArrayList<>();
        StringBuilder value = new StringBuilder();
        boolean escaped = false;
        for (int i = 0; i <= text.length(); i++) {
            boolean end = i == text.length();
            char next = end ? '|' : text.charAt(i);
            if (!end && (escaped || (next != ';' && next != '|'))) {
                escaped = !escaped && next == '\\';
                value.append(escaped ? "" : String.valueOf(next));
                continue;
            }
            item.add(Cell.tidy(value.toString()));
            value.setLength(0);
            if (next == '|') {
                if (item.size() < least || item.size() > most) {
                    throw BadCellException.of(form, items.size() + 1);
                }
                item.addAll(Collections.nCopies(most - item.size(), ""));
                items.add(item);
                item = new ArrayList<>();
            }
        }
        if (items.size() > mostItems) {
            throw new BadCellException(Message.of("error.array-length", mostItems), null);
        }
        return items;
    }
}
