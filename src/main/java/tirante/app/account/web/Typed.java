package tirante.app.account.web;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Objects;
import java.util.function.UnaryOperator;
import tirante.app.account.access.SignUps.Application;
import tirante.app.account.security.CarriedForm;

/** The fields that the account forms are made of. A form sends those it has, and the rest read as empty. */
record Typed(String name, String email, String password, String currentPassword, String next, String carried) {
    static Typed in(HttpServletRequest request) {
        UnaryOperator<String> field = name -> Objects.requireNonNullElse(request.getParameter(name), "");
        return new Typed(
                field.apply("name"),
                field.apply("email"),
                field.apply("password"),
                field.apply("currentPassword"),
                field.apply("next"),
                field.apply(CarriedForm.NAME));
    }

    Application application() {
        return new Application(name, email, password);
    }

    @Override
    public String toString() {
        return "Form of " + email;
    }
}
