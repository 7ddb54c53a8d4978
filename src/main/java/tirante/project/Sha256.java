package tirante.project;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** The digest of members and of issued memos. */
public final class Sha256 {
    private Sha256() {}

    public static MessageDigest digester() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
