package tirante.project.page;

import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.ui.Model;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.text.FieldError;
import tirante.text.Language;
import tirante.text.Message;

/** Shows a form again with what is wrong in it. */
final class Forms {
    private Forms() {}

    /** Puts each field's first error in the model as {@code errors}, and answers 422 if there is any. */
    static void reject(List<FieldError> errors, Model model, HttpServletResponse response) {
        Map<String, Message> byField = new HashMap<>();
        errors.forEach(error -> byField.putIfAbsent(error.field(), error.message()));
        model.addAttribute("errors", byField);
        if (!errors.isEmpty()) {
            response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
        }
    }

    /** A line for the top of the page that the redirect leads to. */
    static void notify(RedirectAttributes redirect, Locale locale, String key, Object... arguments) {
        redirect.addFlashAttribute("notice", Message.of(key, arguments).in(Language.of(locale)));
    }
}
