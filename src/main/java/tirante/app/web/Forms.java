package tirante.app.web;

import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.validation.ObjectError;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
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

    /** Rejects a {@code @Valid} record if it breaks a constraint, and returns whether it did. */
    public static boolean rejected(BindingResult validation, Model model, HttpServletResponse response) {
        if (validation.hasErrors()) {
            reject(errorsOf(validation), model, response);
        }
        return validation.hasErrors();
    }

    /** Throws {@link InvalidInputException} if a validated record breaks a constraint. */
    public static void requireValid(BindingResult validation) {
        InvalidInputException.throwIfAny(errorsOf(validation));
    }

    /** Puts the reason in the model as {@code refusal}, and answers with the refusal's status and headers. */
    public static void refuse(RefusedException refusal, Model model, HttpServletResponse response) {
        response.setStatus(refusal.getStatusCode().value());
        refusal.addHeadersTo(response);
        model.addAttribute("refusal", refusal.explanation());
    }

    /** Does the same for a refusal that the handler itself decides on. */
    public static void refuse(HttpStatus status, String key, Model model, HttpServletResponse response) {
        refuse(new RefusedException(status, key), model, response);
    }

    /** Redirects to {@code address}, whose page shows the message of {@code key} on top. */
    public static String done(RedirectAttributes redirect, String address, String key, Object... arguments) {
        redirect.addFlashAttribute(
                NoticeCookie.NOTICE, Message.of(key, arguments).in(Language.of(LocaleContextHolder.getLocale())));
        return "redirect:" + address;
    }

    /**
     * Returns one error for each wrong field, in the order of the record's components. Bean Validation reports them in
     * no fixed order, so where a field breaks several constraints, its {@code @Size} is chosen.
     */
    public static List<FieldError> errorsOf(BindingResult validation) {
        Object form = validation.getTarget();
        if (form == null || validation.getFieldErrors().stream().anyMatch(error -> error.isBindingFailure())) {
            throw new RefusedException(HttpStatus.BAD_REQUEST, "problem.400.detail");
        }
        return Arrays.stream(form.getClass().getRecordComponents())
                .flatMap(field -> validation.getFieldErrors(field.getName()).stream()
                        .min(Comparator.comparing(error -> !"Size".equals(error.getCode())))
                        .stream())
                .map(error -> new FieldError(error.getField(), messageOf(error)))
                .toList();
    }

    /** Reads a constraint's message as a bundle key, in which {0} is the constraint's max and {1} its min. */
    private static Message messageOf(ObjectError error) {
        Object[] limits = Arrays.stream(Objects.requireNonNull(error.getArguments()))
                .filter(Integer.class::isInstance)
                .toArray();
        return Message.of(Objects.requireNonNull(error.getDefaultMessage()), limits);
    }
}
