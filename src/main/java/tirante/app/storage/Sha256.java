package tirante.app.storage;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The digest of members, issued memos and secrets. */
public final class Sha256 {
    private Sha256() {}

    public static MessageDigest digester() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    public static byte[] of(String text) {
        return digester().digest(text.getBytes(StandardCharsets.UTF_8));
    }

    public static String hexOf(String text) {
        return HexFormat.of().formatHex(of(text));
    }
}
