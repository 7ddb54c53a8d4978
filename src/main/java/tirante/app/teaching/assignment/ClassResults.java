package tirante.app.teaching.assignment;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.exercise.CommonMistake;

/** How a class did. Only the questions that are asked now count, each for one point. */
public final class ClassResults {
    /**
     * One student's results.
     *
     * @param submissions one for each exercise, in order
     */
    public record Row(Student student, List<Submission> submissions, int right, int percent, Set<CommonMistake> slips) {
        public int tries() {
            return submissions.stream().mapToInt(Submission::tries).sum();
        }

        public @Nullable Instant answeredAt() {
            return submissions.stream()
                    .map(Submission::answeredAt)
                    .filter(Objects::nonNull)
                    .max(Comparator.naturalOrder())
                    .orElse(null);
        }
    }

    /**
     * A mistake that the class made.
     *
     * @param students those who made it in any try
     * @param standing how many of them are not right yet in a question where they made it
     */
    public record Slip(CommonMistake mistake, List<Student> students, int standing) {}

    private final List<AssignedExercise> exercises;
    private final List<Row> rows;

    /** Takes the submissions by student and then by exercise. */
    public ClassResults(
            List<AssignedExercise> exercises, List<Student> roll, Map<UUID, Map<UUID, Submission>> submissions) {
        this.exercises = exercises;
        this.rows = roll.stream()
                .map(student -> rowOf(exercises, student, submissions.getOrDefault(student.id(), Map.of())))
                .toList();
    }

    public List<AssignedExercise> exercises() {
        return exercises;
    }

    public List<Row> rows() {
        return rows;
    }

    public int asked() {
        return askedIn(exercises);
    }

    public int answered() {
        return (int) rows.stream().filter(row -> row.tries() > 0).count();
    }

    /** Returns the mean score of those who answered, in per cent. */
    public int meanPercent() {
        return percent(rows.stream().mapToInt(Row::right).sum(), asked() * answered());
    }

    /** Returns the slips, those that most students made first. */
    public List<Slip> slips() {
        List<Slip> slips = new ArrayList<>();
        for (CommonMistake mistake : CommonMistake.values()) {
            List<Row> made =
                    rows.stream().filter(row -> row.slips().contains(mistake)).toList();
            if (!made.isEmpty()) {
                slips.add(new Slip(mistake, made.stream().map(Row::student).toList(), (int)
                        made.stream().filter(row -> stands(mistake, row)).count()));
            }
        }
        slips.sort(Comparator.comparing(slip -> -slip.students().size()));
        return slips;
    }

    /** Returns the answers that the class gave to one question, without the blanks. */
    public List<GivenAnswer> answersTo(int exercise, String question) {
        return rows.stream()
                .map(row -> row.submissions().get(exercise).to(question))
                .filter(answer -> !answer.typed().isEmpty())
                .toList();
    }

    private boolean stands(CommonMistake mistake, Row row) {
        return IntStream.range(0, exercises.size())
                .boxed()
                .flatMap(i ->
                        exercises.get(i).asked().stream().map(row.submissions().get(i)::to))
                .anyMatch(answer -> answer.slips().contains(mistake) && !answer.isRight());
    }

    private static Row rowOf(List<AssignedExercise> exercises, Student student, Map<UUID, Submission> byExercise) {
        List<Submission> submissions = new ArrayList<>();
        Set<CommonMistake> slips = new TreeSet<>();
        int right = 0;
        for (AssignedExercise exercise : exercises) {
            Submission submission = byExercise.getOrDefault(exercise.id(), Submission.NONE);
            submissions.add(submission);
            slips.addAll(submission.slips(exercise.asked()));
            right += submission.right(exercise.asked());
        }
        return new Row(student, submissions, right, percent(right, askedIn(exercises)), slips);
    }

    private static int askedIn(List<AssignedExercise> exercises) {
        return exercises.stream().mapToInt(exercise -> exercise.asked().size()).sum();
    }

    private static int percent(int part, int whole) {
        return whole == 0 ? 0 : (int) Math.round(100.0 * part / whole);
    }
}
