package tirante.app.project.web;

import java.time.Instant;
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
import tirante.app.project.recheck.VerdictChanges;
import tirante.app.storage.Paging;
import tirante.app.storage.Sql;
import tirante.app.web.Forms;

/** The page of the verdicts that upgrades have changed. */
@Controller
@RequestMapping("/projects/{id}/verdict-changes")
class VerdictChangeController {

    private final Projects projects;
    private final VerdictChanges changes;

    VerdictChangeController(Projects projects, VerdictChanges changes) {
        this.projects = projects;
        this.changes = changes;
    }

    @GetMapping
    String list(Person person, @PathVariable String id, @RequestParam(defaultValue = "0") int page, Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        model.addAttribute("seen", Sql.now().toEpochMilli());
        Paging paging = Paging.nearest(page, MemberListController.PAGE_SIZE, changes.count(project));
        model.addAttribute("project", project)
                .addAttribute("paging", paging)
                .addAttribute("unread", changes.unread(project).orElse(null))
                .addAttribute("changes", changes.page(project, paging));
        return "project/verdict-changes";
    }

    @PostMapping("/read")
    String markRead(Person person, @PathVariable String id, @RequestParam long seen, RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        changes.markRead(
                project,
                person,
                Instant.ofEpochMilli(Math.max(0, Math.min(seen, Sql.now().toEpochMilli()))));
        return Forms.done(redirect, project.address(), "project.recheck.marked");
    }
}
