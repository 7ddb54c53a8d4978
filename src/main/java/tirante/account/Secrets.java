package tirante.account;

import java.security.SecureRandom;
import java.util.HexFormat;
import tirante.web.storage.Sha256;

/** The secrets of links and tokens. They are random and long, so a fast hash is enough to store them. */
final class Secrets {
    private static final int BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String next() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    static String hash(String text) {
        return Sha256.hexOf(text);
    }
}
