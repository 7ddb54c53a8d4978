package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.storage.SentOnce;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.teaching.Example;
import tirante.app.teaching.ExerciseSetup;
import tirante.app.teaching.Gallery;
import tirante.app.teaching.GalleryFilter;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.OwnExamples;
import tirante.app.teaching.assignment.AssignedExercise;
import tirante.app.teaching.assignment.Assignment;
import tirante.app.teaching.assignment.AssignmentTerms;
import tirante.app.teaching.assignment.Assignments;
import tirante.app.teaching.web.TeachingForms.AssignmentForm;
import tirante.app.web.Forms;
import tirante.app.web.Links;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;

/** The editor of an assignment: its terms, its exercises, and the questions and variants of each. */
@Controller
@RequestMapping("/teach/assignments")
class AssignmentEditorController {
    private static final int USUAL_SEATS = 150;

    /** One exercise with its boxes, which are null when this engine rejects its member. */
    public record ExerciseFields(
            AssignedExercise exercise, @Nullable SetupFields setup) {}

    private final Assignments assignments;
    private final OwnExamples examples;
    private final Gallery gallery;
    private final Deadlines deadlines;

    AssignmentEditorController(Assignments assignments, OwnExamples examples, Gallery gallery, Deadlines deadlines) {
        this.assignments = assignments;
        this.examples = examples;
        this.gallery = gallery;
        this.deadlines = deadlines;
    }

    @GetMapping("/new")
    String start(Person person, @RequestParam(defaultValue = "") List<String> add, Locale locale, Model model) {
        AssignmentForm usual =
                AssignmentForm.of(new AssignmentTerms("", "", deadlines.usual(), USUAL_SEATS, false), add);
        return page(person, null, usual, List.of(), Language.of(locale), model);
    }

    @GetMapping("/{id}/edit")
    String edit(Person person, @PathVariable String id, Locale locale, Model model) {
        Language language = Language.of(locale);
        Assignment assignment = assignments.require(person, id);
        return page(
                person,
                assignment,
                AssignmentForm.of(assignment.terms(), List.of()),
                fieldsOf(assignment, language),
                language,
                model);
    }

    @SentOnce
    @PostMapping("/new")
    String create(
            Person person,
            @Valid AssignmentForm form,
            BindingResult validation,
            HttpServletResponse response,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        Language language = Language.of(locale);
        try {
            Forms.requireValid(validation);
            if (form.terms().isClosedAt(Sql.now())) {
                throw InvalidInputException.of("deadline", "assignment.error.deadline-past");
            }
            if (form.add().isEmpty()) {
                throw InvalidInputException.of("add", "assignment.error.no-exercise");
            }
            Assignment created = assignments.create(person, form.terms(), chosen(person, form, language));
            return Forms.done(redirect, created.editor(), "assignment.created");
        } catch (InvalidInputException invalid) {
            reject(invalid, model, response);
        } catch (RefusedException refusal) {
            Forms.refuse(refusal, model, response);
        }
        return page(person, null, form, List.of(), language, model);
    }

    @SentOnce
    @PostMapping("/{id}/edit")
    String save(
            Person person,
            @PathVariable String id,
            @Valid AssignmentForm form,
            BindingResult validation,
            @RequestParam MultiValueMap<String, String> boxes,
            HttpServletResponse response,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        Language language = Language.of(locale);
        Assignment assignment = assignments.require(person, id);
        List<ExerciseFields> fields = fieldsOf(assignment, language).stream()
                .map(each -> asTicked(each, boxes))
                .toList();
        try {
            Forms.requireValid(validation);
            assignments.save(person, id, form.terms(), setupsIn(fields), chosen(person, form, language));
            return Forms.done(redirect, assignment.editor(), "assignment.saved");
        } catch (InvalidInputException invalid) {
            reject(invalid, model, response);
        } catch (RefusedException refusal) {
            Forms.refuse(refusal, model, response);
        }
        return page(person, assignment, form, fields, language, model);
    }

    @SentOnce
    @PostMapping("/{id}/exercises/{exercise}/delete")
    String removeExercise(
            Person person, @PathVariable String id, @PathVariable String exercise, RedirectAttributes redirect) {
        assignments.removeExercise(person, id, Uuids.parse(exercise));
        return Forms.done(redirect, assignments.require(person, id).editor(), "assignment.exercise.removed");
    }

    @SentOnce
    @PostMapping("/{id}/delete")
    String delete(Person person, @PathVariable String id, RedirectAttributes redirect) {
        assignments.delete(person, id);
        return Forms.done(redirect, "/teach", "assignment.deleted");
    }

    /**
     * Returns the examples to add: the instructor's own as they stand in the editor, published or not, and the
     * gallery's. Another author's exercise without a solution is refused, since an assignment shows solutions.
     */
    private List<Example> chosen(Person person, AssignmentForm form, Language language) {
        Map<String, OwnExample> own =
                examples.of(person).stream().collect(Collectors.toMap(OwnExample::id, example -> example));
        List<Example> chosen = new ArrayList<>();
        for (String id : form.add()) {
            OwnExample mine = own.get(id);
            Example example = (mine == null ? gallery.findListed(id, language) : mine.preview(person.name()))
                    .orElseThrow(() -> InvalidInputException.of("add", "assignment.error.example-gone"));
            if (mine == null && !example.mode().opensSolution()) {
                throw InvalidInputException.of("add", "assignment.error.solution-withheld", example.title());
            }
            chosen.add(example);
        }
        return chosen;
    }

    private List<ExerciseFields> fieldsOf(Assignment assignment, Language language) {
        return assignments.exercisesOf(assignment).stream()
                .map(exercise -> new ExerciseFields(
                        exercise,
                        exercise.example()
                                .map(example -> SetupFields.of(exercise.id() + ".", example, language))
                                .orElse(null)))
                .toList();
    }

    /** An exercise that was added after the form was opened has no boxes in it, and keeps its setup. */
    private static ExerciseFields asTicked(ExerciseFields fields, MultiValueMap<String, String> boxes) {
        SetupFields setup = fields.setup();
        return setup != null
                        && boxes.getOrDefault("exercise", List.of())
                                .contains(fields.exercise().id().toString())
                ? new ExerciseFields(fields.exercise(), setup.ticked(boxes))
                : fields;
    }

    private static Map<UUID, ExerciseSetup> setupsIn(List<ExerciseFields> fields) {
        Map<UUID, ExerciseSetup> setups = new HashMap<>();
        for (ExerciseFields each : fields) {
            if (each.setup() != null) {
                setups.put(
                        each.exercise().id(),
                        each.setup()
                                .chosen()
                                .orElseThrow(() -> new RefusedException(
                                        HttpStatus.UNPROCESSABLE_CONTENT, "teach.error.no-question")));
            }
        }
        return setups;
    }

    private static void reject(InvalidInputException invalid, Model model, HttpServletResponse response) {
        Forms.reject(invalid.errors(), model, response);
        Forms.refuse(HttpStatus.UNPROCESSABLE_CONTENT, "teach.not-saved", model, response);
    }

    private String page(
            Person person,
            @Nullable Assignment assignment,
            AssignmentForm typed,
            List<ExerciseFields> exercises,
            Language language,
            Model model) {
        model.addAttribute("assignment", assignment)
                .addAttribute("link", assignment == null ? null : Links.absolute(assignment.address()))
                .addAttribute("typed", typed)
                .addAttribute("exercises", exercises)
                .addAttribute(
                        "picker", new ExamplePicker(examples.of(person), gallery.search(GalleryFilter.NONE, language)));
        return "assignment/editor";
    }
}
