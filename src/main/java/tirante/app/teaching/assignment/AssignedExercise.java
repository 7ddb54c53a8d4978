package tirante.app.teaching.assignment;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import tirante.app.teaching.Commentary;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExampleContent;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;

/** An assignment's own copy of an example. Its setup names every question, so that a later engine adds none. */
public record AssignedExercise(UUID id, String credit, ExampleContent content) {
    public Set<String> asked() {
        return content.setup().asked();
    }

    /** Returns it as an example, or nothing when this engine rejects a member that an earlier one accepted. */
    public Optional<Example> example() {
        return showing(content);
    }

    /** Does the same for the variant of it that a student was given. */
    public Optional<Example> showing(ExampleContent given) {
        return given.calculation()
                .map(calculation -> new Example("", given, calculation, credit, false, Commentary.NONE));
    }

    /** Returns the questions that are asked, in the order of the sheet. */
    public List<Prompt> prompts() {
        return content.calculation()
                .map(calculation -> new Exercise(calculation, content.units()).asked(asked()))
                .orElse(List.of());
    }
}
