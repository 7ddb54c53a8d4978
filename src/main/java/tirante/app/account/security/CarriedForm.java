package tirante.app.account.security;

import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A form that was sent without a login, on its way through the login page. It travels in a hidden field, so that a
 * stranger makes the server store nothing.
 *
 * @param action the local address that it was sent to
 */
public record CarriedForm(String action, List<Field> fields) {
    /** The name of the hidden field, and of the request attribute that hands a form to the login page. */
    public static final String NAME = "carried";

    /** One name and value, as posted. */
    public record Field(String name, String value) {}

    /** Captures what was posted, except for the CSRF token and any password. */
    static CarriedForm of(HttpServletRequest request) {
        List<Field> fields = new ArrayList<>();
        request.getParameterMap().forEach((name, values) -> {
            if (!name.equals("_csrf") && !name.toLowerCase(Locale.ROOT).contains("password")) {
                Arrays.stream(values).forEach(value -> fields.add(new Field(name, value)));
            }
        });
        // The query's parameters are among the fields, so the action leaves them out.
        return new CarriedForm(request.getRequestURI(), fields);
    }

    /** Reverses {@link #packed}. The result is empty for any other text, and for a form aimed at another host. */
    public static Optional<CarriedForm> unpack(String packed) {
        try {
            List<String> parts = Arrays.stream(packed.split("\\.", -1))
                    .map(part -> new String(Base64.getUrlDecoder().decode(part), StandardCharsets.UTF_8))
                    .toList();
            if (parts.size() % 2 == 0 || !ReturnAddresses.isLocal(parts.get(0))) {
                return Optional.empty();
            }
            List<Field> fields = new ArrayList<>();
            for (int i = 1; i < parts.size(); i += 2) {
                fields.add(new Field(parts.get(i), parts.get(i + 1)));
            }
            return Optional.of(new CarriedForm(parts.get(0), fields));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    public String packed() {
        return Stream.concat(
                        Stream.of(action), fields.stream().flatMap(field -> Stream.of(field.name(), field.value())))
                .map(part ->
                        Base64.getUrlEncoder().withoutPadding().encodeToString(part.getBytes(StandardCharsets.UTF_8)))
                .collect(Collectors.joining("."));
    }
}
