package tirante.app.web;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.springframework.http.ContentDisposition;
import tirante.engine.text.Typography;

/** Names the files that are downloaded. */
public final class Downloads {
    private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9]+");
    private static final Pattern OUTER_HYPHENS = Pattern.compile("^-|-$");
    private static final int LONGEST = 80;

    private Downloads() {}

    /** Returns a {@code Content-Disposition} value. It keeps only letters and digits of the name, so any is safe. */
    public static String attachment(String name, String extension) {
        String unaccented = Typography.unaccented(name);
        String words = UNSAFE.matcher(unaccented).replaceAll("-");
        String stem = OUTER_HYPHENS
                .matcher(words.substring(0, Math.min(words.length(), LONGEST)))
                .replaceAll("");
        return ContentDisposition.attachment()
                .filename((stem.isEmpty() ? "tirante" : stem) + "." + extension, StandardCharsets.US_ASCII)
                .build()
                .toString();
    }
}
