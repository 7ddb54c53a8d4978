package tirante.app.account;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Requires an email that has no account yet. The table's unique index still decides between two racing sign-ups. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = UnusedEmail.Rule.class)
@interface UnusedEmail {
    String message() default "account.error.email-taken";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    /** Checks the constraint. */
    record Rule(PersonRows people) implements ConstraintValidator<UnusedEmail, String> {
        @Override
        public boolean isValid(String email, ConstraintValidatorContext context) {
            return !people.existsByEmail(email);
        }
    }
}
