package tirante.app.teaching.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Message;

/**
 * A question that is answered by picking one option.
 *
 * @param right the keys of the options that count as right
 * @param mistake what a wrong pick is put down to, if anything
 */
public record ChoiceQuestion(
        String key,
        Message label,
        List<Option> options,
        Set<String> right,
        @Nullable CommonMistake mistake) implements Prompt {
    /** A hand calculation cannot tell apart two checks whose utilisations are this close. */
    private static final double TIE = 0.99;

    /** One answer that can be picked. */
    public record Option(String key, Message label) {}

    /** Returns "which check governs?" if there are several to pick from, and "does it pass?" if a force acts. */
    static List<ChoiceQuestion> of(Sheet sheet) {
        List<ChoiceQuestion> questions = new ArrayList<>();
        List<Check.Strength> strengths = sheet.checks().stream()
                .filter(Check.Strength.class::isInstance)
                .map(Check.Strength.class::cast)
                .toList();
        if (strengths.size() > 1) {
            questions.add(aboutGoverning(strengths, sheet.governing()));
        }
        if (sheet.utilisation() != null) {
            questions.add(aboutVerdict(sheet, strengths));
        }
        return questions;
    }

    private static ChoiceQuestion aboutGoverning(List<Check.Strength> strengths, Check.Strength governing) {
        return new ChoiceQuestion(
                "governing",
                Message.of("exercise.which-governs"),
                strengths.stream()
                        .map(check -> new Option(check.id().key(), check.id().label()))
                        .toList(),
                strengths.stream()
                        .filter(check -> check.severity() >= TIE * governing.severity())
                        .map(check -> check.id().key())
                        .collect(Collectors.toUnmodifiableSet()),
                CommonMistake.NOT_GOVERNING);
    }

    /**
     * A member with a check that was not made has not passed, so the question is then about the checks that can be
     * made. Its wording follows from the data alone, and gives no answer away.
     */
    private static ChoiceQuestion aboutVerdict(Sheet sheet, List<Check.Strength> strengths) {
        boolean fails = sheet.verdict() == Verdict.FAIL;
        boolean strongEnough = strengths.stream().noneMatch(check -> check.status() == Status.FAIL);
        return new ChoiceQuestion(
                "verdict",
                Message.of(sheet.checks(Status.NOT_CHECKED).isEmpty() ? "exercise.passes" : "exercise.passes.so-far"),
                List.of(
                        new Option("pass", Message.of("exercise.passes.yes")),
                        new Option("fail", Message.of("exercise.passes.no"))),
                Set.of(fails ? "fail" : "pass"),
                fails && strongEnough ? CommonMistake.ONLY_STRENGTH : null);
    }
}
