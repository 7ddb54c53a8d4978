package tirante.app.web;

import jakarta.servlet.http.HttpServletResponse;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintViolation;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.engine.HibernateConstraintViolation;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.http.HttpStatus;
import org.springframework.ui.Model;
import org.springframework.validation.Errors;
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
    public static boolean rejected(Errors validation, Model model, HttpServletResponse response) {
        if (validation.hasErrors()) {
            reject(errorsOf(validation), model, response);
        }
        return validation.hasErrors();
    }

    /** Throws {@link InvalidInputException} if a validated record breaks a constraint. */
    public static void requireValid(Errors validation) {
        InvalidInputException.throwIfAny(errorsOf(validation));
    }

    /** Reports a message from a constraint of our own, and returns false for its {@code isValid} to return. */
    public static boolean violation(ConstraintValidatorContext context, String key, Object... arguments) {
        context.disableDefaultConstraintViolation();
        context.unwrap(HibernateConstraintValidatorContext.class)
                .withDynamicPayload(Message.of(key, arguments))
                .buildConstraintViolationWithTemplate(key)
                .addConstraintViolation();
        return false;
    }

    /** Puts the reason in the model as {@code refusal}, and answers with the refusal's status and headers. */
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

    /**
     * Returns one error for each wrong field, in the order of the record's components. Bean Validation reports them in
     * no fixed order, so where a field breaks several constraints, its {@code @Size} is chosen.
     */
    private static List<FieldError> errorsOf(Errors validation) {
        Map<String, ConstraintViolation<?>> byField = new HashMap<>();
        for (var error : validation.getFieldErrors()) {
            if (error.isBindingFailure()) {
                throw new RefusedException(HttpStatus.BAD_REQUEST, "problem.400.detail");
            }
            if (!byField.containsKey(error.getField()) || "Size".equals(error.getCode())) {
                byField.put(error.getField(), error.unwrap(ConstraintViolation.class));
            }
        }
        return byField.values().stream()
                .sorted(Comparator.comparingInt(Forms::positionOf))
                .map(violation -> new FieldError(violation.getPropertyPath().toString(), messageOf(violation)))
                .toList();
    }

    private static int positionOf(ConstraintViolation<?> violation) {
        return Arrays.stream(violation.getRootBeanClass().getRecordComponents())
                .map(RecordComponent::getName)
                .toList()
                .indexOf(violation.getPropertyPath().toString());
    }

    /** A constraint's {@code message} is a key of our bundles, and its {@code max}, if any, is the argument. */
    private static Message messageOf(ConstraintViolation<?> violation) {
        if (violation instanceof HibernateConstraintViolation<?> ours
                && ours.getDynamicPayload(Object.class) instanceof Message message) {
            return message;
        }
        Object max = violation.getConstraintDescriptor().getAttributes().get("max");
        return max == null ? Message.of(violation.getMessage()) : Message.of(violation.getMessage(), max);
    }
}
