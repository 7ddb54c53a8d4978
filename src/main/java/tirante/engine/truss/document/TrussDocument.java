package tirante.engine.truss.document;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussCase;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The JSON form of a truss. */
public final class TrussDocument {
    private TrussDocument() {}

    /**
     * Reads a truss, or throws an {@link InvalidInputException} with all that is wrong with it. Whether it can stand is
     * left to the analysis.
     */
    public static Truss read(JsonNode document) {
        if (!document.isObject()) {
            throw InvalidInputException.of("", "error.object");
        }
        return new TrussReader(document).read();
    }

    /** Returns the document without the fields that are at their defaults. Reading it gives an equal truss. */
    public static ObjectNode write(Truss truss) {
        ObjectNode out =
                JsonNodeFactory.instance.objectNode().put("rules", truss.rules().key());
        out.set("nodes", vectors(truss.nodes()));
        ObjectNode supports = out.putObject("supports");
        truss.supports().forEach((node, support) -> supports.put(node, support.key()));
        ObjectNode groups = out.putObject("groups");
        truss.groups()
                .forEach((name, group) ->
                        groups.set(name, MemberDocument.write(group).without("rules")));
        putNames(out, "chords", truss.chords());
        putNames(out, "braced", truss.braced());
        ArrayNode bars = out.putArray("bars");
        for (TrussBar bar : truss.bars()) {
            ObjectNode written = bars.addObject()
                    .put("mark", bar.mark())
                    .put("from", bar.from())
                    .put("to", bar.to())
                    .put("group", bar.group());
            if (bar.connection() != null) {
                JsonNode connection = MemberDocument.write(truss.detailsOf(bar)).get("connection");
                written.set("connection", connection == null ? out.objectNode().put("type", "unknown") : connection);
            }
            if (bar.spacers() != null) {
                written.put("spacers", bar.spacers());
            }
        }
        ArrayNode cases = out.putArray("cases");
        truss.cases().forEach(loadCase -> write(loadCase, cases.addObject()));
        if (truss.selfWeight()) {
            out.put("selfWeight", true);
        }
        Truss.Options options = truss.options();
        if (options.deflectionLimit() != Truss.Options.DEFAULT.deflectionLimit()) {
            putNumber(out, "deflectionLimit", options.deflectionLimit());
        }
        putNumber(out, "deflectionSpan", options.deflectionSpan());
        putNumber(out, "spacing", options.spacing());
        return out;
    }

    /** Returns {@code {"truss", "notes"}}: a truss that was generated or imported, and what to know about it. */
    public static ObjectNode withNotes(Truss truss, List<Message> notes, Language language) {
        ObjectNode out = JsonNodeFactory.instance.objectNode();
        out.set("truss", write(truss));
        ArrayNode sentences = out.putArray("notes");
        notes.forEach(note -> sentences.add(note.in(language)));
        return out;
    }

    static ObjectNode vectors(Map<String, PlaneVector> byNode) {
        ObjectNode out = JsonNodeFactory.instance.objectNode();
        byNode.forEach(
                (node, vector) -> out.putArray(node).add(number(vector.x())).add(number(vector.y())));
        return out;
    }

    private static void write(TrussCase loadCase, ObjectNode out) {
        out.put("name", loadCase.name()).put("category", loadCase.category().key());
        putNumber(out, "gamma", loadCase.gamma());
        if (loadCase.group() != null) {
            out.put("group", loadCase.group());
        }
        out.set("loads", vectors(loadCase.loads()));
    }

    private static void putNames(ObjectNode out, String field, Set<String> names) {
        if (!names.isEmpty()) {
            names.forEach(out.putArray(field)::add);
        }
    }

    private static void putNumber(ObjectNode out, String field, @Nullable Double value) {
        if (value != null) {
            out.set(field, number(value));
        }
    }

    private static JsonNode number(double value) {
        return value == (int) value
                ? JsonNodeFactory.instance.numberNode((int) value)
                : JsonNodeFactory.instance.numberNode(value);
    }
}
