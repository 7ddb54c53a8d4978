package tirante.app.web;

import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import tirante.engine.text.Message;

/** Refuses a request as a whole. The API answers with a problem document, and other routes with an error page. */
public final class RefusedException extends ResponseStatusException {
    private static final long serialVersionUID = 1L;

    private final transient Message explanation;
    private final transient HttpHeaders headers = new HttpHeaders();

    public RefusedException(HttpStatus status, String key, Object... arguments) {
        super(status, key);
        this.explanation = Message.of(key, arguments);
    }

    /** Returns a 404. It also answers for what belongs to others, so that its existence does not leak. */
    public static RefusedException notFound() {
        return new RefusedException(HttpStatus.NOT_FOUND, "problem.404.detail");
    }

    public Message explanation() {
        return explanation;
    }

    /** Returns a 429 that tells the caller when to try again. */
    public static RefusedException busy(Duration retryAfter, String key, Object... arguments) {
        RefusedException busy = new RefusedException(HttpStatus.TOO_MANY_REQUESTS, key, arguments);
        busy.headers.set(HttpHeaders.RETRY_AFTER, String.valueOf(retryAfter.toSeconds()));
        return busy;
    }

    /** Sets this refusal's headers on a response, whose status and body are left to the caller. */
    public void addHeadersTo(HttpServletResponse response) {
        headers.toSingleValueMap().forEach(response::setHeader);
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }
}
