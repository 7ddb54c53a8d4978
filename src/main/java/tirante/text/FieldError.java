package tirante.text;

/**
 * What is wrong with one input.
 *
 * @param field its path in the document, such as {@code connection.grid.pitch} or {@code demand.actions[2].force}
 */
public record FieldError(String field, Message message) {
    public static FieldError of(String field, String key, Object... arguments) {
        return new FieldError(field, Message.of(key, arguments));
    }
}
