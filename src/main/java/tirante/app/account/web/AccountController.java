package tirante.app.account.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.List;
import java.util.UUID;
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
import tirante.app.account.AccountForms.NameForm;
import tirante.app.account.AccountForms.OptionalNameForm;
import tirante.app.account.AccountForms.PasswordForm;
import tirante.app.account.People;
import tirante.app.account.Person;
import tirante.app.account.VerifiedLogin;
import tirante.app.account.access.ApiTokens;
import tirante.app.account.access.Passwords;
import tirante.app.account.security.Logins;
import tirante.app.storage.SentOnce;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

/** The pages where people change their own name, password and API tokens. */
@Controller
@RequestMapping("/account")
class AccountController {
    private static final String TOKENS = "/account/tokens";

    private final People people;
    private final Passwords passwords;
    private final ApiTokens tokens;
    private final Logins logins;

    AccountController(People people, Passwords passwords, ApiTokens tokens, Logins logins) {
        this.people = people;
        this.passwords = passwords;
        this.tokens = tokens;
        this.logins = logins;
    }

    @GetMapping
    String profile() {
        return "account/profile";
    }

    @PostMapping(params = "name")
    String rename(
            Person person,
            @Valid NameForm form,
            BindingResult validation,
            HttpServletResponse response,
            Model model,
            RedirectAttributes redirect) {
        if (Forms.rejected(validation, model, response)) {
            return profile();
        }
        people.rename(person, form.name());
        return Forms.done(redirect, "/account", "account.saved");
    }

    @GetMapping("/password")
    String passwordPage() {
        return "account/password";
    }

    @PostMapping("/password")
    String changePassword(
            Person person,
            @RequestParam(defaultValue = "") String currentPassword,
            @Valid PasswordForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model,
            RedirectAttributes redirect) {
        try {
            VerifiedLogin current = passwords.verify(person.email(), currentPassword, request.getRemoteAddr());
            Forms.requireValid(validation);
            logins.start(passwords.change(current, form.password()), request);
            return Forms.done(redirect, "/account/password", "account.password.changed");
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
        } catch (RefusedException refusal) {
            if (refusal.getStatusCode() == HttpStatus.UNAUTHORIZED) {
                Forms.reject(List.of(FieldError.of("currentPassword", "account.password.wrong")), model, response);
            } else {
                Forms.refuse(refusal, model, response);
            }
        }
        return passwordPage();
    }

    @GetMapping("/tokens")
    String tokens(Person person, HttpServletRequest request, HttpServletResponse response, Model model) {
        ShownOnce.take(request, response).ifPresent(secret -> model.addAttribute("secret", secret));
        model.addAttribute("tokens", tokens.of(person));
        return "account/tokens";
    }

    @SentOnce
    @PostMapping("/tokens")
    String issueToken(
            Person person,
            @Valid OptionalNameForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        if (Forms.rejected(validation, model, response)) {
            return tokens(person, request, response, model);
        }
        String token = tokens.issue(logins.current(request).orElseThrow(), form.name());
        return ShownOnce.redirect(token, TOKENS, request, response);
    }

    @SentOnce
    @PostMapping("/tokens/{token}/revoke")
    String revokeToken(Person person, @PathVariable UUID token, RedirectAttributes redirect) {
        tokens.revoke(person, token);
        return Forms.done(redirect, TOKENS, "account.tokens.revoked");
    }
}
