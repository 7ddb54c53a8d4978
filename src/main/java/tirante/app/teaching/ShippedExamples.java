package tirante.app.teaching;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import tirante.engine.formula.Units;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The examples of {@code data/examples} in one language: a file for each series, in the order of their names. */
final class ShippedExamples {
    /** Matches the space between a number and its unit, where a line must not break. */
    private static final Pattern BEFORE_UNIT = Pattern.compile("(?<=\\d) (?=(?:mm|cm|m|kN|MPa)\\b|%)");

    private final Language language;
    private final Map<String, Example> examples = new LinkedHashMap<>();
    private final Map<String, Series> series = new HashMap<>();
    private final List<Listing> listings = new ArrayList<>();

    private ShippedExamples(Language language) {
        this.language = language;
    }

    static ShippedExamples in(Language language) {
        return language == Language.ENGLISH ? Loaded.ENGLISH : Loaded.PORTUGUESE;
    }

    Optional<Example> find(String id) {
        return Optional.ofNullable(examples.get(id));
    }

    Optional<Series> seriesOf(String id) {
        return Optional.ofNullable(series.get(id));
    }

    List<Listing> listings() {
        return List.copyOf(listings);
    }

    private static ShippedExamples read(Language language) {
        ShippedExamples shipped = new ShippedExamples(language);
        try {
            Resource[] files = new PathMatchingResourcePatternResolver(ShippedExamples.class.getClassLoader())
                    .getResources("classpath*:data/examples/*.json");
            Arrays.sort(files, Comparator.comparing(file -> String.valueOf(file.getFilename())));
            for (Resource file : files) {
                try (InputStream in = file.getInputStream()) {
                    shipped.addSeries(MemberDocument.parse(in.readAllBytes()));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return shipped;
    }

    private void addSeries(JsonNode file) {
        Series read = new Series(
                text(file.path("title")),
                file.path("examples")
                        .valueStream()
                        .map(node -> new Series.Variant(node.path("id").stringValue(), text(node.path("variant"))))
                        .toList());
        for (JsonNode node : file.path("examples")) {
            Example example = example(file, node);
            examples.put(example.id(), example);
            series.put(example.id(), read);
            listings.add(Listing.of(example.id(), example.content(), example.calculation())
                    .alsoFoundBy(example.credit()));
        }
    }

    private Example example(JsonNode file, JsonNode node) {
        String variant = text(node.path("variant"));
        Map<String, String> notes = new HashMap<>();
        for (JsonNode owner : List.of(file, node)) {
            owner.path("notes").forEachEntry((line, note) -> notes.put(line, text(note)));
        }
        ExampleContent content = new ExampleContent(
                text(file.path("title")) + (variant.isEmpty() ? "" : ": " + variant),
                both(file, node, "statement"),
                ExampleMode.WORKED,
                Units.CM,
                node.path("member"),
                Map.copyOf(notes));
        Commentary commentary = new Commentary(
                List.of(file, node).stream()
                        .flatMap(owner -> owner.path("assumed").valueStream())
                        .map(assumed ->
                                new Commentary.Assumed(assumed.path("line").asString(""), text(assumed)))
                        .toList(),
                node.path("printed")
                        .valueStream()
                        .map(printed -> new Commentary.Printed(
                                printed.path("line").stringValue(),
                                printed.path("value").doubleValue(),
                                text(printed.path("reason"))))
                        .toList(),
                both(node, file, "remark"),
                whatIf(node.path("whatIf")));
        return new Example(
                node.path("id").stringValue(),
                content,
                Nbr8800.check(withTranslatedActions(content.member(), file.path("actionNames"))),
                text(file.path("source")),
                true,
                commentary);
    }

    private Commentary.@Nullable WhatIf whatIf(JsonNode node) {
        return node.isMissingNode()
                ? null
                : new Commentary.WhatIf(
                        text(node.path("question")),
                        node.path("field").stringValue(),
                        node.path("value").stringValue());
    }

    /** Translates the names of the actions, which a member document holds in one language only. */
    private JsonNode withTranslatedActions(JsonNode member, JsonNode names) {
        JsonNode translated = member.deepCopy();
        for (int i = 0; i < names.size(); i++) {
            ((ObjectNode) translated.at("/demand/actions/" + i)).put("name", text(names.get(i)));
        }
        return translated;
    }

    private String both(JsonNode first, JsonNode second, String field) {
        String joined = text(first.path(field)) + "\n\n" + text(second.path(field));
        return BEFORE_UNIT.matcher(joined.strip()).replaceAll("\u00a0");
    }

    /**
     * Returns this language's entry of {@code {"pt": …, "en": …}}, or an empty text where the whole object is left out.
     */
    private String text(JsonNode translations) {
        return translations.isMissingNode()
                ? ""
                : translations.required(language.locale().getLanguage()).stringValue();
    }

    /** Holds the examples, so that they are read on first use and do not slow the start-up. */
    private static final class Loaded {
        static final ShippedExamples PORTUGUESE = read(Language.PORTUGUESE);
        static final ShippedExamples ENGLISH = read(Language.ENGLISH);
    }
}
