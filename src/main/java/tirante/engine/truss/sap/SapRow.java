package tirante.engine.truss.sap;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.text.Typography;

/** One record of a table: its {@code Key=Value} fields, whose keys are matched in any case. */
final class SapRow {
    /** A key, and then a quoted value or a bare one. An empty value is followed by the next key, or by nothing. */
    private static final Pattern FIELD = Pattern.compile(
            "\\G\\s*+([^\\s=\"]++)\\s*+=(?:\\s*+\"([^\"]*+(?:\"\"[^\"]*+){0,99})\"|(\\S++)|\\s*+([^\\s=]++)(?!\\s*=)|)");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final int QUOTED_CHARACTERS = 40;

    /** No figure of a model is this large in any unit, and products of such figures would overflow. */
    private static final double HUGE = 1e30;

    private final int line;
    private final Map<String, String> fields = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Parses a record. Text that is not a field is an error, since it could be a load. */
    SapRow(int line, String text) {
        this.line = line;
        Matcher field = FIELD.matcher(text);
        int end = 0;
        while (field.find()) {
            String value = field.group(2) != null
                    ? field.group(2).replace("\"\"", "\"")
                    : field.group(3) != null ? field.group(3) : field.group(4);
            if (value != null && !value.isBlank() && fields.put(field.group(1), value.strip()) != null) {
                throw error("truss.sap.error.repeated", quoted(field.group(1)));
            }
            end = field.end();
        }
        if (!text.substring(end).isBlank()) {
            throw error("truss.sap.error.syntax", quoted(text.substring(end).strip()));
        }
    }

    boolean has(String key) {
        return fields.containsKey(key);
    }

    String text(String key) {
        String value = fields.get(key);
        if (value == null) {
            throw error("truss.sap.error.missing", key);
        }
        return value;
    }

    String text(String key, String fallback) {
        return fields.getOrDefault(key, fallback);
    }

    /** Returns a value in capitals, for a word that SAP2000 chooses and that its versions spell in different cases. */
    String word(String key, String fallback) {
        return text(key, fallback).toUpperCase(Locale.ROOT);
    }

    /** SAP2000 groups no digits, so a comma is always the decimal mark. */
    double number(String key) {
        String value = text(key).replace('−', '-');
        double number = NUMBER.matcher(value).matches() ? Double.parseDouble(value.replace(',', '.')) : HUGE;
        if (Math.abs(number) >= HUGE) {
            throw error("truss.sap.error.number", key, quoted(value));
        }
        return number;
    }

    double number(String key, double fallback) {
        return has(key) ? number(key) : fallback;
    }

    boolean flag(String key, boolean fallback) {
        return switch (word(key, "")) {
            case "" -> fallback;
            case "YES", "TRUE", "1" -> true;
            case "NO", "FALSE", "0" -> false;
            default -> throw error("truss.sap.error.flag", key, quoted(text(key)));
        };
    }

    /** Returns the load pattern, which versions before 12 call a load case. */
    String pattern() {
        return text(has("LoadCase") && !has("LoadPat") ? "LoadCase" : "LoadPat");
    }

    InvalidInputException error(String key, Object... arguments) {
        return InvalidInputException.of("", "truss.sap.error.at-line", line, Message.of(key, arguments));
    }

    static String quoted(String text) {
        return Typography.abbreviated(text, QUOTED_CHARACTERS);
    }
}
