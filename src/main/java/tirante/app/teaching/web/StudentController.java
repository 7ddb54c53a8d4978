package tirante.app.teaching.web;

import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.WebUtils;
import tirante.app.account.Person;
import tirante.app.storage.SentOnce;
import tirante.app.storage.Uuids;
import tirante.app.teaching.assignment.Assignment;
import tirante.app.teaching.assignment.Assignments;
import tirante.app.teaching.assignment.Student;
import tirante.app.teaching.assignment.StudentWork;
import tirante.app.teaching.assignment.StudentWorks;
import tirante.app.teaching.assignment.Students;
import tirante.app.teaching.web.TeachingForms.JoinForm;
import tirante.app.web.Cookies;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;

/**
 * An assignment as its class sees it. A student is known by their login, or by a cookie that holds their access code.
 * No address names a student, so nobody can ask for another's work.
 */
@Controller
@RequestMapping("/assignments/{id}")
class StudentController {
    private static final String COOKIE = "tirante-student";
    private static final Duration A_TERM = Duration.ofDays(180);

    private final Assignments assignments;
    private final Students students;
    private final StudentWorks works;

    StudentController(Assignments assignments, Students students, StudentWorks works) {
        this.assignments = assignments;
        this.students = students;
        this.works = works;
    }

    @ModelAttribute
    void keepFromSearchEngines(HttpServletResponse response) {
        response.setHeader(GalleryController.ROBOTS, "noindex");
    }

    @GetMapping
    String show(
            @PathVariable String id, Optional<Person> person, HttpServletRequest request, Locale locale, Model model) {
        Assignment assignment = require(id);
        Student student = seated(assignment, person, request).orElse(null);
        if (student == null) {
            return door(assignment, new JoinForm(person.map(Person::name).orElse(""), ""), model);
        }
        model.addAttribute("student", student)
                .addAttribute(
                        "byLogin",
                        person.filter(known -> known.id().equals(student.person()))
                                .isPresent())
                .addAttribute(
                        "pages",
                        given(assignment, student).stream()
                                .map(work -> pageOf(assignment, work, locale))
                                .toList());
        return describe(assignment, model, "assignment/overview");
    }

    @SentOnce
    @PostMapping("/join")
    String join(
            @PathVariable String id,
            Optional<Person> person,
            @Valid JoinForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        Assignment assignment = require(id);
        if (Forms.rejected(validation, model, response)) {
            return door(assignment, form, model);
        }
        try {
            Student student = students.join(id, form.name(), form.registration(), person.orElse(null));
            // A login is enough, and a cookie would outlast it on a shared computer.
            if (person.isEmpty()) {
                remember(assignment, student.accessCode(), A_TERM, request, response);
            }
            return "redirect:" + assignment.address();
        } catch (RefusedException refusal) {
            Forms.refuse(refusal, model, response);
            return door(assignment, form, model);
        }
    }

    @PostMapping("/resume")
    String resume(
            @PathVariable String id,
            @RequestParam(defaultValue = "") String code,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        Assignment assignment = require(id);
        Student student = students.findByCode(assignment, code).orElse(null);
        if (student == null) {
            Forms.reject(List.of(FieldError.of("code", "assignment.error.code")), model, response);
            model.addAttribute("code", code);
            return door(assignment, new JoinForm("", ""), model);
        }
        remember(assignment, student.accessCode(), A_TERM, request, response);
        return "redirect:" + assignment.address();
    }

    @PostMapping("/leave")
    String leave(@PathVariable String id, HttpServletRequest request, HttpServletResponse response) {
        Assignment assignment = require(id);
        remember(assignment, "", Duration.ZERO, request, response);
        return "redirect:" + assignment.address();
    }

    @GetMapping("/exercises/{exercise}")
    String exercise(
            @PathVariable String id,
            @PathVariable String exercise,
            Optional<Person> person,
            HttpServletRequest request,
            Locale locale,
            Model model) {
        Assignment assignment = require(id);
        Student student = seated(assignment, person, request).orElse(null);
        if (student == null) {
            return "redirect:" + assignment.address();
        }
        List<StudentWork> all = given(assignment, student);
        int index = indexOf(exercise, all);
        model.addAttribute("assignment", assignment)
                .addAttribute("student", student)
                .addAttribute("page", pageOf(assignment, all.get(index), locale))
                .addAttribute("number", index + 1)
                .addAttribute("count", all.size())
                .addAttribute("next", index + 1 < all.size() ? all.get(index + 1) : null);
        return "assignment/exercise";
    }

    @PostMapping("/exercises/{exercise}")
    String answer(
            @PathVariable String id,
            @PathVariable String exercise,
            @RequestParam Map<String, String> typed,
            Optional<Person> person,
            HttpServletRequest request,
            RedirectAttributes redirect) {
        Assignment assignment = require(id);
        Student student = seated(assignment, person, request).orElse(null);
        if (student == null) {
            return Forms.done(redirect, assignment.address(), "assignment.error.not-seated");
        }
        List<StudentWork> all = given(assignment, student);
        StudentWork work = all.get(indexOf(exercise, all));
        String page = assignment.address() + "/exercises/" + work.exercise().id();
        if (assignment.closed()) {
            return Forms.done(redirect, page, "assignment.error.late");
        }
        // On a shared computer the page may have been opened by someone who has left since.
        if (!student.id().toString().equals(typed.get("seat"))) {
            return Forms.done(redirect, page, "assignment.error.other-seat");
        }
        works.answer(student, work, typed);
        return "redirect:" + page + "#answers";
    }

    private Assignment require(String id) {
        return assignments
                .find(id)
                .orElseThrow(() -> new RefusedException(HttpStatus.NOT_FOUND, "assignment.error.not-found"));
    }

    private Optional<Student> seated(Assignment assignment, Optional<Person> person, HttpServletRequest request) {
        Optional<Cookie> cookie = Optional.ofNullable(WebUtils.getCookie(request, COOKIE));
        return person.flatMap(known -> students.find(assignment, known))
                .or(() -> cookie.flatMap(code -> students.findByCode(assignment, code.getValue())));
    }

    private List<StudentWork> given(Assignment assignment, Student student) {
        return works.give(assignment, student, assignments.exercisesOf(assignment));
    }

    private static WorkPage pageOf(Assignment assignment, StudentWork work, Locale locale) {
        return new WorkPage(work, assignment.closed(), assignment.showsSolutions(), Language.of(locale));
    }

    private static int indexOf(String exercise, List<StudentWork> all) {
        int index = all.stream().map(work -> work.exercise().id()).toList().indexOf(Uuids.parse(exercise));
        if (index < 0) {
            throw RefusedException.notFound();
        }
        return index;
    }

    private static void remember(
            Assignment assignment,
            String code,
            Duration life,
            HttpServletRequest request,
            HttpServletResponse response) {
        Cookies.set(
                ResponseCookie.from(COOKIE, code)
                        .path(assignment.address())
                        .maxAge(life)
                        .sameSite("Lax"),
                request,
                response);
    }

    private static String door(Assignment assignment, JoinForm typed, Model model) {
        model.addAttribute("typed", typed);
        return describe(assignment, model, "assignment/join");
    }

    private static String describe(Assignment assignment, Model model, String view) {
        model.addAttribute("assignment", assignment)
                .addAttribute(
                        "instructions",
                        ExampleMarkup.prose("prose-text", assignment.terms().instructions()));
        return view;
    }
}
