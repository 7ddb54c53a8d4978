package tirante.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The worked examples under {@code cases/}, with their expected and published values by path in the result. */
public final class Cases {
    /** One worked example. */
    public record Case(String id, String source, JsonNode member, JsonNode expect, JsonNode published, boolean warns) {
        @Override
        public String toString() {
            return id;
        }
    }

    private Cases() {}

    public static List<Case> course() {
        return read("course.json");
    }

    public static List<Case> published() {
        return read("published.json");
    }

    public static List<Case> compression() {
        return read("compression.json");
    }

    /** Members that the arithmetic alone would pass, and sound ones that it would fail. */
    public static List<Case> unsound() {
        return read("unsound.json");
    }

    public static List<Case> all() {
        return Stream.concat(course().stream(), published().stream()).toList();
    }

    public static Case byId(String id) {
        return all().stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    }

    /** The node at a dotted path such as {@code checks.gross-yield.resistance}. */
    public static JsonNode at(JsonNode result, String path) {
        return result.at("/" + path.replace('.', '/'));
    }

    private static List<Case> read(String file) {
        try (InputStream in = Cases.class.getResourceAsStream("/cases/" + file)) {
            return JsonMapper.shared().readTree(in).values().stream()
                    .map(node -> new Case(
                            node.get("id").stringValue(),
                            node.path("source").asString(""),
                            node.get("member"),
                            node.get("expect"),
                            node.path("published"),
                            node.path("warns").asBoolean(false)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
