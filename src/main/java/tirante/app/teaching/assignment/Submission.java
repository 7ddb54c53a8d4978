package tirante.app.teaching.assignment;

import java.time.Instant;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.exercise.CommonMistake;

/**
 * What one student has answered in one exercise.
 *
 * @param tries how many times the student sent something new
 */
public record Submission(
        Map<String, GivenAnswer> answers,
        int tries,
        @Nullable Instant answeredAt) {
    static final Submission NONE = new Submission(Map.of(), 0, null);

    public GivenAnswer to(String question) {
        return answers.getOrDefault(question, GivenAnswer.BLANK);
    }

    public int right(Set<String> asked) {
        return (int) asked.stream().map(this::to).filter(GivenAnswer::isRight).count();
    }

    public Set<CommonMistake> slips(Set<String> asked) {
        return asked.stream()
                .flatMap(question -> to(question).slips().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
