package tirante.app.web;

import java.util.List;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Messages;

/** An error as the API and the error page report it (RFC 9457), in the caller's language. */
public record Problem(int status, String title, String detail, List<Entry> errors) {
    /** One thing that is wrong with the input. */
    public record Entry(String field, String message) {}

    /** Returns the problem with the usual explanation of a status. */
    public static Problem of(int status, Language language) {
        return of(status, Message.of(keyOf(status, "detail", language)), List.of(), language);
    }

    public static Problem of(int status, Message detail, List<FieldError> errors, Language language) {
        return new Problem(
                status,
                Message.of(keyOf(status, "title", language)).in(language),
                detail.in(language),
                errors.stream()
                        .map(error -> new Entry(error.field(), error.message().in(language)))
                        .toList());
    }

    public ResponseEntity<Problem> toResponse() {
        return ResponseEntity.status(HttpStatusCode.valueOf(status))
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(this);
    }

    private static String keyOf(int status, String part, Language language) {
        String own = "problem." + status + "." + part;
        return Messages.patterns(language).containsKey(own) ? own : "problem." + status / 100 * 100 + "." + part;
    }
}
