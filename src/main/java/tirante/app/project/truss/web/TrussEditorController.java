package tirante.app.project.truss.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.truss.ListedTruss;
import tirante.app.project.truss.PreparedTruss;
import tirante.app.project.truss.TrussContent;
import tirante.app.project.truss.TrussEdits;
import tirante.app.project.truss.TrussVersion;
import tirante.app.project.truss.Trusses;
import tirante.app.storage.SentOnce;
import tirante.app.truss.form.TrussForm;
import tirante.app.truss.page.TrussOutcome;
import tirante.app.truss.page.TrussPages;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;

/** Adds and edits a project's trusses on the form of the truss page. If a save fails, the form keeps what was typed. */
@Controller
@RequestMapping("/projects/{id}/trusses")
class TrussEditorController {
    private static final String EDITOR = "truss/stored/editor";

    private final Projects projects;
    private final Trusses trusses;
    private final TrussEdits edits;
    private final TrussPages pages;

    TrussEditorController(Projects projects, Trusses trusses, TrussEdits edits, TrussPages pages) {
        this.projects = projects;
        this.trusses = trusses;
        this.edits = edits;
        this.pages = pages;
    }

    /** Opens the editor with the project's defaults, or with a {@code copy} of one of its trusses. */
    @GetMapping("/new")
    String blank(
            Person person,
            @PathVariable String id,
            @RequestParam(required = false) @Nullable String copy,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        Project project = enter(person, id, model);
        TrussPages.Answer answer = pages.answer(request, response, locale, model);
        Language language = Language.of(locale);
        Map<String, String> fresh = Map.of("mark", trusses.nextMark(project), "version", "0");
        if (copy == null) {
            answer.show(
                    TrussOutcome.Task.CHECK,
                    TrussForm.of(Map.of(), language)
                            .with(Map.of(
                                    "quantity",
                                    "1",
                                    "rules",
                                    project.details().rules().key(),
                                    "steel",
                                    project.details().steel()))
                            .with(fresh));
        } else {
            TrussContent original = trusses.content(trusses.require(project, copy));
            answer.show(
                    TrussOutcome.Task.OPEN,
                    TypedTruss.opening(original, language).with(fresh));
        }
        return EDITOR;
    }

    @GetMapping("/{truss}/edit")
    String edit(
            Person person,
            @PathVariable String id,
            @PathVariable String truss,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        ListedTruss stored = trusses.require(enter(person, id, model), truss);
        model.addAttribute("truss", stored);
        TrussForm form = TypedTruss.opening(trusses.content(stored), Language.of(locale));
        pages.answer(request, response, locale, model)
                .show(TrussOutcome.Task.OPEN, form.with(Map.of("version", Integer.toString(stored.version()))));
        return EDITOR;
    }

    /** Answers the buttons that store nothing. */
    @PostMapping({"/new", "/{truss}/edit"})
    String work(
            Person person,
            @PathVariable String id,
            @PathVariable(required = false) @Nullable String truss,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        Project project = enter(person, id, model);
        model.addAttribute("truss", truss == null ? null : trusses.require(project, truss));
        pages.answer(request, response, locale, model).showAsAsked();
        return EDITOR;
    }

    @SentOnce
    @PostMapping({"", "/{truss}"})
    String save(
            Person person,
            @PathVariable String id,
            @PathVariable(required = false) @Nullable String truss,
            @RequestParam int version,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Project project = enter(person, id, model);
        ListedTruss stored = truss == null ? null : trusses.require(project, truss);
        model.addAttribute("truss", stored);
        TrussPages.Answer answer = pages.answer(request, response, locale, model);
        try {
            PreparedTruss prepared = answer.useOrShow(TypedTruss::prepare);
            if (prepared == null) {
                boolean busy = model.containsAttribute("busy");
                Forms.refuse(
                        busy ? HttpStatus.TOO_MANY_REQUESTS : HttpStatus.UNPROCESSABLE_CONTENT,
                        busy ? "design.busy" : "truss.project.unsaved",
                        model,
                        response);
                return EDITOR;
            }
            ListedTruss saved = stored == null
                    ? edits.add(project, person, prepared)
                    : edits.update(project, person, stored, version, prepared);
            return Forms.done(redirect, saved.address(), "truss.project.saved", saved.mark());
        } catch (InvalidInputException invalid) {
            answer.show(TrussOutcome.Task.CHECK, answer.form());
            Forms.reject(invalid.errors(), model, response);
        } catch (RefusedException refusal) {
            TrussForm form = answer.form();
            if (truss != null && refusal.getStatusCode().isSameCodeAs(HttpStatus.CONFLICT)) {
                ListedTruss theirs = trusses.require(project, truss);
                showConflict(theirs, version, Language.of(locale), model);
                form = form.with(Map.of("version", Integer.toString(theirs.version())));
            }
            answer.show(TrussOutcome.Task.CHECK, form);
            Forms.refuse(refusal, model, response);
        }
        return EDITOR;
    }

    private void showConflict(ListedTruss theirs, int versionSeen, Language language, Model model) {
        TrussVersion latest = trusses.version(theirs, theirs.version());
        model.addAttribute("conflict", latest)
                .addAttribute(
                        "changes",
                        TrussChanges.between(
                                trusses.version(theirs, versionSeen).content(), latest.content(), language));
    }

    private Project enter(Person person, String id, Model model) {
        Project project = projects.require(person, id, Role.ENGINEER);
        model.addAttribute("project", project);
        return project;
    }
}
