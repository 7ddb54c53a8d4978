package tirante.app.account.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.session.web.http.CookieSerializer;
import org.springframework.session.web.http.DefaultCookieSerializer;
import org.springframework.stereotype.Component;

/** Reads and writes the login's cookie. The API and static files ignore it, which spares them a database query. */
@Component
public class SessionCookie implements CookieSerializer {
    public static final String NAME = "tirante-session";

    private static final Pattern WITHOUT_SESSION =
            Pattern.compile("/(api/v1|actuator|css|js|fonts|help/images|webjars)/.*|/icon\\.svg");
    private static final Pattern SESSION_ID = Pattern.compile("[0-9a-f-]{36}");

    // Spring's defaults are HttpOnly, SameSite=Lax, and Secure on a request that came by HTTPS.
    private final DefaultCookieSerializer cookie = new DefaultCookieSerializer();

    SessionCookie() {
        cookie.setCookieName(NAME);
        cookie.setUseBase64Encoding(false);
    }

    @Override
    public void writeCookieValue(CookieValue value) {
        cookie.writeCookieValue(value);
    }

    @Override
    public List<String> readCookieValues(HttpServletRequest request) {
        return WITHOUT_SESSION.matcher(request.getRequestURI()).matches()
                ? List.of()
                : cookie.readCookieValues(request).stream()
                        .filter(SESSION_ID.asMatchPredicate())
                        .toList();
    }
}
