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

    /** Returns the same boxes as a posted form has them. */
    SetupFields ticked(MultiValueMap<String, String> form) {
        List<String> asked = form.getOrDefault(prefix + "ask", List.of());
        List<String> varied = form.getOrDefault(prefix + "vary", List.of());
        return new SetupFields(
                prefix,
                questions.stream()
                        .map(box -> new Box(box.key(), box.label(), asked.contains(box.key())))
                        .toList(),
                data.stream()
                        .map(option -> new Variants.Option(
                                option.datum(),
                                option.heldBy() == null
                                        && varied.contains(option.datum().key()),
                                option.heldBy()))
                        .toList());
    }

    /** Returns what the boxes say, or nothing if no question is ticked. */
    Optional<ExerciseSetup> chosen() {
        Set<String> asked = questions.stream().filter(Box::asked).map(Box::key).collect(Collectors.toUnmodifiableSet());
        // A datum that the statement holds has no box to tick, and varies again once the statement lets it.
        Set<VariedDatum> fixed = data.stream()
                .filter(option -> option.heldBy() == null && !option.varies())
                .map(Variants.Option::datum)
                .collect(Collectors.toUnmodifiableSet());
        return asked.isEmpty() ? Optional.empty() : Optional.of(new ExerciseSetup(asked, fixed));
    }

    public long askedCount() {
        return questions.stream().filter(Box::asked).count();
    }

    public boolean varies() {
        return data.stream().anyMatch(option -> option.varies() && option.datum() != VariedDatum.VERDICT);
    }
}
