package tirante.web;

import org.springframework.http.HttpStatus;
import org.springframework.web.server.ResponseStatusException;
import tirante.text.Message;

/** A request that is turned down as a whole: a problem document on the API, and an error page elsewhere. */
public final class RefusedException extends ResponseStatusException {
    private static final long serialVersionUID = 1L;

    private final transient Message explanation;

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
}
