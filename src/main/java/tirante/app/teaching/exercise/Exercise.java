package tirante.app.teaching.exercise;

import java.util.List;
import java.util.Optional;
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
     * What a student is told.
     *
     * @param hint the likely mistake or the problem with the typing; it never holds a number of the solution
     */
    public record Judgement(Outcome outcome, @Nullable Message hint) {}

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

    /** Returns the unit of an answer that is typed without one. */
    public Unit unitOf(Question question) {
        return units.of(question.answer().quantity());
    }

    /** Judges an answer. A text that can be read two ways, such as 1.286, is right when either reading is. */
    public Judgement judge(Question question, String typed) {
        if (typed.isBlank()) {
            return new Judgement(Outcome.BLANK, null);
        }
        Unit unit = unitOf(question);
        TypedNumber number = TypedNumber.read(typed, TypedUnit.of(unit.label()).orElse(TypedUnit.NONE));
        List<Double> readings =
                number.readings().stream().map(value -> value * unit.size()).toList();
        if (readings.isEmpty()) {
            return new Judgement(Outcome.UNREADABLE, number.problem());
        }
        if (readings.stream()
                .anyMatch(value -> question.matches(value, question.answer().value()))) {
            return new Judgement(Outcome.RIGHT, null);
        }
        Optional<CommonMistake> mistake = readings.stream()
                .flatMap(value -> wrongAnswers().explain(question, value).stream())
                .sorted()
                .findFirst();
        return new Judgement(Outcome.WRONG, mistake.map(CommonMistake::hint).orElse(null));
    }

    private WrongAnswers wrongAnswers() {
        if (wrongAnswers == null) {
            wrongAnswers = new WrongAnswers(calculation, questions);
        }
        return wrongAnswers;
    }
}
