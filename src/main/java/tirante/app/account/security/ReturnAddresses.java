package tirante.app.account.security;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.springframework.web.util.UriComponents;

/** Chooses the page to return to after a login, which is never on another host. */
public final class ReturnAddresses {
    private static final String HOME = "/projects";
    /** The limit leaves room in the server's header size, since the address also comes back as the Referer. */
    private static final int LONGEST = 24_000;

    private static final Pattern LOCAL = Pattern.compile("/(?!/)[\\p{Graph}&&[^\\\\{}]]*");
    private static final Pattern NEVER_RETURNED_TO = Pattern.compile("/(login|signup|reset|error)(/.*)?");

    private ReturnAddresses() {}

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
        String login = "/login?next=" + URLEncoder.encode(next, StandardCharsets.UTF_8);
        boolean worthReturning = isLocal(next)
                && !next.equals("/")
                && !NEVER_RETURNED_TO.matcher(String.valueOf(page.getPath())).matches();
        return worthReturning && login.length() <= LONGEST ? login : "/login";
    }
}
