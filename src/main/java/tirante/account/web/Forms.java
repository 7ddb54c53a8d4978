package tirante.account.web;

import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Collectors;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.ui.Model;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.text.FieldError;
import tirante.text.InvalidInputException;
import tirante.text.Language;
import tirante.text.Message;
import tirante.web.RefusedException;

/** The two ends of a form: shown again with its errors, or followed by a notice. */
final class Forms {
    private Forms() {}

    /** Hands the errors, by field, to the {@code field} fragment. */
    static void reject(InvalidInputException invalid, Model model, HttpServletResponse response) {
        response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
        model.addAttribute(
                "errors",
                invalid.errors().stream()
                        .collect(Collectors.toMap(FieldError::field, FieldError::message, (first, later) -> first)));
    }

    static void refuse(RefusedException refusal, Model model, HttpServletResponse response) {
        response.setStatus(refusal.getStatusCode().value());
        model.addAttribute("refusal", refusal.explanation());
    }

    static String done(RedirectAttributes redirect, String address, String key, Object... arguments) {
        redirect.addFlashAttribute(
                "notice", Message.of(key, arguments).in(Language.of(LocaleContextHolder.getLocale())));
        return "redirect:" + address;
    }
}
