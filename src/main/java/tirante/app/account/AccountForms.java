package tirante.app.account;

import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.text.Typography;

/**
 * The account forms and their rules. A controller takes one as a {@code @Valid} parameter, and the services trust what
 * it passes on. Each constructor tidies the text before it is checked, and takes a field that was not sent as empty.
 */
public final class AccountForms {
    private static final int LONGEST_NAME = 120;
    private static final String NAME_MISSING = "account.error.name-missing";
    private static final String TOO_LONG = "account.error.too-long";

    private AccountForms() {}

    /** The name of a person or a team. */
    public record NameForm(
            @NotEmpty(message = NAME_MISSING) @Size(max = LONGEST_NAME, message = TOO_LONG)
            String name) {
        public NameForm(@Nullable String name) {
            this.name = oneLine(name);
        }
    }

    /** The name of a token or an invitation, which is only a reminder and may be empty. */
    public record OptionalNameForm(
            @Size(max = LONGEST_NAME, message = TOO_LONG) String name) {
        public OptionalNameForm(@Nullable String name) {
            this.name = oneLine(name);
        }
    }

    /** A changed or reset password. */
    public record PasswordForm(@NewPassword String password) {
        public PasswordForm(@Nullable String password) {
            this.password = Objects.requireNonNullElse(password, "");
        }

        @Override
        public String toString() {
            return "PasswordForm";
        }
    }

    /** What someone types to get an account. */
    public record SignUpForm(
            @NotEmpty(message = NAME_MISSING) @Size(max = LONGEST_NAME, message = TOO_LONG)
            String name,

            @Size(max = 254, message = TOO_LONG)
            @Pattern(regexp = "[^@\\p{Z}\\p{C}<>]+@[^@\\p{Z}\\p{C}<>]+", message = "account.error.email")
            @UnusedEmail
            String email,

            @NewPassword String password) {
        public SignUpForm(@Nullable String name, @Nullable String email, @Nullable String password) {
            this.name = oneLine(name);
            this.email = People.canonicalEmail(oneLine(email));
            this.password = Objects.requireNonNullElse(password, "");
        }

        @Override
        public String toString() {
            return "SignUpForm of " + email;
        }
    }

    private static String oneLine(@Nullable String typed) {
        return typed == null ? "" : Typography.oneLine(typed);
    }
}
