package tirante.account.web;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ModelAttribute;

/** Gives this package's pages what was typed, so that a form shown again keeps it. */
@ControllerAdvice(basePackageClasses = TypedFields.class)
class TypedFields {
    @ModelAttribute(name = "typed", binding = false)
    Typed typed(HttpServletRequest request) {
        return Typed.in(request);
    }
}
