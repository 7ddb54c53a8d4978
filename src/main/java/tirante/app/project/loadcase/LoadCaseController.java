package tirante.app.project.loadcase;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.job.Jobs;
import tirante.app.storage.SentOnce;
import tirante.engine.member.load.Action;
import tirante.engine.text.Language;
import tirante.engine.text.TypedNumber;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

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
        Project project = projects.require(person, id, Role.VIEWER);
        List<LoadCases.Use> uses = cases.of(project);
        model.addAttribute("project", project)
                .addAttribute("uses", uses)
                .addAttribute(
                        "gammas",
                        uses.stream()
                                .map(use -> use.loadCase().gamma())
                                .map(gamma -> gamma == null ? "" : TypedNumber.write(gamma, Language.of(locale)))
                                .toList())
                .addAttribute("categories", Action.Category.values());
        return "project/load-cases";
    }

    @SentOnce
    @PostMapping
    String propose(Person person, @PathVariable String id, @RequestParam Map<String, String> form) {
        Project project = projects.require(person, id, Role.ENGINEER);
        return "redirect:"
                + jobs.start(
                        project,
                        person,
                        "project.batch.checking",
                        progress -> batches.propose(
                                        project,
                                        person,
                                        Batch.Kind.LOAD_CASE,
                                        cases.changing(project, form.getOrDefault("case", ""), fields(form), progress),
                                        progress)
                                .address());
    }

    private static ObjectNode fields(Map<String, String> form) {
        String gamma = form.getOrDefault("gamma", "").strip();
        String group = form.getOrDefault("group", "").strip();
        return JsonNodeFactory.instance
                .objectNode()
                .put("name", form.get("name"))
                .put("category", form.get("category"))
                .put(
                        "gamma",
                        gamma.isEmpty() ? null : Double.valueOf(TypedNumber.parse(gamma, TypedUnit.NONE, "gamma")))
                .put("group", group.isEmpty() ? null : group);
    }
}
