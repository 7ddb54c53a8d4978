package tirante.app.account.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRequestHandler;
import org.springframework.security.web.csrf.XorCsrfTokenRequestAttributeHandler;

/**
 * Keeps CSRF tokens in a cookie, so that a page with a form needs no session and a form outlives its login. A
 * neighbouring host could plant such a cookie, so no token counts on a request that the browser says is from elsewhere.
 */
public final class FormTokens implements CsrfTokenRequestHandler {
    public static final String COOKIE = "tirante-csrf";
    public static final String HEADER = "X-CSRF-TOKEN";

    private final CsrfTokenRequestHandler masking = new XorCsrfTokenRequestAttributeHandler();

    FormTokens() {}

    static CsrfTokenRepository inCookie() {
        CookieCsrfTokenRepository repository = new CookieCsrfTokenRepository();
        repository.setCookieName(COOKIE);
        repository.setHeaderName(HEADER);
        repository.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
        return repository;
    }

    @Override
    public void handle(HttpServletRequest request, HttpServletResponse response, Supplier<CsrfToken> token) {
        masking.handle(request, response, token);
    }

    @Override
    public @Nullable String resolveCsrfTokenValue(HttpServletRequest request, CsrfToken token) {
        return RequestSource.of(request) == RequestSource.OTHER_SITE
                ? null
                : masking.resolveCsrfTokenValue(request, token);
    }
}
