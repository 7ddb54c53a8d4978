package tirante.app.account;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Typography;

/** Checks the fields of one form, and reports all that is wrong with them at once. */
public final class AccountFields {
    private static final int LONGEST_NAME = 120;
    private static final int LONGEST_EMAIL = 254;
    private static final int SHORTEST_PASSWORD = 8;
    /** bcrypt reads no further. */
    private static final int MOST_PASSWORD_BYTES = 72;

    private static final Pattern EMAIL = Pattern.compile("[^@\\p{Z}\\p{C}<>]+@[^@\\p{Z}\\p{C}<>]+");

    private final List<FieldError> errors = new ArrayList<>();

    /** A name that is the only field of its form. */
    public static String validName(String typed) {
        AccountFields inputs = new AccountFields();
        String name = inputs.name(typed);
        inputs.throwIfWrong();
        return name;
    }

    /** Like a name, but it may be empty. */
    public static String validLabel(String typed) {
        return Typography.oneLine(typed).isEmpty() ? "" : validName(typed);
    }

    public static String canonicalEmail(String typed) {
        return Typography.oneLine(typed).toLowerCase(Locale.ROOT);
    }

    public static boolean fitsHash(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length <= MOST_PASSWORD_BYTES;
    }

    public String name(String typed) {
        String name = Typography.oneLine(typed);
        if (name.isEmpty()) {
            reject("name", "account.error.name-missing");
        } else if (name.length() > LONGEST_NAME) {
            reject("name", "account.error.too-long", LONGEST_NAME);
        }
        return name;
    }

    public String email(String typed) {
        String email = canonicalEmail(typed);
        if (email.length() > LONGEST_EMAIL) {
            reject("email", "account.error.too-long", LONGEST_EMAIL);
        } else if (!EMAIL.matcher(email).matches()) {
            reject("email", "account.error.email");
        }
        return email;
    }

    public void password(String password) {
        if (password.isBlank() || password.codePointCount(0, password.length()) < SHORTEST_PASSWORD) {
            reject("password", "account.error.password-short", SHORTEST_PASSWORD);
        } else if (!fitsHash(password)) {
            reject("password", "account.error.password-long", MOST_PASSWORD_BYTES);
        }
    }

    public void reject(String field, String key, Object... arguments) {
        errors.add(FieldError.of(field, key, arguments));
    }

    public void throwIfWrong() {
        InvalidInputException.throwIfAny(errors);
    }
}
