package tirante.app.teaching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import jakarta.servlet.http.Cookie;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockHttpServletRequestBuilder;
import tirante.app.teaching.assignment.Assignment;
import tirante.app.teaching.assignment.Assignments;
import tirante.app.teaching.assignment.Students;
import tirante.support.Someone;

/** The hanger has An = 12.86 cm², which is 13.12 without the 2 mm, and Ct = 0.817. Its bolts govern, and it passes. */
class AssignmentTest extends TeachingTest {
    private static final String LATER = "2099-06-30T23:59";

    @Autowired
    Assignments assignments;

    @Autowired
    Students students;

    @Autowired
    JdbcClient sql;

    private Assignment assignment;

    /** A student's browser, which holds only the cookie of their seat. */
    private final class Seat {
        final Cookie cookie;

        Seat(String name, String registration) throws Exception {
            cookie = join(name, registration).getCookie("tirante-student");
        }

        Document open(String address) throws Exception {
            return page(send(get(address).cookie(cookie)));
        }

        Document exercise() throws Exception {
            return open(exerciseAddress());
        }

        Document answer(String... fields) throws Exception {
            send(posting(exerciseAddress(), fields)
                    .param("seat", exercise().select("[name=seat]").val())
                    .cookie(cookie));
            return exercise();
        }
    }

    private static MockHttpServletRequestBuilder posting(String address, String... fields) {
        MockHttpServletRequestBuilder request = post(address).with(Someone.stranger());
        for (int i = 0; i < fields.length; i += 2) {
            request.param(fields[i], fields[i + 1]);
        }
        return request;
    }

    private MockHttpServletResponse join(String name, String registration) throws Exception {
        return send(posting(assignment.address() + "/join", "name", name, "registration", registration));
    }

    private String exerciseAddress() {
        return assignment.address() + "/exercises/"
                + assignments.exercisesOf(assignment).get(0).id();
    }

    private MockHttpServletResponse save(String address, String deadline, String seats, String... more)
            throws Exception {
        Stream<String> terms =
                Stream.of("title", "List 1", "deadline", deadline, "zone", "America/Manaus", "seats", seats);
        return submit(address, Stream.concat(terms, Stream.of(more)).toArray(String[]::new));
    }

    private void assign(String example) throws Exception {
        save("/teach/assignments/new", LATER, "150", "add", example);
        assignment = assignments.of(instructor.person()).get(0);
    }

    /** Sets the hanger with its own numbers, and asks only these questions. */
    private void assignTheHanger(String... questions) throws Exception {
        assign("course-hanger");
        ask(questions);
    }

    private void ask(String... questions) throws Exception {
        String id = assignments.exercisesOf(assignment).get(0).id().toString();
        Stream<String> boxes = Stream.of(questions).flatMap(question -> Stream.of(id + ".ask", question));
        save(
                assignment.editor(),
                LATER,
                "150",
                Stream.concat(Stream.of("exercise", id), boxes).toArray(String[]::new));
    }

    private Document results() throws Exception {
        return page(open(instructor, assignment.results()));
    }

    private long bytesUsed() {
        return sql.sql("select coalesce(sum(bytes), 0) from storage_use where team_id = ?")
                .param(instructor.team())
                .query(Long.class)
                .single();
    }

    @Test
    void theInstructorSeesWhoAnsweredTheScoresAndTheCommonestSlips() throws Exception {
        assignTheHanger("An", "Ct", "governing", "verdict");
        Seat first = new Seat("Student A", "007");
        first.answer("An", "13,12", "Ct", "1", "gross-yield", "348,6");
        first.answer("An", "12,86", "Ct", "0,82", "governing", "bolt-shear", "verdict", "pass");
        new Seat("=SUM()", "").answer("An", "13,12", "verdict", "pass");
        assertThat(new Seat("Student Ç", "").exercise().select(".answer")).hasSize(4);

        Document results = results();
        assertThat(results.select(".class-figures dd").eachText()).containsExactly("3", "2", "63 %");
        assertThat(results.select("#students tbody tr").eachText())
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("=SUM() 25 1 of 4 1"),
                        row -> assertThat(row).startsWith("Student A 007 100 4 of 4 2"),
                        row -> assertThat(row).endsWith("no answer"));
        assertThat(results.select(".slip summary").eachText())
                .containsExactly(
                        "Left out the 2 mm of a punched hole 2 of 2 · put right by 1",
                        "Took Ct = 1 1 of 2 · put right by 1");
        assertThat(results.select("#questions .tally-count").eachText())
                .containsExactly("1 of 2", "1 of 1", "1 of 1", "2 of 2");

        List<String> csv = open(instructor, assignment.results() + "/results.csv")
                .getContentAsString()
                .lines()
                .toList();
        assertThat(csv.get(1)).startsWith("'=SUM(),,1,4,25,1,").endsWith(",1,0,,,1");
        assertThat(csv.get(2)).startsWith("Student A,007,4,4,100,2,").endsWith(",4,1,1,1,1");
        assertThat(csv.get(3)).isEqualTo("Student Ç,,0,4,0,0,,,0,,,,");

