package tirante.app.teaching.web;

import java.util.List;
import tirante.app.teaching.Example;
import tirante.app.teaching.Series;
import tirante.app.teaching.Topic;
import tirante.engine.report.drawing.Drawings;
import tirante.engine.text.Language;

/** An example in a list. It shows no result, so that any example can still be tried as an exercise. */
public record ExampleCard(
        String title,
        String address,
        String thumbnail,
        String section,
        String credit,
        List<String> topics,
        boolean exercise,
        List<Series.Variant> variants) {
    static ExampleCard of(String title, Example example, List<Series.Variant> variants, Language language) {
        return new ExampleCard(
                title,
                example.address(),
                Drawings.of(example.calculation(), language).thumbnail().toString(),
                example.calculation().profile().name(language),
                example.credit(),
                Topic.of(example.calculation()).stream()
                        .map(topic -> topic.label().in(language))
                        .toList(),
                example.mode().hidesResults(),
                variants.stream().filter(variant -> !variant.label().isEmpty()).toList());
    }
}
