package tirante.app.teaching.assignment;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import tirante.app.project.StorageQuota;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.teaching.AuthoredText;
import tirante.app.teaching.ExampleContent;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.app.web.RefusedException;

/** Gives each student their own problems, and keeps and judges their answers. */
@Service
public class StudentWorks {
    /**
     * The quota is charged this much for answers when a problem is given, so that no answer is ever refused for room.
     */
    private static final long ANSWER_BYTES = 2000;

    /** No readable answer is longer, and a longer one is kept only this far. */
    private static final int LONGEST_ANSWER = 60;

    private final Sql sql;
    private final StorageQuota quota;
    private final TransactionTemplate transactions;

    StudentWorks(Sql sql, StorageQuota quota, TransactionTemplate transactions) {
        this.sql = sql;
        this.quota = quota;
        this.transactions = transactions;
    }

    /** Returns the student's work in those of the exercises that they have been given. */
    public List<StudentWork> of(Student student, List<AssignedExercise> exercises) {
        Map<UUID, AssignedExercise> byId =
                exercises.stream().collect(Collectors.toMap(AssignedExercise::id, exercise -> exercise));
        List<StudentWork> found = new ArrayList<>();
        sql.query("select * from student_work where student_id = :student", Parameters.of("student", student.id()))
                .query(row -> {
                    AssignedExercise exercise = byId.get(row.getObject("exercise_id", UUID.class));
                    if (exercise != null) {
                        found.add(new StudentWork(
                                exercise, ExampleContent.read(row.getString("content")), submissionIn(row)));
                    }
                });
        found.sort(Comparator.comparing(work -> exercises.indexOf(work.exercise())));
        return found;
    }

    /**
     * Returns the student's work in every exercise, and first draws and stores the problems that they lack. The seed
     * holds the student's id, so it is that of no public variant.
     */
    public List<StudentWork> give(Assignment assignment, Student student, List<AssignedExercise> exercises) {
        List<StudentWork> given = of(student, exercises);
        if (given.size() == exercises.size()) {
            return given;
        }
        Map<UUID, String> drawn = new HashMap<>();
        for (AssignedExercise exercise : exercises) {
            if (given.stream().noneMatch(work -> work.exercise().id().equals(exercise.id()))) {
                String seed = exercise.id() + "/" + student.id();
                drawn.put(
                        exercise.id(),
                        exercise.example()
                                .map(example -> example.drawn(seed).content())
                                .orElse(exercise.content())
                                .write());
            }
        }
        transactions.executeWithoutResult(status -> store(assignment, student, drawn));
        return of(student, exercises);
    }

    /**
     * Judges and keeps what was typed. A blank leaves an earlier answer as it is, so that a page left open on another
     * device erases nothing.
     */
    public void answer(Student student, StudentWork work, Map<String, String> typed) {
        Exercise exercise =
                new Exercise(work.problem().calculation(), work.given().units());
        Map<String, Map.Entry<String, Exercise.Judgement>> judged = new HashMap<>();
        for (Prompt prompt : exercise.asked(work.exercise().asked())) {
            String answer = AuthoredText.line(typed.getOrDefault(prompt.key(), ""));
            if (!answer.isEmpty()) {
                judged.put(
                        prompt.key(),
                        Map.entry(
                                answer.substring(0, Math.min(answer.length(), LONGEST_ANSWER)),
                                exercise.judge(prompt, answer)));
            }
        }
        Parameters row = Parameters.of("student", student.id())
                .and("exercise", work.exercise().id());
        transactions.executeWithoutResult(status -> merge(row, judged));
    }

    /** Returns what the whole class has answered, by student and then by exercise. */
    public Map<UUID, Map<UUID, Submission>> submissions(Assignment assignment) {
        Map<UUID, Map<UUID, Submission>> all = new HashMap<>();
        sql.query("""
                        select w.student_id, w.exercise_id, w.answers, w.tries, w.answered_at
                        from student s join student_work w on w.student_id = s.id where s.assignment_id = :id""", Parameters.of("id", assignment.id())).query(row -> {
            all.computeIfAbsent(row.getObject("student_id", UUID.class), unused -> new HashMap<>())
                    .put(row.getObject("exercise_id", UUID.class), submissionIn(row));
        });
        return all;
    }

    /** Gives back to the quota what the class's work in an exercise takes, before that exercise is deleted. */
    void refund(Assignment assignment, UUID exercise) {
        sql.query("select student_id, content from student_work where exercise_id = :id", Parameters.of("id", exercise))
                .query((row, index) ->
                        Map.entry(row.getObject("student_id", UUID.class), bytesOf(row.getString("content"))))
                .list()
                .forEach(work -> quota.charge(assignment.team(), work.getKey(), -work.getValue()));
    }

    private void store(Assignment assignment, Student student, Map<UUID, String> drawn) {
        Parameters seat = Parameters.of("id", student.id());
        if (sql.ids("select id from student where id = :id for update", seat).isEmpty()) {
            throw RefusedException.notFound();
        }
        // Another tab may have stored them while these were drawn.
        sql.ids("select exercise_id from student_work where student_id = :id", seat)
                .forEach(drawn::remove);
        try {
            quota.charge(
                    assignment.team(),
                    student.id(),
                    drawn.values().stream().mapToLong(StudentWorks::bytesOf).sum());
        } catch (RefusedException full) {
            throw new RefusedException(HttpStatus.CONTENT_TOO_LARGE, "assignment.error.no-room");
        }
        drawn.forEach((exercise, content) -> sql.insert(
                "student_work",
                Parameters.of("student_id", student.id())
                        .and("exercise_id", exercise)
                        .and("content", content)
                        .and("answers", "{}")
                        .and("tries", 0)));
    }

    private void merge(Parameters row, Map<String, Map.Entry<String, Exercise.Judgement>> judged) {
        String where = " where student_id = :student and exercise_id = :exercise";
        Submission before = sql.query(
                        "select answers, tries, answered_at from student_work" + where + " for update", row)
                .query((found, index) -> submissionIn(found))
                .optional()
                .orElseThrow(RefusedException::notFound);
        Map<String, GivenAnswer> answers = new HashMap<>(before.answers());
        judged.forEach((question, answer) -> {
            if (!before.to(question).typed().equals(answer.getKey())) {
                answers.put(question, before.to(question).replacedBy(answer.getKey(), answer.getValue()));
            }
        });
        if (!answers.equals(before.answers())) {
            sql.update(
                    "update student_work set answers = :answers, tries = tries + 1, answered_at = :now" + where,
                    row.and("answers", GivenAnswer.write(answers)).and("now", Sql.now()));
        }
    }

    private static long bytesOf(String content) {
        return StorageQuota.bytesOf(content) + ANSWER_BYTES;
    }

    private static Submission submissionIn(ResultSet row) throws SQLException {
        return new Submission(
                GivenAnswer.read(row.getString("answers")),
                row.getInt("tries"),
                row.getObject("answered_at") == null ? null : Sql.instant(row, "answered_at"));
    }
}
