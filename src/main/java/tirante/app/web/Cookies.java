package tirante.app.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;

/** Sets the short-lived cookies that carry something from a POST to the page that it redirects to. */
public final class Cookies {

    private Cookies() {}

    /** Sets a cookie that scripts cannot read, and that is kept to HTTPS if the request came by it. */
    public static void set(
            ResponseCookie.ResponseCookieBuilder cookie, HttpServletRequest request, HttpServletResponse response) {
        response.addHeader(
                HttpHeaders.SET_COOKIE,
                cookie.httpOnly(true).secure(request.isSecure()).build().toString());
    }
}
