package tirante.app.teaching;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import tirante.engine.text.FieldError;
import tirante.engine.text.Typography;

/** Tidies the text that instructors type, and checks it against the limits on its length. */
public final class AuthoredText {
    public static final int LONGEST_TITLE = 160;
    public static final int LONGEST_STATEMENT = 10_000;
    public static final int LONGEST_NOTE = 4_000;

    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cc}]+");
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private AuthoredText() {}

    public static String line(String typed) {
        return BLANKS.matcher(typed).replaceAll(" ").strip();
    }

    public static String paragraphs(String typed) {
        return CONTROLS.matcher(typed).replaceAll("").strip();
    }

    /** Normalises a text for searching, into lower-case words without accents that are one space apart. */
    static String words(String text) {
        String unaccented = Typography.unaccented(text);
        return BETWEEN_WORDS
                .matcher(unaccented.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    public static void checkLength(String field, String text, int longest, List<FieldError> errors) {
        if (text.length() > longest) {
            errors.add(FieldError.of(field, "teach.error.too-long", longest));
        }
    }
}