        ask("verdict");
        assertThat(results().select(".class-figures dd").last().text()).isEqualTo("100 %");
        assertThat(results().select(".slip")).isEmpty();
    }

    @Test
    void answersAreKeptAndABlankErasesNone() throws Exception {
        assignTheHanger("An", "Ct");
        Seat first = new Seat("Student A", "");
        assertThat(first.answer("An", "13,12", "Ct", "<b>")
                        .select(".answer-hint")
                        .text())
                .contains("2 mm");

        Document reopened = first.answer("An", "", "Ct", "0.817");
        assertThat(reopened.select(".answer input").eachAttr("value")).containsExactly("13,12", "0.817");
        assertThat(reopened.select(".answer").eachAttr("data-outcome")).containsExactly("wrong", "right");
    }

    @Test
    void picksAndSolutionsStayOnTheServerUntilTheirTime() throws Exception {
        assignTheHanger("An", "governing", "verdict");
        Seat first = new Seat("Student A", "");
        Seat second = new Seat("Student B", "");
        Document right = first.answer("verdict", "pass", "governing", "bolt-shear");
        Document wrong = second.answer("verdict", "fail", "governing", "gross-yield");

        assertThat(wrong.select("#score, .badge, .answer-hint").text())
                .isEqualTo(right.select("#score, .badge, .answer-hint").text());
        assertThat(wrong.select(".answer").eachAttr("data-outcome")).containsExactly("blank", "withheld", "withheld");
        assertThat(second.open(assignment.address()).select(".entries").text())
                .isEqualTo(first.open(assignment.address()).select(".entries").text());
        LeakTest.assertNoResult(
                "open", first.open(exerciseAddress() + "?steps=99&solved=true").outerHtml());
        assertThat(right.outerHtml()).doesNotContain("course-hanger");

        save(assignment.editor(), "2020-01-01T00:00", "150");
        assertThat(second.exercise().select(".answer").eachAttr("data-outcome"))
                .containsExactly("blank", "wrong", "wrong");
        LeakTest.assertNoResult("closed", first.exercise().outerHtml());
        assertThat(first.answer("An", "12,86").select("#answer-An").val())
                .as("sent late")
                .isEmpty();
        assertThat(join("Student Ç", "").getStatus()).isEqualTo(409);

        submit(assignment.results() + "/release");
        assertThat(first.exercise().select("#solution").text()).contains("311.39");
    }

    @Test
    void solutionsThatAreAllowedStillWaitForTheDeadlineAndReleasingCloses() throws Exception {
        assign("course-3");
        save(assignment.editor(), LATER, "150", "opensSolutions", "true");
        Seat first = new Seat("Student A", "");
        assertThat(first.exercise().select("#solution")).isEmpty();

        submit(assignment.results() + "/release");
        assertThat(first.exercise().select("#solution")).hasSize(1);
        assertThat(first.exercise().select("#send-answers")).isEmpty();
    }

    @Test
    void aDeadlineLastsThroughItsMinuteInItsOwnZone() throws Exception {
        assign("course-3");

        assertThat(assignment.terms().isClosedAt(Instant.parse("2099-07-01T03:59:59Z")))
                .isFalse();
        assertThat(assignment.terms().isClosedAt(Instant.parse("2099-07-01T04:00:00Z")))
                .isTrue();
        assertThat(page(open(assignment.address())).select(".deadline").text())
                .isEqualTo("Due: 2099-06-30 23:59 (Amazon time, UTC−4)");
    }

    @Test
    void eachStudentKeepsTheirOwnNumbersWhateverBecomesOfTheExample() throws Exception {
        OwnExample draft = write(instructor, "Unpublished", ExampleMode.EXERCISE, null);
        assign(draft.id());
        Seat first = new Seat("Student A", "");
        String given = first.exercise().select(".statement").text();
        assertThat(new Seat("Student B", "").exercise().select(".statement").text())
                .isNotEqualTo(given);

        examples.delete(instructor.person(), draft.id());
        ask("An");
        assertThat(first.exercise().select(".statement").text()).isEqualTo(given);
    }

    @Test
    void aStudentReachesOnlyTheirOwnWork() throws Exception {
        assignTheHanger("An");
        Seat first = new Seat("Hidden Student", "123");
        Seat second = new Seat("Student B", "");
        String firstSeat = first.answer("An", "99,99").select("[name=seat]").val();
        String code = first.open(assignment.address()).select("#access-code").text();

        send(posting(exerciseAddress(), "seat", firstSeat, "An", "1").cookie(second.cookie));
        assertThat(second.exercise().outerHtml() + second.open(assignment.address()) + source(assignment.address()))
                .doesNotContain("Hidden Student", "99,99", code);
        assertThat(second.exercise().select("#answer-An").val()).isEmpty();
        assertThat(open(exerciseAddress()).getRedirectedUrl()).isEqualTo(assignment.address());
        assertThat(join("hidden student", "").getStatus()).isEqualTo(409);
        assertThat(join("Outra", "123").getStatus()).isEqualTo(409);
        assertThat(join("Hidden Student", "456").getStatus()).as("a namesake").isEqualTo(302);

        String resume = assignment.address() + "/resume";
        assertThat(send(posting(resume, "code", " " + code.toUpperCase(Locale.ROOT)))
                        .getCookie("tirante-student")
                        .getValue())
                .isEqualTo(first.cookie.getValue());
        submit(assignment.results() + "/students/" + firstSeat + "/code");
        assertThat(send(posting(resume, "code", code)).getStatus()).isEqualTo(422);
        assertThat(first.open(assignment.address()).select("#join")).hasSize(1);

        save("/teach/assignments/new", "2099-12-31T00:00", "150", "add", "course-3");
        assertThat(second.open(assignments.of(instructor.person()).get(0).address())
                        .select("#join"))
                .as("another assignment")
                .hasSize(1);
    }

    @Test
    void aLoginFindsItsSeatAnywhereAndLeavesNoCookie() throws Exception {
        assign("course-3");
        Someone first = people.someone("Student A");

        assertThat(send(post(assignment.address() + "/join")
                                .param("name", "Student A")
                                .with(first.login()))
                        .getCookie("tirante-student"))
                .isNull();
        assertThat(page(open(first, assignment.address())).select("#seat-title").text())
                .isEqualTo("Student A");
    }

    @Test
    void seatsAndTheQuotaBoundWhatALinkCanStore() throws Exception {
        assign("course-3");
        long empty = bytesUsed();
        save(assignment.editor(), LATER, "1", "add", "course-1");
        Seat first = new Seat("Student A", "");
        assertThat(first.open(assignment.address()).select(".entries li")).hasSize(2);
        assertThat(join("Student B", "").getStatus()).isEqualTo(409);
        long withTwo = bytesUsed();

        submit(assignment.results() + "/exercises/"
                + assignments.exercisesOf(assignment).get(1).id() + "/delete");
        assertThat(bytesUsed()).isStrictlyBetween(empty, withTwo);
        submit(assignment.results() + "/students/"
                + students.of(assignment).get(0).id() + "/delete");
        assertThat(bytesUsed()).isEqualTo(empty);

        Seat second = new Seat("Student B", "");
        UUID filler = UUID.randomUUID();
        sql.sql("insert into storage_use values (?, ?, 5000000000)")
                .params(filler, instructor.team())
                .update();
        assertThat(second.exercise().text()).contains("storage is full");
        sql.sql("delete from storage_use where id = ?").param(filler).update();
        assertThat(second.answer("An", "1").select("[data-outcome=wrong]")).hasSize(1);

        submit(assignment.results() + "/delete");
        assertThat(bytesUsed()).isZero();
        assertThat(open(assignment.address()).getStatus()).isEqualTo(404);
    }

    @Test
    void badTermsAreNamedAndNothingIsMade() throws Exception {
        Document bad = page(submit(
                "/teach/assignments/new",
                "deadline",
                "2099-02-30T10:00",
                "zone",
                "Mars",
                "seats",
                "501",
                "add",
                "course-3"));
        assertThat(bad.select("[aria-invalid]").eachAttr("name")).containsExactly("title", "deadline", "zone", "seats");
        assertThat(bad.select("[name=add][checked]").val()).isEqualTo("course-3");
        assertThat(page(save("/teach/assignments/new", "2020-01-01T00:00", "9", "add", "course-3"))
                        .select("#deadline-error"))
                .hasSize(1);

        Someone other = people.instructor("Instructor B");
        List<String> refused = List.of(
                "",
                write(other, "Withheld", ExampleMode.EXERCISE, Visibility.LISTED)
                        .id(),
                write(other, "By link", ExampleMode.WORKED, Visibility.LINK_ONLY)
                        .id());
        for (String example : refused) {
            assertThat(page(save("/teach/assignments/new", LATER, "9", "add", example))
                            .select("#add-error"))
                    .hasSize(1);
        }
        assertThat(assignments.of(instructor.person())).isEmpty();
    }

    @Test
    void anAssignmentOutlivesItsAuthorsRoleButNotTheirAccount() throws Exception {
        assign("course-3");
        sql.sql("update person set instructor = false where id = ?")
                .param(instructor.id())
                .update();
        assertThat(open(assignment.address()).getStatus()).isEqualTo(200);

        sql.sql("update person set disabled = true where id = ?")
                .param(instructor.id())
                .update();
        assertThat(open(assignment.address()).getStatus()).isEqualTo(404);
    }
}
