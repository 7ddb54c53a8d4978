package tirante.engine.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** Reads the sources, so it also covers the pages and branches that no other test renders. */
class TranslationTest {
    private static final Path TEMPLATES = Path.of("src/main/resources/templates");
    private static final Path JAVA = Path.of("src/main/java");

    private static final List<String> SPOKEN_ATTRIBUTES = List.of("title", "aria-label", "placeholder", "alt");
    /** Names, units and symbols that are the same in both languages. */
    private static final Set<String> UNIVERSAL =
            Set.of("Tirante", "API", "SHA", "mm", "cm", "kg", "kN", "MPa", "fy", "fu", "TC");

    private static final Pattern WORD = Pattern.compile("\\p{L}{2,}");
    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern INLINED = Pattern.compile("\\[\\[.*?]]", Pattern.DOTALL);
    private static final Pattern INNERMOST_EXPRESSION = Pattern.compile("[$#*@~]?\\{[^{}]*}");
    private static final Pattern LITERAL = Pattern.compile("'[^']*'|\\|[^|]*\\|");
    private static final Pattern TEMPLATE_KEY = Pattern.compile("#\\{([\\w.-]+)[(}]");
    /** A whole key as a first argument, or as the second after a field's name or a status. */
    private static final Pattern JAVA_KEY =
            Pattern.compile("(?:(?:Message\\.of|Messages\\.pattern|sheet\\.(?:note|choice|fact))\\("
                    + "|(?:FieldError\\.of|InvalidInputException\\.of|new RefusedException)\\([^,;()]+,)"
                    + "\\s*\"([\\w.-]+)\"\\s*[,)]");

    @Test
    void noTemplateHasWordsOfItsOwn() throws IOException {
        List<String> found = new ArrayList<>();
        for (Path template : files(TEMPLATES, ".html")) {
            untranslated(Files.readString(template)).forEach(word -> found.add(template + ": " + word));
        }
        assertThat(found).isEmpty();
    }

    @Test
    void wordsAreFoundInTextInAttributesAndInExpressions() {
        assertThat(untranslated("""
                <tr><td title="One" th:aria-label="|Two ${x}|">[[#{key}]] Three, 5 mm</td>
                <td th:text="${ok} ? 'Four' : #{key(${x['name']})}"></td></tr><!-- A comment -->
                """)).containsExactlyInAnyOrder("One", "Two", "Three", "Four");
    }

    @Test
    void everyKeyInATemplateExists() throws IOException {
        assertKeysExist(files(TEMPLATES, ".html"), TEMPLATE_KEY);
    }

    @Test
    void everyKeyInTheCodeExists() throws IOException {
        assertKeysExist(files(JAVA, ".java"), JAVA_KEY);
    }

    /** One language is enough, since {@link MessagesTest} holds the other to the same keys. */
    private static void assertKeysExist(List<Path> files, Pattern use) throws IOException {
        List<String> keys = new ArrayList<>();
        for (Path file : files) {
            use.matcher(COMMENT.matcher(Files.readString(file)).replaceAll(""))
                    .results()
                    .forEach(key -> keys.add(key.group(1)));
        }
        assertThat(keys)
                .isNotEmpty()
                .filteredOn(key -> !Messages.patterns(Language.PORTUGUESE).containsKey(key))
                .isEmpty();
    }

    private static List<String> untranslated(String template) {
        List<String> texts = new ArrayList<>();
        // The HTML parser would drop a fragment's table cells, which stand outside any table.
        for (Element element : Jsoup.parse(template, Parser.xmlParser()).getAllElements()) {
            if (!element.nameIs("code")) {
                texts.add(INLINED.matcher(element.ownText()).replaceAll(""));
            }
            texts.add(literals(element.attr("th:text")));
            for (String attribute : SPOKEN_ATTRIBUTES) {
                texts.add(element.attr(attribute));
                texts.add(literals(element.attr("th:" + attribute)));
            }
        }
        return WORD.matcher(String.join(" ", texts))
                .results()
                .map(MatchResult::group)
                .filter(word -> !UNIVERSAL.contains(word))
                .toList();
    }

    /** What a Thymeleaf attribute prints as it is written. */
    private static String literals(String attribute) {
        String rest = INNERMOST_EXPRESSION.matcher(attribute).replaceAll("");
        return rest.equals(attribute)
                ? String.join(
                        " ",
                        LITERAL.matcher(rest).results().map(MatchResult::group).toList())
                : literals(rest);
    }

    private static List<Path> files(Path folder, String extension) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> path.toString().endsWith(extension)).toList();
        }
    }
}
