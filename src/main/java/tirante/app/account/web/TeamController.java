package tirante.app.account.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.AccountForms.NameForm;
import tirante.app.account.AccountForms.OptionalNameForm;
import tirante.app.account.Person;
import tirante.app.account.access.Invitations;
import tirante.app.account.team.Role;
import tirante.app.account.team.Team;
import tirante.app.account.team.Teams;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;
import tirante.engine.text.InvalidInputException;

/** The pages of teams, their people and their invitations. */
@Controller
@RequestMapping("/teams")
class TeamController {
    private final Teams teams;
    private final Invitations invitations;

    TeamController(Teams teams, Invitations invitations) {
        this.teams = teams;
        this.invitations = invitations;
    }

    @ModelAttribute("roles")
    List<Role> roles() {
        return List.of(Role.values());
    }

    @GetMapping
    String list(Person person, Model model) {
        model.addAttribute("teams", teams.of(person));
        return "account/teams";
    }

    @SentOnce
    @PostMapping
    String create(
            Person person,
            @Valid NameForm form,
            BindingResult validation,
            HttpServletResponse response,
            Model model,
            RedirectAttributes redirect) {
        try {
            teams.requireRoomForAnother(person);
            Forms.requireValid(validation);
            return Forms.done(
                    redirect, address(teams.create(person, form.name()).id()), "account.teams.created");
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
            return list(person, model);
        }
    }

    @GetMapping("/{id}")
    String show(Person person, @PathVariable UUID id, Model model) {
        Team team = teams.require(person, id, Role.VIEWER);
        model.addAttribute("team", team);
        model.addAttribute("owner", team.allows(Role.OWNER));
        model.addAttribute("colleagues", teams.colleagues(team));
        return "account/team";
    }

    @PostMapping("/{id}")
    String rename(
            Person person,
            @PathVariable UUID id,
            @Valid NameForm form,
            BindingResult validation,
            HttpServletResponse response,
            Model model,
            RedirectAttributes redirect) {
        teams.require(person, id, Role.OWNER);
        if (Forms.rejected(validation, model, response)) {
            return show(person, id, model);
        }
        teams.rename(person, id, form.name());
        return Forms.done(redirect, address(id), "account.saved");
    }

    @PostMapping("/{id}/people/{colleague}/role")
    String assign(
            Person person,
            @PathVariable UUID id,
            @PathVariable UUID colleague,
            @RequestParam Role role,
            RedirectAttributes redirect) {
        teams.assign(person, id, colleague, role);
        return Forms.done(redirect, address(id), "account.team.role-set");
    }

    @PostMapping("/{id}/people/{colleague}/remove")
    String remove(Person person, @PathVariable UUID id, @PathVariable UUID colleague, RedirectAttributes redirect) {
        teams.remove(person, id, colleague);
        return colleague.equals(person.id())
                ? Forms.done(redirect, "/teams", "account.team.left")
                : Forms.done(redirect, address(id), "account.team.removed");
    }

    @GetMapping("/{id}/invitations")
    String invitations(
            Person person,
            @PathVariable UUID id,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        model.addAttribute("team", teams.require(person, id, Role.OWNER));
        model.addAttribute("invitations", invitations.pending(id));
        ShownOnce.offerLink("/invitations/", model, request, response);
        return "account/team-invitations";
    }

    @SentOnce
    @PostMapping("/{id}/invitations")
    String invite(
            Person person,
            @PathVariable UUID id,
            @RequestParam Role role,
            @Valid OptionalNameForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        if (Forms.rejected(validation, model, response)) {
            model.addAttribute("chosenRole", role);
            return invitations(person, id, request, response, model);
        }
        String secret = invitations.toJoin(person, id, role, form.name());
        return ShownOnce.redirect(secret, address(id) + "/invitations", request, response);
    }

    @SentOnce
    @PostMapping("/{id}/invitations/{invitation}/withdraw")
    String withdraw(Person person, @PathVariable UUID id, @PathVariable UUID invitation, RedirectAttributes redirect) {
        teams.require(person, id, Role.OWNER);
        invitations.withdraw(id, invitation);
        return Forms.done(redirect, address(id) + "/invitations", "account.invitations.withdrawn");
    }

    private static String address(UUID team) {
        return "/teams/" + team;
    }
}
