package tirante.app.project.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.Person;
import tirante.app.account.team.Role;
import tirante.app.editor.form.MemberForm;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.MemberEdits;
import tirante.app.project.member.Summary;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Saves a quick check, which arrives in the calculator's query, into a project or into a new one. */
@Controller
@RequestMapping("/projects/save")
class SaveController {
    private final Projects projects;
    private final MemberEdits edits;
    private final TransactionTemplate transactions;

    SaveController(Projects projects, MemberEdits edits, TransactionTemplate transactions) {
        this.projects = projects;
        this.edits = edits;
        this.transactions = transactions;
    }

    @GetMapping
    String form(Person person, HttpServletRequest request, Model model) {
        MemberForm form = MemberForm.of(request.getParameterMap());
        MemberForm.Checked checked = form.check();
        Calculation calculation = checked.calculation();
        model.addAttribute("query", form.query())
                .addAttribute("rejections", checked.errors())
                .addAttribute("summary", calculation == null ? null : Summary.of(calculation))
                .addAttribute("markAndQuantity", MarkAndQuantity.of(request))
                .addAttribute("chosen", request.getParameter("project"))
                .addAttribute("projectName", request.getParameter("name"))
                .addAttribute(
                        "projects",
                        projects.of(person).stream()
                                .filter(project -> project.editable() && !project.deleted())
                                .toList());
        return "project/save";
    }

    @SentOnce
    @PostMapping
    String save(
            Person person,
            @RequestParam(defaultValue = "") String project,
            @RequestParam(defaultValue = "") String name,
            Model model,
            HttpServletRequest request,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        try {
            CheckedMember content = MarkAndQuantity.of(request)
                    .applyTo(MemberForm.of(request.getParameterMap()).calculation());
            String address = project.isEmpty()
                    ? Objects.requireNonNull(
                            transactions.execute(status -> add(newProject(person, name), person, content)))
                    : add(projects.require(person, project, Role.ENGINEER), person, content);
            return Forms.done(redirect, address, "project.member.saved", content.mark());
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
            return form(person, request, model);
        }
    }

    private Project newProject(Person person, String name) {
        JsonNode typed = JsonNodeFactory.instance.objectNode().put("name", name);
        return projects.create(
                person, person.ownTeam(), ProjectDetails.named("").changedBy(typed));
    }

    private String add(Project project, Person person, CheckedMember content) {
        return project.addressOf(edits.add(project, person, content).id());
    }
}
