package tirante.app.web;

import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.ui.Model;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Ends a posted form, either by showing it again with its errors or by redirecting with a notice. */
public final class Forms {
    private Forms() {}

    /** Puts each field's first error in the model as {@code errors}, and answers 422 if there is any. */
    public static void reject(List<FieldError> errors, Model model, HttpServletResponse response) {
        model.addAttribute("errors", FieldError.byField(errors));
        if (!errors.isEmpty()) {
            response.setStatus(HttpStatus.UNPROCESSABLE_CONTENT.value());
        }
    }

    public static void refuse(RefusedException refusal, Model model, HttpServletResponse response) {
        response.setStatus(refusal.getStatusCode().value());
        refusal.getHeaders().toSingleValueMap().forEach(response::setHeader);
        model.addAttribute("refusal", refusal.explanation());
    }

    /** Redirects to {@code address}, whose page shows the message of {@code key} on top. */
    public static String done(RedirectAttributes redirect, String address, String key, Object... arguments) {
        redirect.addFlashAttribute(
                NoticeCookie.NOTICE, Message.of(key, arguments).in(Language.of(LocaleContextHolder.getLocale())));
        return "redirect:" + address;
    }
}
