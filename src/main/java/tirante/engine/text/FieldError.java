package tirante.engine.text;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What is wrong with one input.
 *
 * @param field is its path in the document, such as {@code connection.grid.pitch} or {@code demand.actions[2].force}
 */
public record FieldError(String field, Message message) {
    public static FieldError of(String field, String key, Object... arguments) {
        return new FieldError(field, Message.of(key, arguments));
    }

    /** Returns the first error of each field. */
    public static Map<String, Message> byField(List<FieldError> errors) {
        return errors.stream()
                .collect(Collectors.toMap(FieldError::field, FieldError::message, (first, later) -> first));
    }
}
