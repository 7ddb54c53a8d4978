package tirante.account.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;
import tirante.account.ApiTokens;
import tirante.web.FilterOrder;

/**
 * Turns away a multipart request without a login before any of its body is read. The container stores the whole body
 * on disk as soon as anything asks for a parameter, as the CSRF check and the error page do, so this uses neither.
 */
@Component
@Order(FilterOrder.UPLOAD_GATE)
class UploadGate extends OncePerRequestFilter {
    private final Logins logins;
    private final ApiTokens tokens;
    private final ApiRefusals refusals;

    UploadGate(Logins logins, ApiTokens tokens, ApiRefusals refusals) {
        this.logins = logins;
        this.tokens = tokens;
        this.refusals = refusals;
    }

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getRequestURI();
        boolean api = path.startsWith("/api/v1/");
        if ((api ? Bearer.token(request).flatMap(tokens::holder) : logins.person(request)).isPresent()) {
            chain.doFilter(request, response);
        } else if (api) {
            boolean takesFiles = path.startsWith("/api/v1/projects");
            refusals.send(takesFiles ? HttpStatus.UNAUTHORIZED : HttpStatus.UNSUPPORTED_MEDIA_TYPE, request, response);
        } else {
            response.sendRedirect(PageRefusals.backToTheForm(request));
        }
    }
}
