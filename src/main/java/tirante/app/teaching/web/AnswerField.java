package tirante.app.teaching.web;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.exercise.ChoiceQuestion;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.app.teaching.exercise.Question;
import tirante.engine.text.Message;

/**
 * One question on a page, with what was typed for it.
 *
 * @param label its HTML
 * @param options the answers to pick from, or none for a value that is typed
 * @param outcome the key of how it came out
 */
public record AnswerField(
        String key,
        String label,
        String unit,
        List<ChoiceQuestion.Option> options,
        String typed,
        String outcome,
        @Nullable Message hint) {
    static AnswerField of(
            Prompt prompt, Exercise exercise, ExampleMarkup markup, String typed, Exercise.Judgement judgement) {
        return new AnswerField(
                prompt.key(),
                markup.labelOf(prompt).toString(),
                prompt instanceof Question question ? exercise.unitOf(question).label() : "",
                prompt instanceof ChoiceQuestion choice ? choice.options() : List.of(),
                typed,
                judgement.outcome().key(),
                judgement.hint());
    }
}
