package tirante.app.teaching.web;

import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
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
import tirante.app.teaching.AuthoredText;
import tirante.app.teaching.OwnExample;
import tirante.app.teaching.OwnExamples;
import tirante.app.web.Forms;
import tirante.engine.formula.Printing;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.SheetView;
import tirante.engine.report.html.Markup;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The notes of an example, written in place on its sheet. */
@Controller
class NotesController {
    private static final String FIELD = "note.";
    private static final Pattern NOTE_FIELD = Pattern.compile("note\\.[a-z0-9-]{1,80}");
    private static final int MOST_NOTES = 100;

    private final OwnExamples examples;

    NotesController(OwnExamples examples) {
        this.examples = examples;
    }

    @GetMapping("/teach/examples/{id}/notes")
    String edit(Person person, @PathVariable String id, Locale locale, Model model) {
        OwnExample own = examples.require(person, id);
        model.addAttribute("seen", own.draft().notesVersion());
        return page(own, own.draft().notes(), Map.of(), Language.of(locale), model);
    }

    @PostMapping("/teach/examples/{id}/notes")
    String save(
            Person person,
            @PathVariable String id,
            @RequestParam Map<String, String> parameters,
            HttpServletResponse response,
            Locale locale,
            Model model,
            RedirectAttributes redirect) {
        OwnExample own = examples.require(person, id);
        Map<String, String> notes = notesIn(parameters);
        String seen = parameters.getOrDefault("seen", "");
        List<FieldError> errors = new ArrayList<>();
        notes.forEach((line, note) -> AuthoredText.checkLength(line, note, AuthoredText.LONGEST_NOTE, errors));
        if (!errors.isEmpty() || notes.size() > MOST_NOTES) {
            response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
            model.addAttribute("seen", seen)
                    .addAttribute(
                            "refusal",
                            errors.isEmpty()
                                    ? Message.of("teach.error.too-many-notes", MOST_NOTES)
                                    : Message.of("teach.not-saved"));
            return page(own, notes, FieldError.byField(errors), Language.of(locale), model);
        }
        if (examples.saveNotes(person, id, seen, notes)) {
            String next = parameters.containsKey("onward") ? "/questions" : "/notes";
            return Forms.done(redirect, own.editor() + next, "teach.saved");
        }
        OwnExample current = examples.require(person, id);
        Map<String, Message> theirs = new HashMap<>();
        current.draft().notes().forEach((line, note) -> {
            if (!note.equals(notes.get(line))) {
                theirs.put(line, Message.of("teach.conflict.note", note));
            }
        });
        Forms.refuse(HttpStatus.CONFLICT, "teach.conflict", model, response);
        model.addAttribute("seen", current.draft().notesVersion());
        return page(current, notes, theirs, Language.of(locale), model);
    }

    private static Map<String, String> notesIn(Map<String, String> parameters) {
        Map<String, String> notes = new TreeMap<>();
        parameters.forEach((name, typed) -> {
            String note = AuthoredText.paragraphs(typed);
            if (NOTE_FIELD.matcher(name).matches() && !note.isEmpty()) {
                notes.put(name.substring(FIELD.length()), note);
            }
        });
        return notes;
    }

    /** Fills the page. A note whose line vanished when the member changed is kept, and shown apart from the sheet. */
    private static String page(
            OwnExample own, Map<String, String> notes, Map<String, Message> problems, Language language, Model model) {
        Calculation calculation = own.draft().calculation().orElse(null);
        if (calculation == null) {
            return "redirect:" + own.editor();
        }
        SheetView view =
                SheetView.of(calculation, new Printing(language, own.draft().units()));
        Set<String> lines = calculation.sheet().lines().keySet();
        Map<String, Markup> fields = new HashMap<>();
        for (String line : lines) {
            fields.put(line, field(line, view.label(line), notes.get(line), problems.get(line), language));
        }
        Set<String> gone = new TreeSet<>(notes.keySet());
        gone.addAll(problems.keySet());
        gone.removeAll(lines);
        Markup loose = new Markup();
        gone.forEach(line -> loose.append(field(line, line, notes.get(line), problems.get(line), language)));
        model.addAttribute("own", own)
                .addAttribute("sheet", view.attaching(fields).full())
                .addAttribute("loose", gone.isEmpty() ? null : loose);
        return "example/notes";
    }

    private static Markup field(
            String line, String label, @Nullable String note, @Nullable Message problem, Language language) {
        Markup out = new Markup().open("details", "note-field");
        if (note != null || problem != null) {
            out.attr("open", "");
        }
        out.open("summary").text(Message.of("teach.note").in(language));
        out.element("span", "visually-hidden", ": " + label).close();
        out.open("textarea").attr("name", FIELD + line).attr("rows", "3");
        out.attr("aria-label", Message.of("teach.note-on", label).in(language));
        if (problem != null) {
            out.attr("aria-invalid", "true").attr("aria-describedby", "problem-" + line);
        }
        out.text(note == null ? "" : note).close();
        out.append(TextPreviews.under(FIELD + line, note == null ? "" : note, language));
        if (problem != null) {
            out.open("p", "error").attr("id", "problem-" + line);
            out.text(problem.in(language)).close();
        }
        return out.close();
    }
}
