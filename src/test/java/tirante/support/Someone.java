package tirante.support;

import jakarta.servlet.http.Cookie;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.test.web.servlet.request.RequestPostProcessor;
import tirante.app.account.Person;
import tirante.app.account.security.FormTokens;
import tirante.app.account.security.SessionCookie;

/** A person made for one test, with a login and an API token. */
public record Someone(Person person, String password, String sessionId, String token) {
    private static final String CSRF_TOKEN = "token-of-the-tests";

    public UUID id() {
        return person.id();
    }

    public String email() {
        return person.email();
    }

    /** The team of their own. */
    public UUID team() {
        return person.ownTeam();
    }

    /** A request from one of the application's pages in their browser. */
    public RequestPostProcessor login() {
        return request -> loginWithoutCsrfToken().postProcessRequest(stranger().postProcessRequest(request));
    }

    public RequestPostProcessor loginWithoutCsrfToken() {
        return request -> withCookie(request, new Cookie(SessionCookie.NAME, sessionId));
    }

    public RequestPostProcessor bearer() {
        return request -> {
            request.addHeader(HttpHeaders.AUTHORIZATION, "Bearer " + token);
            return request;
        };
    }

    /** A request from one of the application's pages, with a CSRF token but no login. */
    public static RequestPostProcessor stranger() {
        // A page holds a mask followed by the token xor that mask, and a mask of zeros changes nothing.
        byte[] masked = ("\0".repeat(CSRF_TOKEN.length()) + CSRF_TOKEN).getBytes(StandardCharsets.UTF_8);
        return request -> {
            request.addHeader(FormTokens.HEADER, Base64.getUrlEncoder().encodeToString(masked));
            return withCookie(request, new Cookie(FormTokens.COOKIE, CSRF_TOKEN));
        };
    }

    private static MockHttpServletRequest withCookie(MockHttpServletRequest request, Cookie cookie) {
        Stream<Cookie> earlier = Stream.ofNullable(request.getCookies()).flatMap(Arrays::stream);
        request.setCookies(Stream.concat(earlier, Stream.of(cookie)).toArray(Cookie[]::new));
        return request;
    }
}
