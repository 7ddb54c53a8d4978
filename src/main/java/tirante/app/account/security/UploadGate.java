package tirante.app.account.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.filter.OncePerRequestFilter;
import tirante.app.account.Person;
import tirante.app.account.access.ApiTokens;
import tirante.app.web.ConcurrencyLimit;
import tirante.app.web.ConcurrencyLimit.Capacity;
import tirante.app.web.FilterOrder;
import tirante.app.web.RefusedException;
import tirante.app.web.SpoolFile;

/**
 * Guards the routes that take large bodies. It turns away a multipart request without a login before any of the body is
 * read: the container stores the whole body on disk as soon as anything asks for a parameter, as the CSRF check and the
 * error page do, so this uses neither. It also bounds how many threads, and how much disk, one person's uploads can
 * hold.
 */
@Component
@Order(FilterOrder.UPLOAD_GATE)
class UploadGate extends OncePerRequestFilter {
    private static final Pattern TAKES_A_FILE = Pattern.compile("/api/v1/projects/(file|[^/]+/imports)");

    private final ConcurrencyLimit uploads = new ConcurrencyLimit(
            Capacity.UNLIMITED,
            new Capacity(16, 48),
            Duration.ofMinutes(5),
            () -> RefusedException.busy(Duration.ofSeconds(30), "problem.429.detail"));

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
        return !StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")
                && !TAKES_A_FILE.matcher(request.getRequestURI()).matches();
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String path = request.getRequestURI();
        boolean api = path.startsWith("/api/v1/");
        Optional<Person> person = api ? Bearer.token(request).flatMap(tokens::holder) : logins.person(request);
        if (person.isPresent()) {
            admit(person.get(), request, response, chain);
        } else if (api) {
            boolean takesFiles = path.startsWith("/api/v1/projects");
            refusals.send(takesFiles ? HttpStatus.UNAUTHORIZED : HttpStatus.UNSUPPORTED_MEDIA_TYPE, request, response);
        } else {
            response.sendRedirect(PageRefusals.backToTheForm(request));
        }
    }

    private void admit(Person person, HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        ConcurrencyLimit.Place place;
        try {
            // A body that the route itself reads is measured against that route's limit first.
            if (StringUtils.startsWithIgnoreCase(request.getContentType(), "multipart/")) {
                SpoolFile.requireRoomFor(request.getContentLengthLong());
            }
            place = uploads.take(person.id());
        } catch (RefusedException refusal) {
            refusal.addHeadersTo(response);
            response.sendError(refusal.getStatusCode().value());
            return;
        }
        try (place) {
            chain.doFilter(request, response);
        }
    }
}
