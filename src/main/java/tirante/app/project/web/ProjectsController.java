package tirante.app.project.web;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.io.IOException;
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
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.project.member.Overviews;
import tirante.app.project.recheck.VerdictChanges;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;

/** The pages that list, create, describe and delete projects. */
@Controller
@RequestMapping("/projects")
class ProjectsController {
    private static final String DETAILS = "project/details";

    private final Projects projects;
    private final Overviews overviews;
    private final SampleProject sample;
    private final VerdictChanges verdictChanges;

    ProjectsController(Projects projects, Overviews overviews, SampleProject sample, VerdictChanges verdictChanges) {
        this.projects = projects;
        this.overviews = overviews;
        this.sample = sample;
        this.verdictChanges = verdictChanges;
    }

    @GetMapping
    String list(Person person, Model model) {
        List<Project> all = projects.of(person);
        List<Project> live = all.stream().filter(project -> !project.deleted()).toList();
        model.addAttribute("projects", live)
                .addAttribute("counts", overviews.counts(live))
                .addAttribute("warned", overviews.warned(live))
                .addAttribute("unread", verdictChanges.unread(live))
                .addAttribute(
                        "deleted",
                        all.stream()
                                .filter(project -> project.deleted() && project.editable())
                                .toList());
        return "project/projects";
    }

    @GetMapping("/new")
    String blank(Person person, Model model) {
        model.addAttribute("typed", ProjectDetails.named("").values())
                .addAttribute("teams", projects.teamsToWriteIn(person));
        return DETAILS;
    }

    @SentOnce
    @PostMapping
    String create(
            Person person,
            @Valid ProjectForm form,
            BindingResult validation,
            @RequestParam(required = false) @Nullable String team,
            Model model,
            HttpServletResponse response) {
        try {
            Forms.requireValid(validation);
            ProjectDetails details = form.applyTo(ProjectDetails.named(""));
            return "redirect:"
                    + projects.create(person, Projects.teamOrOwn(person, team), details)
                            .address();
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
            model.addAttribute("typed", form.typed())
                    .addAttribute("team", team)
                    .addAttribute("teams", projects.teamsToWriteIn(person));
            return DETAILS;
        }
    }

    @SentOnce
    @PostMapping("/sample")
    String createSample(Person person, Locale locale) throws IOException {
        return "redirect:" + sample.create(person, Language.of(locale)).address();
    }

    @GetMapping("/{id}/details")
    String details(Person person, @PathVariable String id, Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        return form(project, project.details().values(), project.version(), model);
    }

    @SentOnce
    @PostMapping("/{id}/details")
    String updateDetails(
            Person person,
            @PathVariable String id,
            @RequestParam int version,
            @Valid ProjectForm form,
            BindingResult validation,
            Locale locale,
            Model model,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        ProjectDetails details;
        try {
            Forms.requireValid(validation);
            details = form.applyTo(project.details());
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
            return form(project, form.typed(), version, model);
        }
        try {
            projects.updateDetails(project, version, details);
        } catch (RefusedException refusal) {
            if (!refusal.getStatusCode().isSameCodeAs(HttpStatus.CONFLICT)) {
                throw refusal;
            }
            Project theirs = projects.require(person, id, Role.ENGINEER);
            response.setStatus(HttpStatus.CONFLICT.value());
            model.addAttribute(
                    "conflict", Difference.between(theirs.details().values(), details.values(), Language.of(locale)));
            return form(theirs, form.typed(), theirs.version(), model);
        }
        return Forms.done(redirect, project.address(), "project.details.saved");
    }

    @PostMapping("/{id}/delete")
    String delete(Person person, @PathVariable String id, RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        projects.delete(project);
        return Forms.done(redirect, "/projects", "project.deleted", project.name());
    }

    @PostMapping("/{id}/restore")
    String restore(Person person, @PathVariable String id) {
        return "redirect:" + projects.restore(person, id).address();
    }

    private static String form(Project project, Map<String, String> typed, int version, Model model) {
        model.addAttribute("project", project).addAttribute("typed", typed).addAttribute("version", version);
        return DETAILS;
    }
}
