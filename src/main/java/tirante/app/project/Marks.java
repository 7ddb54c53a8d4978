package tirante.app.project;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tirante.engine.text.Typography;

/** Cleans, matches and orders marks, which are the names of members, such as D1. */
public final class Marks {
    public static final int LONGEST = 60;

    /** Orders marks by the numbers in them, so that D2 comes before D10. */
    public static final Comparator<String> ORDER = Comparator.comparing(Marks::order, Arrays::compareUnsigned);

    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");
    private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d{1,9})");
    private static final Pattern INVISIBLE_ENDS =
            Pattern.compile("^[ \\uFEFF\\u200B]++|(?<![ \\uFEFF\\u200B])[ \\uFEFF\\u200B]++$");
    private static final int MOST_NAMED = 10;

    private Marks() {}

    /**
     * Returns the text on one line, without outer or double blanks. Half of a surrogate pair becomes the question mark
     * that UTF-8 stores it as, so that marks which are stored alike also compare alike.
     */
    public static String clean(String typed) {
        String storable = new String(typed.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
        return Typography.oneLine(Normalizer.normalize(storable, Normalizer.Form.NFC));
    }

    /** Cleans a newly typed mark, and strips the invisible characters at its ends, which a spreadsheet would lose. */
    public static String typed(String mark) {
        return clean(INVISIBLE_ENDS.matcher(clean(mark)).replaceAll(""));
    }

    /** Returns a key that is equal for two marks that name the same member. */
    public static String key(String mark) {
        return clean(mark).toLowerCase(Locale.ROOT);
    }

    /** Returns the mark to offer after this one: D10 after D9, D02 after D01, and T-2 after T. */
    public static String after(String mark) {
        Matcher numbered = LAST_NUMBER.matcher(mark);
        boolean counted = numbered.matches();
        String stem = counted ? numbered.group(1) : mark;
        String ending = "-2";
        if (counted) {
            String next = Integer.toString(Integer.parseInt(numbered.group(2)) + 1);
            ending = "0".repeat(Math.max(0, numbered.group(2).length() - next.length())) + next;
        }
        return stem.substring(0, Math.min(stem.length(), LONGEST - ending.length())) + ending;
    }

    /** Lists the first few marks for a message, and counts the rest. */
    public static String some(List<String> marks) {
        String first = String.join(", ", marks.subList(0, Math.min(marks.size(), MOST_NAMED)));
        return marks.size() > MOST_NAMED ? first + "… (+" + (marks.size() - MOST_NAMED) + ")" : first;
    }

    /** Returns bytes that sort as people expect, and are equal only for marks with the same {@link #key}. */
    public static byte[] order(String mark) {
        String key = key(mark);
        // Each number is prefixed with its count of digits, so that a longer one sorts later.
        String natural = NUMBER.matcher(Typography.unaccented(key))
                .replaceAll(number ->
                        Matcher.quoteReplacement("0" + (char) number.group(1).length() + number.group(1)));
        return (natural + '\0' + key).getBytes(StandardCharsets.UTF_8);
    }

    /** Returns the text as a search compares it, so that {@code l2x1/4} finds {@code L 2" x 1/4"}. */
    public static String searchable(String text) {
        return Typography.unaccented(key(text))
                .replace(" ", "")
                .replace("\"", "")
                .replace('×', 'x');
    }
}
