package tirante.app.editor.form;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.springframework.http.HttpStatus;
import tirante.app.web.RefusedException;
import tirante.app.web.RequestBodies;
import tirante.engine.member.Limits;

/** The form in an address. A short one is readable; a long one is deflated into a single parameter. */
final class FormQuery {
    private static final String PACKED = "m";
    private static final String REPLACED = "replaced";
    /** Mail programs and proxies start to cut addresses at about 2,000 characters. */
    private static final int LONGEST_PLAIN = 1800;

    private FormQuery() {}

    /** Returns the form's fields among the parameters. The last value counts, and a plain one beats a packed one. */
    static Map<String, String> read(Map<String, String[]> parameters) {
        // Only the last is inflated: a short one can grow to the size of a whole document.
        String[] packed = parameters.getOrDefault(PACKED, new String[0]);
        Map<String, String> typed = packed.length == 0 ? new HashMap<>() : unpack(packed[packed.length - 1]);
        for (Map.Entry<String, String[]> parameter : parameters.entrySet()) {
            for (String value : parameter.getValue()) {
                typed.put(parameter.getKey(), value);
            }
        }
        return known(typed);
    }

    /** Returns the fields that {@link MemberForm#replaced()} wrote. */
    static Map<String, String> readReplaced(Map<String, String[]> parameters) {
        String[] sent = parameters.getOrDefault(REPLACED, new String[0]);
        Map<String, String> replaced = sent.length == 0 ? new HashMap<>() : decode(sent[0]);
        // No field of a list is ever fitted, and one that is put back unchecked could ask for any number of rows.
        replaced.keySet().removeIf(name -> !name.startsWith("section.") && !name.startsWith("connection."));
        return known(replaced);
    }

    private static Map<String, String> known(Map<String, String> typed) {
        typed.keySet().removeIf(name -> FormFields.named(name).isEmpty());
        if (typed.values().stream().mapToLong(String::length).sum() > Limits.DOCUMENT_BYTES) {
            throw RequestBodies.tooLarge(Limits.DOCUMENT_BYTES);
        }
        typed.replaceAll((name, text) -> text.replace("\r\n", "\n"));
        return typed;
    }

    /** Returns the fields themselves, or the one parameter that packs them. */
    static Map<String, String> shortened(Map<String, String> fields) {
        String query = encode(fields);
        return query.length() <= LONGEST_PLAIN ? fields : Map.of(PACKED, pack(query));
    }

    static String encode(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .map(field -> field.getKey() + "=" + encoded(field.getValue()))
                .collect(Collectors.joining("&"));
    }

    /** A space is %20, which means the same to every reader of an address. */
    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static String pack(String query) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(query.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    }

    private static Map<String, String> unpack(String packed) {
        try (InputStream in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getUrlDecoder().decode(packed)))) {
            byte[] query = in.readNBytes(Limits.DOCUMENT_BYTES + 1);
            if (query.length > Limits.DOCUMENT_BYTES) {
                throw RequestBodies.tooLarge(Limits.DOCUMENT_BYTES);
            }
            return decode(new String(query, StandardCharsets.UTF_8));
        } catch (IOException | IllegalArgumentException damaged) {
            throw damaged();
        }
    }

    private static Map<String, String> decode(String query) {
        Map<String, String> typed = new HashMap<>();
        try {
            for (String field : query.split("&", -1)) {
                String[] parts = field.split("=", 2);
                typed.put(parts[0], parts.length == 2 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "");
            }
        } catch (IllegalArgumentException malformed) {
            throw damaged();
        }
        return typed;
    }

    private static RefusedException damaged() {
        return new RefusedException(HttpStatus.BAD_REQUEST, "form.error.address");
    }
}
