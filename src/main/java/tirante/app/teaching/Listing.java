package tirante.app.teaching;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.Language;

/**
 * An example's entry in the gallery's search index. It holds no result or note, so a search gives no answer away.
 *
 * @param words the searchable words of the title, the data and the start of the statement
 */
public record Listing(String id, String title, String words, List<Topic> topics, Shape.Kind section, RuleSet rules) {
    private static final int MOST_CHARACTERS = 4000;

    static Listing of(String id, ExampleContent content, Calculation calculation) {
        String names = Arrays.stream(Language.values())
                .map(calculation.profile()::name)
                .distinct()
                .collect(Collectors.joining(" "));
        String steel = calculation.steel().name();
        String words = AuthoredText.words(
                String.join(" ", content.title(), names, steel == null ? "" : steel, content.statement()));
        return new Listing(
                id,
                content.title(),
                words.length() > MOST_CHARACTERS ? words.substring(0, words.lastIndexOf(' ', MOST_CHARACTERS)) : words,
                Topic.of(calculation),
                calculation.profile().kind(),
                calculation.member().rules());
    }

    Listing alsoFoundBy(String text) {
        return new Listing(id, title, words + " " + AuthoredText.words(text), topics, section, rules);
    }
}
