package tirante.app.web;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import tirante.engine.text.Language;
import tirante.engine.text.Messages;

/** Lets Spring and Thymeleaf read {@link Messages}, so that pages and sheets share one set of bundles. */
public final class BundleMessageSource implements MessageSource {
    @Override
    public @Nullable String getMessage(
            String code, @Nullable Object @Nullable [] arguments, @Nullable String fallback, @Nullable Locale locale) {
        Language language = locale == null ? Language.PORTUGUESE : Language.of(locale);
        String pattern = Messages.patterns(language).get(code);
        if (pattern == null) {
            return fallback;
        }
        List<?> values = arguments == null
                ? List.of()
                : Arrays.stream(arguments)
                        .map(value -> Objects.requireNonNullElse(value, ""))
                        .toList();
        return Messages.fill(pattern, values, value -> Messages.plain(value, language));
    }

    @Override
    public String getMessage(String code, @Nullable Object @Nullable [] arguments, @Nullable Locale locale) {
        String text = getMessage(code, arguments, null, locale);
        if (text == null) {
            throw new NoSuchMessageException(code);
        }
        return text;
    }

    @Override
    public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
        for (String code : Objects.requireNonNullElse(resolvable.getCodes(), new String[0])) {
            String text = getMessage(code, resolvable.getArguments(), null, locale);
            if (text != null) {
                return text;
            }
        }
        String fallback = resolvable.getDefaultMessage();
        if (fallback == null) {
            throw new NoSuchMessageException(Arrays.toString(resolvable.getCodes()));
        }
        return fallback;
    }
}
