package tirante.engine.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Undoes what word processors and phone keyboards do to typed text. */
public final class Typography {
    private static final Pattern VULGAR_FRACTION = Pattern.compile("[¼-¾⅐-⅞]");
    private static final Pattern INCH_MARK = Pattern.compile("['’‘´`′] ?['’‘´`′]|[\"“”″˝¨]+");
    private static final Pattern DASH = Pattern.compile("[−‐-—]");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern UNSEEN = Pattern.compile("[\\p{M}\\p{Cf}]");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}]+");

    private Typography() {}

    /** {@code 2½’’} becomes {@code 2 1/2"}. Accents go, and spaces become single. */
    public static String plain(String typed) {
        String text = INCH_MARK.matcher(typed).replaceAll("\"");
        // The space keeps the whole number apart from the numerator.
        text = VULGAR_FRACTION.matcher(text).replaceAll(" $0");
        text = Normalizer.normalize(text, Normalizer.Form.NFKD).replace('⁄', '/');
        text = UNSEEN.matcher(text).replaceAll("");
        text = DASH.matcher(text).replaceAll("-");
        return SPACES.matcher(text).replaceAll(" ").strip();
    }

    /** Cuts a text after {@code longest} characters, and marks the cut with an ellipsis. */
    public static String abbreviated(String text, int longest) {
        return text.length() > longest ? text.substring(0, longest) + "…" : text;
    }

    /** Removes line breaks, control characters, and outer or double blanks. */
    public static String oneLine(String typed) {
        return BLANKS.matcher(typed).replaceAll(" ").strip();
    }

    public static String unaccented(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    }
}
