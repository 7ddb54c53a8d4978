package tirante.app.web;

import java.time.Duration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import tirante.engine.text.Message;

/** A request that is turned down as a whole: a problem document on the API, and an error page elsewhere. */
public final class RefusedException extends ResponseStatusException {
    private static final long serialVersionUID = 1L;

    private final transient Message explanation;
    private final transient HttpHeaders headers = new HttpHeaders();

    public RefusedException(HttpStatus status, String key, Object... arguments) {
        super(status, key);
        this.explanation = Message.of(key, arguments);
    }

    /** Also the answer for what exists but belongs to others, so that its existence does not leak. */
    public static RefusedException notFound() {
        return new RefusedException(HttpStatus.NOT_FOUND, "problem.404.detail");
    }

    public Message explanation() {
        return explanation;
    }

    /** A 429 that tells the caller when to try again. */
    public static RefusedException busy(Duration retryAfter, String key, Object... arguments) {
        RefusedException busy = new RefusedException(HttpStatus.TOO_MANY_REQUESTS, key, arguments);
        busy.headers.set(HttpHeaders.RETRY_AFTER, String.valueOf(retryAfter.toSeconds()));
        return busy;
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }
}
