package tirante.app.spreadsheet.column;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;

/** What the user has said about a file: the fields of the preview's form, or the query of the API. */
public record Answers(Map<String, String> values) {
    public static final Answers NONE = new Answers(Map.of());

    public static final String SHEET = "sheet";
    public static final String HEADING_ROW = "headingRow";
    public static final String KIND = "kind";
    public static final String DECIMAL = "decimal";
    public static final String TENSION = "tension";
    public static final String FORCES = "forces";
    public static final String ENVELOPE = "envelope";
    public static final String DETAILING = "detailing";
    public static final String CASES = "cases";
    public static final String UNMATCHED = "unmatched";
    public static final String FAMILY = "family";
    public static final String CONNECTION = "connection";
    public static final String LENGTH = "length";

    /** A column's letter completes this name. */
    public static final String COLUMN = "column.";

    /** A column's letter completes this name. */
    public static final String UNIT = "unit.";

    /** The name of a bar in a force table completes this name. */
    public static final String BAR = "bar.";

    /** The name of a load case completes this name. */
    public static final String CASE = "case.";

    private static final Set<String> ABOUT_THE_FILE = Set.of(SHEET, HEADING_ROW, KIND, DECIMAL, DETAILING);
    private static final Set<String> ABOUT_FORCES =
            Set.of(TENSION, FORCES, ENVELOPE, CASES, UNMATCHED, FAMILY, CONNECTION, LENGTH);
    private static final Pattern BY_COLUMN = Pattern.compile("(?:column|unit)\\.[A-Z]{1,2}");
    private static final int LONGEST = 200;

    public static boolean isName(String name) {
        return ABOUT_THE_FILE.contains(name) || BY_COLUMN.matcher(name).matches() || isAboutForces(name);
    }

    public static boolean isAboutForces(String name) {
        return ABOUT_FORCES.contains(name)
                || ((name.startsWith(BAR) || name.startsWith(CASE)) && name.length() <= LONGEST);
    }

    /** Adds the answers among these parameters. A blank one takes an earlier answer back. */
    public Answers with(Map<String, String> parameters) {
        Map<String, String> merged = new TreeMap<>(values);
        parameters.forEach((name, value) -> {
            if (value.isBlank()) {
                merged.remove(name);
            } else if (isName(name)) {
                merged.put(
                        name,
                        value.substring(0, Math.min(value.length(), LONGEST)).strip());
            }
        });
        return new Answers(merged);
    }

    /** Returns these answers without those that say what a column holds. */
    public Answers withoutColumns() {
        Map<String, String> kept = new TreeMap<>(values);
        kept.keySet().removeIf(name -> name.startsWith(COLUMN));
        return new Answers(kept);
    }

    /** Returns an empty text when there is no answer. */
    public String text(String name) {
        return values.getOrDefault(name, "");
    }

    /** An answer that is none of the choices throws an {@link InvalidInputException}. */
    public <E extends Keyed> Optional<E> choice(String name, E[] choices) {
        String text = text(name);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Keyed.find(choices, text)
                .orElseThrow(() -> InvalidInputException.of(
                        name,
                        "error.choice",
                        text,
                        Arrays.stream(choices).map(Keyed::key).toList())));
    }
}
