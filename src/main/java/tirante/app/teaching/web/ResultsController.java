package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.spreadsheet.export.CsvOutput;
import tirante.app.storage.SentOnce;
import tirante.app.storage.Uuids;
import tirante.app.teaching.assignment.AssignedExercise;
import tirante.app.teaching.assignment.Assignment;
import tirante.app.teaching.assignment.Assignments;
import tirante.app.teaching.assignment.ClassResults;
import tirante.app.teaching.assignment.GivenAnswer;
import tirante.app.teaching.assignment.ResultsTable;
import tirante.app.teaching.assignment.Student;
import tirante.app.teaching.assignment.StudentWork;
import tirante.app.teaching.assignment.StudentWorks;
import tirante.app.teaching.assignment.Students;
import tirante.app.teaching.exercise.Prompt;
import tirante.app.web.Downloads;
import tirante.app.web.Forms;
import tirante.app.web.Links;
import tirante.app.web.Times;
import tirante.engine.formula.Printing;
import tirante.engine.text.Language;

/** How a class did in an assignment, for its instructor. */
@Controller
@RequestMapping("/teach/assignments/{id}")
class ResultsController {
    /** How the class did in one question, whose label is HTML. */
    public record Tally(String label, long right, int answered) {}

    /** The tallies of one exercise. */
    public record ExerciseTallies(String title, List<Tally> questions) {}

    private final Assignments assignments;
    private final Students students;
    private final StudentWorks works;
    private final Times times;

    ResultsController(Assignments assignments, Students students, StudentWorks works, Times times) {
        this.assignments = assignments;
        this.students = students;
        this.works = works;
        this.times = times;
    }

    @GetMapping
    String show(Person person, @PathVariable String id, Locale locale, Model model) {
        Assignment assignment = assignments.require(person, id);
        ClassResults results = resultsOf(assignment);
        model.addAttribute("assignment", assignment)
                .addAttribute("link", Links.absolute(assignment.address()))
                .addAttribute("results", results)
                .addAttribute(
                        "tallies",
                        IntStream.range(0, results.exercises().size())
                                .mapToObj(i -> talliesOf(results, i, Language.of(locale)))
                                .toList());
        return "assignment/results";
    }

    @GetMapping("/results.csv")
    void export(Person person, @PathVariable String id, Locale locale, HttpServletResponse response)
            throws IOException {
        Assignment assignment = assignments.require(person, id);
        ClassResults results = resultsOf(assignment);
        Language language = Language.of(locale);
        ZoneId zone = assignment.terms().deadline().getZone();
        response.setContentType("text/csv;charset=UTF-8");
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                Downloads.attachment(assignment.terms().title(), "csv"));
        try (CsvOutput csv = new CsvOutput(response.getOutputStream(), language)) {
            ResultsTable.write(csv, results, instant -> times.of(instant, zone), language);
        }
    }

    @PostMapping("/release")
    String release(Person person, @PathVariable String id, RedirectAttributes redirect) {
        assignments.release(person, id);
        return Forms.done(redirect, assignments.require(person, id).results(), "assignment.released");
    }

    /** Shows one exercise of a student's work with its solution: the one asked for, or the first. */
    @GetMapping("/students/{student}")
    String work(
            Person person,
            @PathVariable String id,
            @PathVariable String student,
            @RequestParam(defaultValue = "") String exercise,
            Locale locale,
            Model model) {
        Assignment assignment = assignments.require(person, id);
        Student found = students.require(assignment, Uuids.parse(student));
        List<StudentWork> all = works.of(found, assignments.exercisesOf(assignment));
        Optional<StudentWork> shown = all.stream()
                .filter(work -> work.exercise().id().toString().equals(exercise))
                .findFirst()
                .or(() -> all.stream().findFirst());
        model.addAttribute("assignment", assignment)
                .addAttribute("student", found)
                .addAttribute("works", all)
                .addAttribute(
                        "slips",
                        shown.map(work ->
                                        work.submission().slips(work.exercise().asked()))
                                .orElse(Set.of()))
                .addAttribute(
                        "page",
                        shown.map(work -> new WorkPage(work, true, true, Language.of(locale)))
                                .orElse(null));
        return "assignment/student";
    }

    @SentOnce
    @PostMapping("/students/{student}/code")
    String renewCode(
            Person person, @PathVariable String id, @PathVariable String student, RedirectAttributes redirect) {
        Assignment assignment = assignments.require(person, id);
        Student found = students.require(assignment, Uuids.parse(student));
        students.renewCode(found);
        return Forms.done(redirect, assignment.results() + "/students/" + found.id(), "assignment.code.renewed");
    }

    @SentOnce
    @PostMapping("/students/{student}/delete")
    String remove(Person person, @PathVariable String id, @PathVariable String student, RedirectAttributes redirect) {
        Assignment assignment = assignments.require(person, id);
        students.remove(students.require(assignment, Uuids.parse(student)));
        return Forms.done(redirect, assignment.results(), "assignment.student.removed");
    }

    private ClassResults resultsOf(Assignment assignment) {
        return new ClassResults(
                assignments.exercisesOf(assignment), students.of(assignment), works.submissions(assignment));
    }

    private static ExerciseTallies talliesOf(ClassResults results, int index, Language language) {
        AssignedExercise exercise = results.exercises().get(index);
        List<Tally> tallies = new ArrayList<>();
        exercise.example().ifPresent(example -> {
            ExampleMarkup markup = new ExampleMarkup(
                    example, new Printing(language, example.content().units()));
            for (Prompt prompt : exercise.prompts()) {
                List<GivenAnswer> answers = results.answersTo(index, prompt.key());
                tallies.add(new Tally(
                        markup.labelOf(prompt).toString(),
                        answers.stream().filter(GivenAnswer::isRight).count(),
                        answers.size()));
            }
        });
        return new ExerciseTallies(exercise.content().title(), tallies);
    }
}
