package tirante.app.account;

import java.security.SecureRandom;
import java.util.HexFormat;
import tirante.app.storage.Sha256;

/** Makes and hashes the secrets of links and tokens. They are random and long, so a fast hash is safe enough. */
public final class Secrets {
    private static final int BYTES = 24;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    public static String next() {
        byte[] bytes = new byte[BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    public static String hash(String text) {
        return Sha256.hexOf(text);
    }
}
