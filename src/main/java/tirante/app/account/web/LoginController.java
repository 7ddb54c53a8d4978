package tirante.app.account.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.Valid;
import java.util.Objects;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.view.RedirectView;
import tirante.app.account.AccountForms.SignUpForm;
import tirante.app.account.Person;
import tirante.app.account.access.Passwords;
import tirante.app.account.access.SignUps;
import tirante.app.account.security.CarriedForm;
import tirante.app.account.security.Logins;
import tirante.app.account.security.ReturnAddresses;
import tirante.app.web.Forms;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;

/** The login and sign-up pages, either of which may carry a form that was sent without a login. */
@Controller
class LoginController {
    private final Passwords passwords;
    private final SignUps signUps;
    private final Logins logins;

    LoginController(Passwords passwords, SignUps signUps, Logins logins) {
        this.passwords = passwords;
        this.signUps = signUps;
        this.logins = logins;
    }

    @ModelAttribute
    void addLoginOptions(@RequestParam(name = CarriedForm.NAME, defaultValue = "") String carried, Model model) {
        model.addAttribute("signUpIsOpen", signUps.isOpen());
        CarriedForm.unpack(carried).ifPresent(form -> model.addAttribute(CarriedForm.NAME, form));
    }

    @GetMapping("/login")
    Object loginPage(Optional<Person> person, HttpServletRequest request, Model model) {
        // Anyone can put a form in a link, so a form that arrives by GET is dropped.
        model.asMap().remove(CarriedForm.NAME);
        return person.isPresent() ? afterLogin(request, model) : "account/login";
    }

    @PostMapping("/login")
    Object logIn(
            @RequestParam(defaultValue = "") String email,
            @RequestParam(defaultValue = "") String password,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        try {
            logins.start(passwords.verify(email, password, request.getRemoteAddr()), request);
            return afterLogin(request, model);
        } catch (RefusedException refusal) {
            Forms.refuse(refusal, model, response);
            return "account/login";
        }
    }

    /** Receives a filled form that the security chain had to stop, and offers a login or a second try. */
    @PostMapping("/login/resume")
    String resume(@RequestAttribute(CarriedForm.NAME) CarriedForm form, Optional<Person> person, Model model) {
        model.addAttribute(CarriedForm.NAME, form);
        return person.isPresent() ? "account/resume" : "account/login";
    }

    @GetMapping("/signup")
    Object signUpPage(Optional<Person> person, HttpServletRequest request, Model model) {
        model.asMap().remove(CarriedForm.NAME);
        return person.isPresent() ? afterLogin(request, model) : "account/signup";
    }

    @PostMapping(path = "/signup", params = "!password")
    String signUpPageWithCarriedForm() {
        return "account/signup";
    }

    @PostMapping(path = "/signup", params = "password")
    Object signUp(
            @Valid SignUpForm form,
            BindingResult validation,
            HttpServletRequest request,
            HttpServletResponse response,
            Model model) {
        signUps.requireOpen();
        try {
            Forms.requireValid(validation);
            logins.start(signUps.signUp(form, request.getRemoteAddr()), request);
            return afterLogin(request, model);
        } catch (InvalidInputException invalid) {
            Forms.reject(invalid.errors(), model, response);
        } catch (RefusedException refusal) {

            Forms.refuse(refusal, model, response);
        }
        return "account/signup";
    }

    private static Object afterLogin(HttpServletRequest request, Model model) {
        if (model.containsAttribute(CarriedForm.NAME)) {
            return "account/resume";
        }
        RedirectView redirect = new RedirectView(
                ReturnAddresses.localOrHome(Objects.requireNonNullElse(request.getParameter("next"), "")));
        redirect.setExposeModelAttributes(false);
        return redirect;
    }
}
