package tirante.app.project.loadcase;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.job.Jobs;
import tirante.app.project.member.Change;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;
import tirante.engine.member.load.Action;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tools.jackson.databind.JsonNode;

/** The page of a project's load cases. A change to one becomes a batch, which is previewed before it is applied. */
@Controller
@RequestMapping("/projects/{id}/load-cases")
class LoadCaseController {
    private final Projects projects;
    private final LoadCases cases;
    private final Batches batches;
    private final Jobs jobs;

    LoadCaseController(Projects projects, LoadCases cases, Batches batches, Jobs jobs) {
        this.projects = projects;
        this.cases = cases;
        this.batches = batches;
        this.jobs = jobs;
    }

    @GetMapping
    String list(Person person, @PathVariable String id, Locale locale, Model model) {
        return page(projects.require(person, id, Role.VIEWER), null, locale, model);
    }

    @SentOnce
    @PostMapping
    String propose(
            Person person,
            @PathVariable String id,
            @Valid LoadCaseForm form,
            BindingResult validation,
            Locale locale,
            Model model,
            HttpServletResponse response) {
        Project project = projects.require(person, id, Role.ENGINEER);
        JsonNode fields;
        try {
            Forms.requireValid(validation);
            fields = form.fields();
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
            return page(project, form, locale, model);
        }
        return "redirect:"
                + jobs.start(project, person, "project.batch.checking", progress -> {
                    List<Change> changes = cases.changing(project, form.stored(), fields, progress);
                    return batches.propose(project, person, Batch.Kind.LOAD_CASE, changes, progress)
                            .address();
                });
    }

    private String page(Project project, @Nullable LoadCaseForm rejected, Locale locale, Model model) {
        List<LoadCases.Use> uses = cases.of(project);
        model.addAttribute("project", project)
                .addAttribute("uses", uses)
                .addAttribute("rejected", rejected)
                .addAttribute(
                        "forms",
                        uses.stream()
                                .map(use -> rejected != null
                                                && rejected.stored()
                                                        .equals(use.loadCase().name())
                                        ? rejected
                                        : LoadCaseForm.of(use.loadCase(), Language.of(locale)))
                                .toList())
                .addAttribute("categories", Action.Category.values());
        return "project/load-cases";
    }
}
