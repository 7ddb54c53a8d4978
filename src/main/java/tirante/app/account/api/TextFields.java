package tirante.app.account.api;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import tirante.app.web.RefusedException;
import tirante.app.web.RequestBodies;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * Reads the body of an account route, which is a small JSON object whose fields are all text. Unlike {@link
 * FieldReader#text} it accepts any text, since a password may be blank or hold any character.
 */
final class TextFields {
    private static final int LIMIT = 8 * 1024;

    private TextFields() {}

    /** Returns a lookup of the named fields, where one that was left out is empty. Any other field is an error. */
    static Function<String, String> read(HttpServletRequest request, List<String> required, List<String> optional)
            throws IOException {
        JsonNode body = parse(RequestBodies.read(request, LIMIT));
        if (!body.isObject()) {
            throw new RefusedException(HttpStatus.BAD_REQUEST, "account.error.not-an-object");
        }
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(body, "", errors);
        for (String name : body.propertyNames()) {
            if (!required.contains(name) && !optional.contains(name)) {
                fields.error(name, "account.error.unknown-field");
            } else if (fields.has(name) && !body.path(name).isString()) {
                fields.error(name, "account.error.not-text");
            }
        }
        required.stream()
                .filter(name -> !fields.has(name))
                .forEach(name -> fields.error(name, "account.error.missing"));
        InvalidInputException.throwIfAny(errors);
        return name -> fields.has(name) ? body.path(name).asString() : "";
    }

    private static JsonNode parse(byte[] bytes) {
        try {
            return JsonMapper.shared().readTree(bytes);
        } catch (JacksonException malformed) {
            return MissingNode.getInstance();
        }
    }
}
