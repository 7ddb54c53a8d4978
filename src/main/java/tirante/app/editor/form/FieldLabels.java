package tirante.app.editor.form;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.Shape;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Messages;
import tirante.engine.text.TypedNumber;

/** The words for a field, on the form and away from it. */
public final class FieldLabels {
    private static final Pattern INDEXED = Pattern.compile("(.+)\\.(\\d{1,4})");

    private FieldLabels() {}

    /** Labels a field, a row, a hole or an object, with its owner before it. An unknown name stands for itself. */
    public static Message of(String name) {
        Optional<FormField> field = FormFields.named(name);
        if (field.isPresent()) {
            return qualified(name, Message.of("form.field." + field.get().key()));
        }
        return owner(name)
                .orElseGet(() -> name.isEmpty() ? Message.of("form.document") : Message.of("form.path", name));
    }

    /** Labels a field in the terms of one shape, with its owner before it. */
    public static Message of(FormField field, Shape.@Nullable Kind shape) {
        return qualified(field.name(), own(field, shape));
    }

    /** Returns the short label that stands under the form's headings. */
    public static Message own(FormField field, Shape.@Nullable Kind shape) {
        String key = "form.field." + field.key();
        return Message.of(shape != null && exists(key + "." + shape.key()) ? key + "." + shape.key() : key);
    }

    /** Puts a value in words: an option's label, yes or no, or the text with its unit. */
    public static String value(FormField field, String text, Language language) {
        if (text.isBlank()) {
            return field.kind().isChoice() ? optional("form.blank." + field.key(), language) : "";
        }
        return switch (field.kind()) {
            case CHOICE, NUMBER_CHOICE, MODE -> field.choices().label(text, language);
            case FLAG ->
                Message.of(text.equals("true") ? "form.yes" : "form.no").in(language);
            case TEXT -> text;
            case COORDINATES -> Coordinates.lines(text).stream().collect(Collectors.joining(") (", "(", ")"));
            case NUMBER -> {
                TypedNumber number = TypedNumber.read(text, field.unit());
                yield number.problem() != null
                        ? text
                        : (TypedNumber.write(number.value(), language) + " "
                                        + field.unit().symbol())
                                .strip();
            }
        };
    }

    /** Returns the message of a key, or an empty text when there is none. */
    public static String optional(String key, Language language) {
        return Messages.patterns(language).getOrDefault(key, "");
    }

    private static Message qualified(String name, Message own) {
        for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            Optional<Message> owner = owner(name.substring(0, dot));
            if (owner.isPresent()) {
                return names(own, owner.get()) ? own : Message.of("form.qualified", owner.get(), own);
            }
        }
        return own;
    }

    /** Whether a label has its owner's name in it, so that "Ligação: Tipo de ligação" would only stutter. */
    private static boolean names(Message label, Message owner) {
        return label.in(Language.PORTUGUESE)
                .toLowerCase(Locale.ROOT)
                .contains(owner.in(Language.PORTUGUESE).toLowerCase(Locale.ROOT));
    }

    private static Optional<Message> owner(String name) {
        if (exists("form.owner." + name)) {
            return Optional.of(Message.of("form.owner." + name));
        }
        Matcher indexed = INDEXED.matcher(name);
        return indexed.matches() && exists("form.row." + indexed.group(1))
                ? Optional.of(Message.of("form.row." + indexed.group(1), Integer.parseInt(indexed.group(2)) + 1))
                : Optional.empty();
    }

    private static boolean exists(String key) {
        return Messages.patterns(Language.PORTUGUESE).containsKey(key);
    }
}
