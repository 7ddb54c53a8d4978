package tirante.app.teaching.web;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.Example;
import tirante.app.teaching.assignment.GivenAnswer;
import tirante.app.teaching.assignment.StudentWork;
import tirante.app.teaching.exercise.ChoiceQuestion;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.engine.formula.Printing;
import tirante.engine.report.html.Markup;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * One student's work in one exercise, for the fragments of {@code assignment/parts}. What the viewer may not see yet is
 * left out here, so that no template has it to leak.
 */
public final class WorkPage {
    /** The outcome of a pick that is kept but not marked yet. With two options, "wrong" would be the answer. */
    private static final String WITHHELD = "withheld";

    private final StudentWork work;
    private final ExampleMarkup markup;
    private final List<AnswerField> answers = new ArrayList<>();
    private final boolean solved;

    /**
     * Makes the page.
     *
     * @param marked whether picks are marked too, as they are for the instructor and after the deadline
     * @param solved whether the solution is shown
     */
    WorkPage(StudentWork work, boolean marked, boolean solved, Language language) {
        Example problem = work.problem();
        this.work = work;
        this.markup =
                new ExampleMarkup(problem, new Printing(language, work.given().units()));
        this.solved = solved;
        Exercise exercise = new Exercise(problem.calculation(), work.given().units());
        for (Prompt prompt : exercise.asked(work.exercise().asked())) {
            GivenAnswer given = work.submission().to(prompt.key());
            Exercise.Judgement judgement = given.outcome() == Exercise.Outcome.UNREADABLE
                    ? new Exercise.Judgement(
                            given.outcome(),
                            null,
                            exercise.judge(prompt, given.typed()).problem())
                    : new Exercise.Judgement(given.outcome(), given.mistake());
            AnswerField field = AnswerField.of(prompt, exercise, markup, given.typed(), judgement);
            boolean withheld = !marked
                    && prompt instanceof ChoiceQuestion
                    && !given.typed().isEmpty();
            answers.add(
                    withheld
                            ? new AnswerField(
                                    field.key(), field.label(), "", field.options(), field.typed(), WITHHELD, null)
                            : field);
        }
    }

    public UUID id() {
        return work.exercise().id();
    }

    public String title() {
        return work.given().title();
    }

    public String credit() {
        return work.exercise().credit();
    }

    public Markup statement() {
        return markup.statement();
    }

    public Markup data() {
        return markup.data();
    }

    public List<AnswerField> answers() {
        return answers;
    }

    public int tries() {
        return work.submission().tries();
    }

    public long count(String outcome) {
        return answers.stream()
                .filter(answer -> answer.outcome().equals(outcome))
                .count();
    }

    /** Says how far the student has come, in terms that give no withheld mark away. */
    public Message progress() {
        long withheld = count(WITHHELD);
        if (count(Exercise.Outcome.BLANK.key()) == answers.size()) {
            return Message.of("assignment.progress.none", answers.size());
        }
        long right = count(Exercise.Outcome.RIGHT.key());
        return withheld == 0
                ? Message.of("exercise.score", right, answers.size())
                : Message.of("assignment.progress.withheld", right, answers.size(), withheld);
    }

    /** Returns the solution's HTML, or null while it stays on the server. */
    public @Nullable String solution() {
        return solved ? markup.solution().linkingRules().full().toString() : null;
    }
}
