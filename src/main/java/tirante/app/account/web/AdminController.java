package tirante.app.account.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.app.account.AccountForms.OptionalNameForm;
import tirante.app.account.Person;
import tirante.app.account.access.Administration;
import tirante.app.account.access.Invitations;
import tirante.app.account.access.SignUps;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;

/** The pages where an administrator manages accounts and invitations. */
@Controller
@RequestMapping("/admin")
class AdminController {
    private static final String INVITATIONS = "/admin/invitations";

    private final Administration administration;
    private final Invitations invitations;
    private final SignUps signUps;

    AdminController(Administration administration, Invitations invitations, SignUps signUps) {
        this.administration = administration;
        this.invitations = invitations;
        this.signUps = signUps;
    }

    @GetMapping
    String people(@RequestParam(defaultValue = "") String q, @RequestParam(defaultValue = "0") int page, Model model) {
        model.addAttribute("q", q);
        model.addAttribute("accounts", administration.search(q, page));
        return "account/admin-people";
    }

    @GetMapping("/people/{id}")
    String person(@PathVariable UUID id, HttpServletRequest request, HttpServletResponse response, Model model) {
        model.addAttribute("account", administration.account(id));
        ShownOnce.offerLink("/reset/", model, request, response);
        return "account/admin-person";
    }

    @PostMapping("/people/{id}/roles")
    String grant(
            Person by,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "false") boolean instructor,
            @RequestParam(defaultValue = "false") boolean administrator,
            RedirectAttributes redirect) {
        administration.grant(by, id, instructor, administrator);
        return Forms.done(redirect, address(id), "account.saved");
    }

    @PostMapping("/people/{id}/disable")
    String disable(Person by, @PathVariable UUID id, RedirectAttributes redirect) {
        administration.disable(by, id);
        return Forms.done(redirect, address(id), "account.admin.disable.done");
    }

    @PostMapping("/people/{id}/enable")
    String enable(@PathVariable UUID id, RedirectAttributes redirect) {
        administration.enable(id);
        return Forms.done(redirect, address(id), "account.admin.enable.done");
    }

    @SentOnce
    @PostMapping("/people/{id}/reset-link")
    String resetLink(Person by, @PathVariable UUID id, HttpServletRequest request, HttpServletResponse response) {
        return ShownOnce.redirect(administration.resetLink(by, id), address(id), request, response);
    }

    @GetMapping("/invitations")
    String invitations(HttpServletRequest request, HttpServletResponse response, Model model) {
        model.addAttribute("invitations", invitations.pending(null));
        model.addAttribute("signUpIsOpen", signUps.isOpen());
        ShownOnce.offerLink("/invitations/", model, request, response);
        return "account/admin-invitations";
    }

    @SentOnce
    @PostMapping("/invitations")
    String invite(
            Person by,
            @Valid OptionalNameForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        if (Forms.rejected(validation, model, response)) {
            return invitations(request, response, model);
        }
        return ShownOnce.redirect(invitations.toSignUp(by, form.name()), INVITATIONS, request, response);
    }

    @SentOnce
    @PostMapping("/invitations/{invitation}/withdraw")
    String withdraw(@PathVariable UUID invitation, RedirectAttributes redirect) {
        invitations.withdraw(null, invitation);
        return Forms.done(redirect, INVITATIONS, "account.invitations.withdrawn");
    }

    private static String address(UUID person) {
        return "/admin/people/" + person;
    }
}
