package tirante.app.account.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import tirante.app.web.RefusedException;
import tirante.app.web.RequestBodies;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads the body of an account route, which is a small JSON object whose fields are all text. */
final class TextFields {
    private static final int LIMIT = 8 * 1024;
    private static final JsonMapper JSON = JsonMapper.shared();

    private TextFields() {}

    /** Returns a lookup of the named fields, where one that was left out is empty. Any other field is an error. */
    static Function<String, String> read(HttpServletRequest request, List<String> required, List<String> optional)
            throws IOException {
        JsonNode body = parse(RequestBodies.read(request, LIMIT));
        List<FieldError> errors = new ArrayList<>();
        body.properties().forEach(field -> {
            if (!required.contains(field.getKey()) && !optional.contains(field.getKey())) {
                errors.add(FieldError.of(field.getKey(), "account.error.unknown-field"));
            } else if (!field.getValue().isString() && !field.getValue().isNull()) {
                errors.add(FieldError.of(field.getKey(), "account.error.not-text"));
            }
        });
        required.stream()
                .filter(name -> !body.hasNonNull(name))
                .forEach(name -> errors.add(FieldError.of(name, "account.error.missing")));
        InvalidInputException.throwIfAny(errors);
        return name -> body.hasNonNull(name) ? body.path(name).asString() : "";
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            JsonNode body = JSON.readTree(bytes);
            if (!body.isObject()) {
                throw notAnObject();
            }
            return body;
        } catch (JacksonException malformed) {
            throw notAnObject();
        }
    }

    private static RefusedException notAnObject() {
        return new RefusedException(HttpStatus.BAD_REQUEST, "account.error.not-an-object");
    }
}
