package tirante.app.project.review;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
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
import tirante.app.account.team.Teams;
import tirante.app.project.Project;
import tirante.app.project.Projects;
import tirante.app.storage.Paging;
import tirante.app.storage.SentOnce;
import tirante.app.storage.Uuids;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;

@Controller
@RequestMapping("/projects/{id}/review")
class ReviewController {
    private static final int PAGE_SIZE = 50;

    private final Projects projects;
    private final Teams teams;
    private final Reviews reviews;

    ReviewController(Projects projects, Teams teams, Reviews reviews) {
        this.projects = projects;
        this.teams = teams;
        this.reviews = reviews;
    }

    @GetMapping
    String show(Person person, @PathVariable String id, @RequestParam(defaultValue = "0") int page, Model model) {
        Project project = projects.require(person, id, Role.VIEWER);
        Paging paging = Paging.nearest(page, PAGE_SIZE, reviews.count(project));
        boolean alone = teams.colleagues(project.team()).stream()
                .noneMatch(colleague -> !colleague.id().equals(person.id())
                        && !colleague.disabled()
                        && colleague.role().includes(Role.ENGINEER));
        model.addAttribute("project", project)
                .addAttribute("person", person)
                .addAttribute("review", reviews.status(project))
                .addAttribute("alone", alone)
                .addAttribute("mayInvite", project.team().allows(Role.OWNER))
                .addAttribute("paging", paging)
                .addAttribute("entries", reviews.page(project, paging, true));
        return "review/review";
    }

    @SentOnce
    @PostMapping
    String take(
            Person person,
            @PathVariable String id,
            @Valid ReviewForm form,
            BindingResult validation,
            Model model,
            HttpServletResponse response,
            RedirectAttributes redirect) {
        Project project = projects.require(person, id, Role.ENGINEER);
        Reviews.Step step = form.step();
        try {
            Forms.requireValid(validation);
            reviews.take(project, person, step);
            String address = form.member().isEmpty()
                    ? project.address() + "/review"
                    : project.addressOf(Uuids.parse(form.member()));
            return Forms.done(redirect, address, "review.done." + step.kind().key());
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
        } catch (RefusedException refusal) {
            Forms.refuse(refusal, model, response);
        }
        model.addAttribute("text", form.text()).addAttribute("commented", form.member());
        return show(person, id, 0, model);
    }
}
