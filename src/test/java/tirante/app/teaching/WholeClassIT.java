package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import tirante.app.teaching.assignment.AssignedExercise;
import tirante.app.teaching.assignment.Assignment;
import tirante.app.teaching.assignment.AssignmentTerms;
import tirante.app.teaching.assignment.Assignments;
import tirante.app.teaching.assignment.StudentWorks;
import tirante.app.teaching.assignment.Students;
import tirante.app.teaching.assignment.Submission;
import tirante.engine.text.Language;
import tirante.support.AppTest;
import tirante.support.AtOnce;
import tirante.support.Someone;
import tirante.support.Surfer;

/** A class of 100 joins and answers at the same instant, over real HTTP, from one address. */
class WholeClassIT extends AppTest {
    private static final int CLASS = 100;

    @Autowired
    Assignments assignments;

    @Autowired
    Students students;

    @Autowired
    StudentWorks works;

    @Autowired
    JdbcClient sql;

    @Test
    void noAnswerIsLostNoSeatIsOversoldAndNoAccountIsMade() throws Exception {
        Someone instructor = people.instructor("Instructor A");
        Assignment assignment = assignments.create(
                instructor.person(),
                new AssignmentTerms(
                        "Test 1", "", ZonedDateTime.now(ZoneId.of("UTC")).plusDays(1), CLASS, false),
                List.of(ShippedExamples.in(Language.ENGLISH)
                        .find("course-hanger")
                        .orElseThrow()));
        List<AssignedExercise> exercises = assignments.exercisesOf(assignment);
        String exercise =
                assignment.address() + "/exercises/" + exercises.get(0).id();
        long accounts = sql.sql("select count(*) from person").query(Long.class).single();

        AtomicInteger numbers = new AtomicInteger();
        List<Surfer> browsers = AtOnce.run(
                CLASS + 5,
                () -> new Surfer(url(""))
                        .open(assignment.address())
                        .submit("/join", Map.of("name", "Student " + numbers.incrementAndGet())));
        assertThat(browsers).filteredOn(browser -> browser.status() == 409).hasSize(5);
        Queue<Surfer> seated = browsers.stream()
                .filter(browser -> browser.status() == 200)
                .collect(Collectors.toCollection(ConcurrentLinkedQueue::new));

        List<String> shown = AtOnce.run(CLASS, () -> {
            Surfer student = seated.remove();
            String number = student.page().expectFirst("#seat-title").text().replace("Student ", "");
            student.open(exercise).submit(exercise, Map.of("An", number));
            student.submit(exercise, Map.of("Ct", number + ".5"));
            return student.status() + " "
                    + student.page().select("#answer-An").val().equals(number);
        });

        assertThat(shown).containsOnly("200 true");
        assertThat(students.of(assignment)).hasSize(CLASS).allSatisfy(student -> {
            String number = student.name().replace("Student ", "");
            Submission kept = works.of(student, exercises).get(0).submission();
            assertThat(List.of(kept.to("An").typed(), kept.to("Ct").typed())).containsExactly(number, number + ".5");
            assertThat(kept.tries()).isEqualTo(2);
        });
        assertThat(new Surfer(url(""))
                        .logIn(instructor.email(), instructor.password())
                        .open(assignment.results() + "/results.csv")
                        .response()
                        .body()
                        .lines())
                .hasSize(CLASS + 1);
        assertThat(sql.sql("select count(*) from person").query(Long.class).single())
                .isEqualTo(accounts);
    }
}
