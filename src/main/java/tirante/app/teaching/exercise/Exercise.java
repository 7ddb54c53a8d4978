package tirante.app.teaching.exercise;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Unit;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;

/** The questions about one calculation, and the judge of their answers. It serves one request. */
public final class Exercise {
    /** How an answer came out. */
    public enum Outcome implements Keyed {
        BLANK,
        RIGHT,
        WRONG,
        UNREADABLE
    }

    /**
     * What a student is told. It never holds a number of the solution.
     *
     * @param mistake the likely cause of a wrong answer
     * @param problem what is wrong with the typing of an unreadable answer
     */
    public record Judgement(
            Outcome outcome,
            @Nullable CommonMistake mistake,
            @Nullable Message problem) {
        public Judgement(Outcome outcome, @Nullable CommonMistake mistake) {
            this(outcome, mistake, null);
        }

        public @Nullable Message hint() {
            return mistake == null ? problem : mistake.hint();
        }
    }

    private final Calculation calculation;
    private final Units units;
    private final List<Question> questions;
    private @Nullable WrongAnswers wrongAnswers;

    public Exercise(Calculation calculation, Units units) {
        this.calculation = calculation;
        this.units = units;
        this.questions = Question.of(calculation);
    }

    public List<Question> questions() {
        return questions;
    }

    /** Returns all that can be asked: the values in the order of the sheet, and then the choices. */
    public List<Prompt> prompts() {
        return Stream.<Prompt>concat(questions.stream(), ChoiceQuestion.of(calculation.sheet()).stream())
                .toList();
    }

    /** Returns the prompts with these keys, or all of them if the member has none of those. */
    public List<Prompt> asked(Set<String> keys) {
        List<Prompt> chosen =
                prompts().stream().filter(prompt -> keys.contains(prompt.key())).toList();
        return chosen.isEmpty() ? prompts() : chosen;
    }

    /** Returns the unit of an answer that is typed without one. */
    public Unit unitOf(Question question) {
        return units.of(question.answer().quantity());
    }

    public Judgement judge(Prompt prompt, String typed) {
        if (typed.isBlank()) {
            return new Judgement(Outcome.BLANK, null);
        }
        return prompt instanceof ChoiceQuestion choice
                ? judgePick(choice, typed)
                : judgeValue((Question) prompt, typed);
    }

    private static Judgement judgePick(ChoiceQuestion question, String picked) {
        if (question.options().stream().noneMatch(option -> option.key().equals(picked))) {
            return new Judgement(Outcome.UNREADABLE, null, Message.of("exercise.pick-one"));
        }
        return question.right().contains(picked)
                ? new Judgement(Outcome.RIGHT, null)
                : new Judgement(Outcome.WRONG, question.mistake());
    }

    /** A text that can be read two ways, such as 1.286, is right when either reading is. */
    private Judgement judgeValue(Question question, String typed) {
        Unit unit = unitOf(question);
        TypedNumber number = TypedNumber.read(typed, TypedUnit.of(unit.label()).orElse(TypedUnit.NONE));
        List<Double> readings =
                number.readings().stream().map(value -> value * unit.size()).toList();
        if (readings.isEmpty()) {
            return new Judgement(Outcome.UNREADABLE, null, number.problem());
        }
        if (readings.stream()
                .anyMatch(value -> question.matches(value, question.answer().value()))) {
            return new Judgement(Outcome.RIGHT, null);
        }
        Optional<CommonMistake> mistake = readings.stream()
                .flatMap(value -> wrongAnswers().explain(question, value).stream())
                .sorted()
                .findFirst();
        return new Judgement(Outcome.WRONG, mistake.orElse(null));
    }

    private WrongAnswers wrongAnswers() {
        if (wrongAnswers == null) {
            wrongAnswers = new WrongAnswers(calculation, questions);
        }
        return wrongAnswers;
    }
}
