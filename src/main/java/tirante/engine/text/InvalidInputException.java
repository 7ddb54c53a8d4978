package tirante.engine.text;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with everything that is wrong with it. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<FieldError> errors;

    public InvalidInputException(List<FieldError> errors) {
        // It takes no stack trace, since bad input is routine and the design search meets it by the thousand.
        super(null, null, false, false);
        this.errors = List.copyOf(errors);
    }

    public static InvalidInputException of(String field, String key, Object... arguments) {
        return new InvalidInputException(List.of(FieldError.of(field, key, arguments)));
    }

    public static void throwIfAny(List<FieldError> errors) {
        if (!errors.isEmpty()) {
            throw new InvalidInputException(errors);
        }
    }

    public List<FieldError> errors() {
        return errors;
    }

    @Override
    public String getMessage() {
        return errors.stream()
                .map(error -> error.field() + ": " + error.message().in(Language.ENGLISH))
                .collect(Collectors.joining("; "));
    }
}
