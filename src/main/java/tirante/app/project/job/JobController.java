package tirante.app.project.job;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.engine.text.Language;

@Controller
class JobController {
    private final Projects projects;
    private final Jobs jobs;

    JobController(Projects projects, Jobs jobs) {
        this.projects = projects;
        this.jobs = jobs;
    }

    @GetMapping("/projects/{id}/jobs/{job}")
    String show(
            Person person,
            @PathVariable String id,
            @PathVariable String job,
            Locale locale,
            Model model,
            HttpServletResponse response) {
        Project project = projects.require(person, id, Role.VIEWER);
        Job found = jobs.require(project, job, Language.of(locale));
        if (found.outcome() != null) {
            return "redirect:" + found.outcome();
        }
        if (found.failure().isEmpty()) {
            response.setHeader("Refresh", "1");
        }
        model.addAttribute("project", project).addAttribute("job", found);
        return "project/job";
    }
}
