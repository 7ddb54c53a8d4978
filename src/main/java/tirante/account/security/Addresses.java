package tirante.account.security;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.springframework.web.util.UriComponents;

/** Where a login leads back to. */
public final class Addresses {
    private static final String HOME = "/projects";
    /** Encoded once more, it still fits the server's limit on a request line. */
    private static final int LONGEST = 2500;

    private static final Pattern LOCAL = Pattern.compile("/(?!/)[\\p{Graph}&&[^\\\\{}]]*");
    private static final Pattern NO_WAY_BACK = Pattern.compile("/|/(login|signup|reset|error)(/.*)?");

    private Addresses() {}

    /** Whether a browser would take this as a path on this server, and never as another host. */
    public static boolean isLocal(String address) {
        return LOCAL.matcher(address).matches();
    }

    public static String localOrHome(String address) {
        return isLocal(address) ? address : HOME;
    }

    static String pathAndQuery(UriComponents address) {
        return address.getPath() + (address.getQuery() == null ? "" : "?" + address.getQuery());
    }

    static String loginFrom(UriComponents page) {
        String next = pathAndQuery(page);
        return !isLocal(next)
                        || next.length() > LONGEST
                        || NO_WAY_BACK.matcher(String.valueOf(page.getPath())).matches()
                ? "/login"
                : "/login?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8);
    }
}
