package tirante.app.web;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.MultiValueMap;

/** Writes the query of an address. */
public final class QueryStrings {
    private QueryStrings() {}

    /** Returns the query with its question mark, or "". Values are fully encoded, so they may hold any text. */
    public static String of(MultiValueMap<String, String> parameters) {
        List<String> pairs = new ArrayList<>();
        parameters.forEach((name, values) -> values.forEach(value -> pairs.add(
                name + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8).replace("+", "%20"))));
        return pairs.isEmpty() ? "" : "?" + String.join("&", pairs);
    }
}
