package tirante.engine.text;

import java.util.List;

/**
 * A sentence that is not yet in any language: a bundle key and its arguments.
 *
 * @param arguments are texts, numbers, other messages, or lists of these
 */
public record Message(String key, List<Object> arguments) {
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    public String in(Language language) {
        return Messages.render(this, language);
    }
}
