package tirante.app.account.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.AccountForms.PasswordForm;
import tirante.app.account.AccountForms.SignUpForm;
import tirante.app.account.Person;
import tirante.app.account.access.FirstAdministrator;
import tirante.app.account.access.Invitations;
import tirante.app.account.access.Invitations.Invitation;
import tirante.app.account.access.Passwords;
import tirante.app.account.security.Logins;
import tirante.app.account.team.Team;
import tirante.app.account.team.Teams;
import tirante.app.web.Forms;
import tirante.engine.text.InvalidInputException;

/** The pages that one-time links lead to. Opening a link does not use it up, since chat programs preview links. */
@Controller
class LinkController {
    private final Invitations invitations;
    private final FirstAdministrator firstAdministrator;
    private final Passwords passwords;
    private final Teams teams;
    private final Logins logins;

    LinkController(
            Invitations invitations,
            FirstAdministrator firstAdministrator,
            Passwords passwords,
            Teams teams,
            Logins logins) {
        this.invitations = invitations;
        this.firstAdministrator = firstAdministrator;
        this.passwords = passwords;
        this.teams = teams;
        this.logins = logins;
    }

    @GetMapping("/invitations/{secret}")
    String invitation(@PathVariable String secret, Optional<Person> person, Model model) {
        Invitation invitation = invitations.find(secret);
        Team team = invitation.team();
        model.addAttribute("invitation", invitation);
        model.addAttribute(
                "alreadyIn",
                person.filter(known ->
                                team == null || teams.find(known, team.id()).isPresent())
                        .isPresent());
        return "account/invitation";
    }

    @PostMapping("/invitations/{secret}")
    String accept(
            @PathVariable String secret,
            Optional<Person> person,
            @Valid SignUpForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model,
            RedirectAttributes redirect) {
        Team team = invitations.find(secret).team();
        try {
            if (person.isPresent()) {
                invitations.accept(secret, person.get());
            } else {
                Forms.requireValid(validation);
                logins.start(invitations.acceptWithNewAccount(secret, form), request);
            }
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
            return invitation(secret, person, model);
        }
        return team == null
                ? "redirect:/projects"
                : Forms.done(redirect, "/projects", "account.invitation.joined", team.name());
    }

    @GetMapping("/setup/{secret}")
    String setup(@PathVariable String secret) {
        firstAdministrator.requireLink(secret);
        return "account/setup";
    }

    @PostMapping("/setup/{secret}")
    String becomeAdministrator(
            @PathVariable String secret,
            Optional<Person> person,
            @Valid SignUpForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model,
            RedirectAttributes redirect) {
        try {
            if (person.isPresent()) {
                firstAdministrator.promote(secret, person.get());
            } else {
                Forms.requireValid(validation);
                logins.start(firstAdministrator.create(secret, form), request);
            }
            return Forms.done(redirect, "/admin", "account.setup.done");
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
            return setup(secret);
        }
    }

    @GetMapping("/reset/{secret}")
    String resetPage(@PathVariable String secret, Model model) {
        model.addAttribute("holder", passwords.personToReset(secret));
        return "account/reset";
    }

    @PostMapping("/reset/{secret}")
    String reset(
            @PathVariable String secret,
            @Valid PasswordForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model,
            RedirectAttributes redirect) {
        if (Forms.rejected(validation, model, response)) {
            return resetPage(secret, model);
        }
        logins.start(passwords.reset(secret, form.password()), request);
        return Forms.done(redirect, "/projects", "account.password.changed");
    }
}
