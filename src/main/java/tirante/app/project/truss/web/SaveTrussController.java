package tirante.app.project.truss.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.project.truss.ListedTruss;
import tirante.app.project.truss.PreparedTruss;
import tirante.app.project.truss.TrussEdits;
import tirante.app.project.truss.Trusses;
import tirante.app.storage.SentOnce;
import tirante.app.truss.form.TrussForm;
import tirante.app.truss.page.TrussPages;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.report.truss.TrussVerdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.check.CheckedTruss;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Saves the truss of the public page into a project, or into a new one. Its form travels in hidden fields. */
@Controller
class SaveTrussController {
    private static final String CHOOSER = "truss/stored/save";

    private final Projects projects;
    private final Trusses trusses;
    private final TrussEdits edits;
    private final TrussPages pages;
    private final TransactionTemplate transactions;

    SaveTrussController(
            Projects projects, Trusses trusses, TrussEdits edits, TrussPages pages, TransactionTemplate transactions) {
        this.projects = projects;
        this.trusses = trusses;
        this.edits = edits;
        this.pages = pages;
        this.transactions = transactions;
    }

    /** A login would lose the form, so a visitor logs in on another tab, which ends here. */
    @GetMapping("/truss/project")
    String afterLogin() {
        return CHOOSER;
    }

    @PostMapping("/truss/project")
    String choose(
            Optional<Person> person,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response) {
        TrussPages.Answer answer = pages.answer(request, response, locale, model);
        TrussVerdict verdict = answer.useOrShow(outcome -> {
            CheckedTruss checked = outcome.checked();
            return checked == null ? null : TrussVerdict.of(checked);
        });
        if (verdict == null) {
            return TrussPages.PAGE;
        }
        List<Project> open = person.stream()
                .flatMap(someone -> projects.of(someone).stream())
                .filter(project -> project.editable() && !project.deleted())
                .toList();
        TrussForm form = answer.form();
        if (form.text("quantity").isEmpty()) {
            String mark = open.isEmpty() ? Trusses.FIRST_MARK : trusses.nextMark(open.get(0));
            form = form.with(Map.of("mark", mark, "quantity", "1", "name", form.text("project")));
        }
        model.addAttribute("form", form).addAttribute("verdict", verdict).addAttribute("projects", open);
        return CHOOSER;
    }

    @SentOnce
    @PostMapping("/projects/trusses")
    String save(
            Person person,
            @RequestParam(defaultValue = "") String into,
            Locale locale,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Project project = into.isEmpty() ? null : projects.require(person, into, Role.ENGINEER);
        TrussPages.Answer answer = pages.answer(request, response, locale, model);
        try {
            PreparedTruss prepared = answer.useOrShow(TypedTruss::prepare);
            if (prepared == null) {
                return TrussPages.PAGE;
            }
            ListedTruss saved = project != null
                    ? edits.add(project, person, prepared)
                    : Objects.requireNonNull(transactions.execute(
                            status -> edits.add(newProject(person, answer.form()), person, prepared)));
            return Forms.done(redirect, saved.address(), "truss.project.saved", saved.mark());
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
        } catch (RefusedException refusal) {
            Forms.refuse(refusal, model, response);
        }
        return choose(Optional.of(person), locale, model, request, response);
    }

    /** The new project takes the title block that was typed for the truss's memo. */
    private Project newProject(Person person, TrussForm form) {
        ObjectNode details = JsonNodeFactory.instance.objectNode();
        List.of("name", "client", "site", "engineer", "crea", "art", "rules")
                .forEach(field -> details.put(field, form.text(field)));
        return projects.create(
                person, person.ownTeam(), ProjectDetails.named("").changedBy(details));
    }
}
