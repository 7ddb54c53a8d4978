package tirante.app.web;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.util.WebUtils;

/**
 * Carries a form's notice to the page that it redirects to. Spring would keep it in the session, which costs two
 * writes to the database after the save itself, and a failure of either would hide a save that was made.
 */
@Component("flashMapManager")
public class NoticeCookie implements FlashMapManager {
    public static final String NAME = "tirante-notice";

    static final String NOTICE = "notice";

    private static final Duration LIFE = Duration.ofMinutes(3);

    @Override
    public void saveOutputFlashMap(FlashMap flash, HttpServletRequest request, HttpServletResponse response) {
        if (flash.get(NOTICE) instanceof String notice) {
            set(
                    URLEncoder.encode(flash.getTargetRequestPath() + "\n" + notice, StandardCharsets.UTF_8),
                    LIFE,
                    request,
                    response);
        }
    }

    @Override
    public @Nullable FlashMap retrieveAndUpdate(HttpServletRequest request, HttpServletResponse response) {
        Cookie cookie = WebUtils.getCookie(request, NAME);
        String page = URLEncoder.encode(request.getRequestURI() + "\n", StandardCharsets.UTF_8);
        if (cookie == null
                || !cookie.getValue().startsWith(page)
                || !request.getMethod().equals("GET")) {
            return null;
        }
        set("", Duration.ZERO, request, response);
        try {
            FlashMap flash = new FlashMap();
            flash.put(NOTICE, URLDecoder.decode(cookie.getValue().substring(page.length()), StandardCharsets.UTF_8));
            return flash;
        } catch (IllegalArgumentException notOurs) {
            return null;
        }
    }

    private static void set(String value, Duration life, HttpServletRequest request, HttpServletResponse response) {
        Cookies.set(ResponseCookie.from(NAME, value).path("/").maxAge(life).sameSite("Lax"), request, response);
    }
}
