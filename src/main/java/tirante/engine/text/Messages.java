package tirante.engine.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The message bundles, one pair of files a feature. A pattern's only syntax is {@code {0}} to {@code {9}}: unlike
 * in {@code MessageFormat} an apostrophe is plain text, since the symbol d' is in many sentences.
 */
public final class Messages {
    public static final List<String> BUNDLES = List.of(
            "web",
            "input",
            "member",
            "sheet",
            "report",
            "review",
            "truss",
            "design",
            "calculator",
            "reference",
            "account",
            "project",
            "spreadsheet",
            "example",
            "assignment",
            "whatif");

    private static final Map<String, String> PORTUGUESE = load(Language.PORTUGUESE);
    private static final Map<String, String> ENGLISH = load(Language.ENGLISH);

    private Messages() {}

    /** Returns every key of a language with its pattern. */
    public static Map<String, String> patterns(Language language) {
        return language == Language.ENGLISH ? ENGLISH : PORTUGUESE;
    }

    /** Returns the pattern of a key. A missing key is a bug, and throws. */
    public static String pattern(String key, Language language) {
        String pattern = patterns(language).get(key);
        if (pattern == null) {
            throw new IllegalArgumentException("No message " + key + " in " + language);
        }
        return pattern;
    }

    static String render(Message message, Language language) {
        return fill(pattern(message.key(), language), message.arguments(), argument -> plain(argument, language));
    }

    /** Replaces each placeholder by its argument, as {@code printer} writes it. */
    public static String fill(String pattern, List<?> arguments, Function<Object, String> printer) {
        if (arguments.isEmpty()) {
            return pattern;
        }
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
            int index = open + 2 < pattern.length() && pattern.charAt(open + 2) == '}'
                    ? Character.digit(pattern.charAt(open + 1), 10)
                    : -1;
            if (index >= 0 && index < arguments.size()) {
                text.append(pattern, copied, open).append(printer.apply(arguments.get(index)));
                copied = open + 3;
            }
        }
        return text.append(pattern, copied, pattern.length()).toString();
    }

    /** Returns an argument as plain text. */
    public static String plain(Object argument, Language language) {
        if (argument instanceof Message message) {
            return message.in(language);
        }
        if (argument instanceof Double number) {
            return Decimals.plain(number, language);
        }
        if (argument instanceof Collection<?> items) {
            return items.stream().map(item -> plain(item, language)).collect(Collectors.joining(", "));
        }
        return argument.toString();
    }

    private static Map<String, String> load(Language language) {
        Map<String, String> patterns = new HashMap<>();
        for (String bundle : BUNDLES) {
            String file = "/messages/" + bundle + "_" + language.locale().getLanguage() + ".properties";
            Properties properties = read(file);
            for (String key : properties.stringPropertyNames()) {
                if (patterns.put(key, properties.getProperty(key)) != null) {
                    throw new IllegalStateException(file + " repeats the key " + key + " of another bundle");
                }
            }
        }
        // Map.copyOf would be slower, since its open addressing suffers on keys as alike as these.
        return Collections.unmodifiableMap(patterns);
    }

    private static Properties read(String file) {
        try (InputStream in = Messages.class.getResourceAsStream(file)) {
            if (in == null) {
                throw new IllegalStateException("Missing bundle " + file);
            }
            Properties properties = new Properties();
            properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
