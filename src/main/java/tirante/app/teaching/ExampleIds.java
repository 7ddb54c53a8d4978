package tirante.app.teaching;

import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.util.UUID;
import java.util.regex.Pattern;

/**
 * The ids of examples, collections and assignments. An id is all that guards a link-only address, so it has 100 random
 * bits.
 */
public final class ExampleIds {
    /** The letters i, l, o and u are left out, because a class would misread them on a slide. */
    private static final String ALPHABET = "0123456789abcdefghjkmnpqrstvwxyz";

    private static final int LENGTH = 20;
    private static final Pattern WELL_FORMED = Pattern.compile("[a-z0-9-]{1,40}");
    private static final SecureRandom RANDOM = new SecureRandom();

    private ExampleIds() {}

    public static String next() {
        return next(LENGTH);
    }

    /** Returns a code with five random bits in each character. */
    public static String next(int length) {
        StringBuilder id = new StringBuilder();
        RANDOM.ints(length, 0, ALPHABET.length()).forEach(index -> id.append(ALPHABET.charAt(index)));
        return id.toString();
    }

    public static boolean isWellFormed(String id) {
        return WELL_FORMED.matcher(id).matches();
    }

    /** Returns a digest of a text. A form sends it back, which reveals an edit that was saved in the meantime. */
    static String versionOf(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }
}
