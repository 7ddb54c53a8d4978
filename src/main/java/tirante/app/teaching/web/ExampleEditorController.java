package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.editor.MemberChanges;
import tirante.app.editor.form.MemberForm;
import tirante.app.editor.view.FormView;
import tirante.app.storage.SentOnce;
import tirante.app.teaching.ExampleCollections;
import tirante.app.teaching.ExampleContent;
import tirante.app.teaching.ExampleMode;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.OwnExamples;
import tirante.app.teaching.assignment.Assignments;
import tirante.app.teaching.web.TeachingForms.ExampleForm;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;

/** An instructor's home, and the editor of an example's title, statement and member. */
@Controller
class ExampleEditorController {
    private static final String EDITOR = "example/editor";

    private final OwnExamples examples;
    private final ExampleCollections collections;
    private final Assignments assignments;

    ExampleEditorController(OwnExamples examples, ExampleCollections collections, Assignments assignments) {
        this.assignments = assignments;
        this.examples = examples;
        this.collections = collections;
    }

    @GetMapping("/teach")
    String home(Person person, Model model) {
        model.addAttribute("examples", examples.of(person))
                .addAttribute("collections", collections.of(person))
                .addAttribute("assignments", assignments.of(person));
        return "example/teach";
    }

    @GetMapping("/teach/new")
    String start(HttpServletRequest request, Locale locale, Model model) {
        Language language = Language.of(locale);
        Map<String, String[]> parameters = request.getParameterMap();
        MemberForm form = MemberForm.isIn(parameters) ? MemberForm.of(parameters) : MemberForm.example(language);
        fill(model, null, new ExampleForm("", "", ExampleMode.WORKED.key(), ""), FormView.of(form, language));
        return EDITOR;
    }

    @GetMapping("/teach/examples/{id}")
    String edit(Person person, @PathVariable String id, Locale locale, Model model) {
        Language language = Language.of(locale);
        OwnExample own = examples.require(person, id);
        ExampleContent draft = own.draft();
        ExampleForm typed =
                new ExampleForm(draft.title(), draft.statement(), draft.mode().key(), draft.bodyVersion());
        fill(model, own, typed, FormView.of(formOf(draft, language), language));
        return EDITOR;
    }

    @SentOnce
    @PostMapping({"/teach/new", "/teach/examples/{id}"})
    String save(
            Person person,
            @PathVariable(required = false) @Nullable String id,
            @Valid ExampleForm typed,
            BindingResult validation,
            @RequestParam(defaultValue = "false") boolean onward,
            HttpServletRequest request,
            HttpServletResponse response,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        Language language = Language.of(locale);
        MemberForm form = MemberForm.of(request.getParameterMap());
        FormView editor = FormView.of(form, language);

        fill(model, null, typed, editor);
        try {
            model.addAttribute("own", id == null ? null : examples.require(person, id));
            if (form.editing()) {
                return EDITOR;
            }
            Calculation calculation = editor.calculation();
            if (Forms.rejected(validation, model, response) || calculation == null) {
                Forms.refuse(HttpStatus.UNPROCESSABLE_CONTENT, "teach.not-saved", model, response);
                return EDITOR;
            }
            ExampleContent content = new ExampleContent(
                    typed.title(),
                    typed.statement(),
                    typed.chosenMode(),
                    form.units(),
                    MemberDocument.write(calculation.member()),
                    Map.of());
            if (id != null && !examples.saveBody(person, id, typed.seen(), content)) {
                showConflict(examples.require(person, id), typed, calculation, language, model);
                Forms.refuse(HttpStatus.CONFLICT, "teach.conflict", model, response);
                return EDITOR;
            }
            OwnExample saved = id == null ? examples.create(person, content) : examples.require(person, id);
            return Forms.done(redirect, saved.editor() + (onward ? "/notes" : ""), "teach.saved");
        } catch (RefusedException refusal) {
            // The example was deleted in another tab, or the author has too many. The form stays, so nothing is lost.
            model.addAttribute("own", null);
            Forms.refuse(
                    id == null ? refusal : new RefusedException(HttpStatus.NOT_FOUND, "teach.gone"), model, response);
            return EDITOR;
        }
    }

    /** Shows what was saved meanwhile. The form takes its version, so that saving again replaces it. */
    private static void showConflict(
            OwnExample own, ExampleForm typed, Calculation mine, Language language, Model model) {
        ExampleContent theirs = own.draft();
        model.addAttribute("own", own)
                .addAttribute("typed", typed.over(theirs.bodyVersion()))
                .addAttribute("theirs", theirs)
                .addAttribute(
                        "changes",
                        theirs.calculation()
                                .map(saved -> MemberChanges.between(saved.member(), mine.member(), language))
                                .orElse(List.of()));
    }

    private static MemberForm formOf(ExampleContent draft, Language language) {
        try {
            return MemberForm.of(MemberDocument.read(draft.member()), language)
                    .with("units", draft.units().key());
        } catch (InvalidInputException unreadable) {
            // The texts can still be saved, with a member typed anew.
            return MemberForm.of(Map.of());
        }
    }

    private static void fill(Model model, @Nullable OwnExample own, ExampleForm typed, FormView editor) {
        model.addAttribute("own", own)
                .addAttribute("typed", typed)
                .addAttribute("editor", editor)
                .addAttribute("modes", ExampleMode.values());
    }
}
