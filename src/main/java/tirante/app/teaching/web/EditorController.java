package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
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
import tirante.app.teaching.Content;
import tirante.app.teaching.ExampleCollections;
import tirante.app.teaching.Mode;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.OwnExamples;
import tirante.app.teaching.Texts;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** An instructor's home, and the editor of an example's title, statement and member. */
@Controller
class EditorController {
    private static final String EDITOR = "example/editor";

    /** The editor's own fields, with the version of the draft that they were filled from. */
    public record Typed(String title, String statement, Mode mode, String seen) {
        static Typed of(Map<String, String> parameters) {
            return new Typed(
                    Texts.line(parameters.getOrDefault("title", "")),
                    Texts.paragraphs(parameters.getOrDefault("statement", "")),
                    // A damaged form must not turn an exercise into a worked example.
                    Keyed.find(Mode.values(), parameters.get("mode")).orElse(Mode.EXERCISE),
                    parameters.getOrDefault("seen", ""));
        }

        List<FieldError> errors() {
            List<FieldError> errors = new ArrayList<>();
            Texts.checkTitle(title, errors);
            Texts.checkLength("statement", statement, Texts.LONGEST_STATEMENT, errors);
            return errors;
        }
    }

    private final OwnExamples examples;
    private final ExampleCollections collections;

    EditorController(OwnExamples examples, ExampleCollections collections) {
        this.examples = examples;
        this.collections = collections;
    }

    @GetMapping("/teach")
    String home(Person person, Model model) {
        model.addAttribute("examples", examples.of(person)).addAttribute("collections", collections.of(person));
        return "example/teach";
    }

    @GetMapping("/teach/new")
    String start(HttpServletRequest request, Locale locale, Model model) {
        Language language = Language.of(locale);
        Map<String, String[]> parameters = request.getParameterMap();
        MemberForm form = MemberForm.isIn(parameters) ? MemberForm.of(parameters) : MemberForm.example(language);
        fill(model, null, new Typed("", "", Mode.WORKED, ""), FormView.of(form, language));
        return EDITOR;
    }

    @GetMapping("/teach/examples/{id}")
    String edit(Person person, @PathVariable String id, Locale locale, Model model) {
        Language language = Language.of(locale);
        OwnExample own = examples.require(person, id);
        Content draft = own.draft();
        Typed typed = new Typed(draft.title(), draft.statement(), draft.mode(), draft.bodyVersion());
        fill(model, own, typed, FormView.of(formOf(draft, language), language));
        return EDITOR;
    }

    @SentOnce
    @PostMapping({"/teach/new", "/teach/examples/{id}"})
    String save(
            Person person,
            @PathVariable(required = false) @Nullable String id,
            @RequestParam Map<String, String> parameters,
            HttpServletRequest request,
            HttpServletResponse response,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        Language language = Language.of(locale);
        MemberForm form = MemberForm.of(request.getParameterMap());
        FormView editor = FormView.of(form, language);
        Typed typed = Typed.of(parameters);
        fill(model, null, typed, editor);
        try {
            model.addAttribute("own", id == null ? null : examples.require(person, id));
            if (form.editing()) {
                return EDITOR;
            }
            Calculation calculation = editor.calculation();
            if (calculation == null || !typed.errors().isEmpty()) {
                model.addAttribute("errors", FieldError.byField(typed.errors()));
                return refuse(HttpStatus.UNPROCESSABLE_CONTENT.value(), Message.of("teach.not-saved"), model, response);
            }
            Content content = new Content(
                    typed.title(),
                    typed.statement(),
                    typed.mode(),
                    form.units(),
                    MemberDocument.write(calculation.member()),
                    Map.of());
            if (id != null && !examples.saveBody(person, id, typed.seen(), content)) {
                showConflict(examples.require(person, id), typed, calculation, language, model);
                return refuse(HttpStatus.CONFLICT.value(), Message.of("teach.conflict"), model, response);
            }
            OwnExample saved = id == null ? examples.create(person, content) : examples.require(person, id);
            return Forms.done(
                    redirect, saved.editor() + (parameters.containsKey("onward") ? "/notes" : ""), "teach.saved");
        } catch (RefusedException refusal) {
            // Deleted in another tab, or one too many: the form stays, and can be saved as a new example.
            int status = refusal.getStatusCode().value();
            model.addAttribute("own", null);
            return refuse(
                    status,
                    status == HttpStatus.NOT_FOUND.value() ? Message.of("teach.gone") : refusal.explanation(),
                    model,
                    response);
        }
    }

    /** Shows what was saved meanwhile. The form takes its version, so that saving again replaces it. */
    private static void showConflict(OwnExample own, Typed typed, Calculation mine, Language language, Model model) {
        Content theirs = own.draft();
        model.addAttribute("own", own)
                .addAttribute("typed", new Typed(typed.title(), typed.statement(), typed.mode(), theirs.bodyVersion()))
                .addAttribute("theirs", theirs)
                .addAttribute(
                        "changes",
                        theirs.calculation()
                                .map(saved -> MemberChanges.between(saved.member(), mine.member(), language))
                                .orElse(List.of()));
    }

    private static MemberForm formOf(Content draft, Language language) {
        try {
            return MemberForm.of(MemberDocument.read(draft.member()), language)
                    .with("units", draft.units().key());
        } catch (InvalidInputException unreadable) {
            // The texts can still be saved, with a member typed anew.
            return MemberForm.of(Map.of());
        }
    }

    private static void fill(Model model, @Nullable OwnExample own, Typed typed, FormView editor) {
        model.addAttribute("own", own)
                .addAttribute("typed", typed)
                .addAttribute("editor", editor)
                .addAttribute("modes", Mode.values());
    }

    private static String refuse(int status, Message why, Model model, HttpServletResponse response) {
        response.setStatus(status);
        model.addAttribute("refusal", why);
        return EDITOR;
    }
}
