package tirante.app.account;

import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.nio.charset.StandardCharsets;

/** Requires a password that is long enough, and that bcrypt can read whole. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = NewPassword.Rule.class)
public @interface NewPassword {
    int LEAST_CHARACTERS = 8;

    /** bcrypt ignores whatever follows this many bytes. */
    int MOST_BYTES = 72;

    /** This and {@link #max} only carry the fixed limits to the messages. */
    int min() default LEAST_CHARACTERS;

    int max() default MOST_BYTES;

    String message() default "account.error.password-short";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    /** Checks the constraint. */
    final class Rule implements ConstraintValidator<NewPassword, String> {
        public static boolean fitsHash(String password) {
            return password.getBytes(StandardCharsets.UTF_8).length <= MOST_BYTES;
        }

        @Override
        public boolean isValid(String password, ConstraintValidatorContext context) {
            if (password.isBlank() || password.codePointCount(0, password.length()) < LEAST_CHARACTERS) {
                return false;
            }
            context.disableDefaultConstraintViolation();
            context.buildConstraintViolationWithTemplate("account.error.password-long")
                    .addConstraintViolation();
            return fitsHash(password);
        }
    }
}
