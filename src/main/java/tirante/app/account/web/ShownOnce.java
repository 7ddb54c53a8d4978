package tirante.app.account.web;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.http.ResponseCookie;
import org.springframework.ui.Model;
import org.springframework.web.util.WebUtils;
import tirante.app.web.Cookies;
import tirante.app.web.Links;

/**
 * Takes a new secret from a POST to the page that it redirects to. A flash attribute would put it in the session,
 * and so in the database, which must only ever hold its hash.
 */
final class ShownOnce {
    private static final String COOKIE = "tirante-shown-once";
    private static final Pattern SECRET = Pattern.compile("\\w{1,80}");

    private ShownOnce() {}

    static String redirect(String secret, String page, HttpServletRequest request, HttpServletResponse response) {
        setCookie(secret, page, Duration.ofMinutes(1), request, response);
        return "redirect:" + page;
    }

    static Optional<String> take(HttpServletRequest request, HttpServletResponse response) {
        Cookie cookie = WebUtils.getCookie(request, COOKIE);
        if (cookie == null) {
            return Optional.empty();
        }
        setCookie("", request.getRequestURI(), Duration.ZERO, request, response);
        return Optional.of(cookie.getValue()).filter(SECRET.asMatchPredicate());
    }

    /** Puts the link in the model as {@code secret}, with the host name that the browser used. */
    static void offerLink(String path, Model model, HttpServletRequest request, HttpServletResponse response) {
        take(request, response).ifPresent(secret -> model.addAttribute("secret", Links.absolute(path + secret)));
    }

    private static void setCookie(
            String value, String page, Duration life, HttpServletRequest request, HttpServletResponse response) {
        Cookies.set(ResponseCookie.from(COOKIE, value).path(page).maxAge(life).sameSite("Strict"), request, response);
    }
}
