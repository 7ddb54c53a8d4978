package tirante.app.teaching.web;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.util.MultiValueMap;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExerciseSetup;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.app.teaching.variant.Variants;
import tirante.app.teaching.variant.VariedDatum;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.text.Language;

/**
 * The boxes with which an instructor chooses an exercise's questions and what varies.
 *
 * @param prefix what the names of the boxes begin with, so that one form can hold several exercises
 */
public record SetupFields(String prefix, List<Box> questions, List<Variants.Option> data) {
    /** One question, with its label as HTML. */
    public record Box(String key, String label, boolean asked) {}

    static SetupFields of(String prefix, Example example, Language language) {
        Units units = example.content().units();
        Exercise exercise = new Exercise(example.calculation(), units);
        ExampleMarkup markup = new ExampleMarkup(example, new Printing(language, units));
        List<String> asked = exercise.asked(example.content().setup().asked()).stream()
                .map(Prompt::key)
                .toList();
        return new SetupFields(
                prefix,
                exercise.prompts().stream()
                        .map(prompt ->
                                new Box(prompt.key(), markup.labelOf(prompt).toString(), asked.contains(prompt.key())))
                        .toList(),
                example.variants().options());
    }

    /** Reads the ticked boxes. The result is empty if no question is ticked. */
    Optional<ExerciseSetup> read(MultiValueMap<String, String> form) {
        List<String> ticked = form.getOrDefault(prefix + "ask", List.of());
        List<String> varied = form.getOrDefault(prefix + "vary", List.of());
        Set<String> asked =
                questions.stream().map(Box::key).filter(ticked::contains).collect(Collectors.toUnmodifiableSet());
        // A datum that the statement holds has no box to tick, and varies again once the statement lets it.
        Set<VariedDatum> fixed = data.stream()
                .filter(option -> option.heldBy() == null
                        && !varied.contains(option.datum().key()))
                .map(Variants.Option::datum)
                .collect(Collectors.toUnmodifiableSet());
        return asked.isEmpty()
                ? Optional.empty()
                : Optional.of(new ExerciseSetup(asked.size() == questions.size() ? Set.of() : asked, fixed));
    }

    public long askedCount() {
        return questions.stream().filter(Box::asked).count();
    }

    public boolean varies() {
        return data.stream().anyMatch(option -> option.varies() && option.datum() != VariedDatum.VERDICT);
    }
}
