package tirante.engine.member.document;

import static tirante.engine.member.schema.ConnectionSchema.HOLES;

import java.util.Collection;
import java.util.List;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.text.Typography;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The document's list of the fields that were assumed. A mark changes no result, and lasts only as long as its value. */
public final class AssumedFields {
    public static final String NAME = "assumed";

    /** These fields can be marked, and are listed in this order. */
    public static final List<Field<?>> FIELDS = List.of(
            MemberSchema.STEEL.steel(),
            MemberSchema.GAP,
            MemberSchema.SPACERS,
            ConnectionSchema.TYPE,
            ConnectionSchema.THROUGH,
            ConnectionSchema.BOLT_GRADE,
            ConnectionSchema.BOLT_SIZE,
            HOLES.lines(),
            HOLES.perLine(),
            HOLES.pitch(),
            HOLES.gauge(),
            HOLES.end(),
            HOLES.edge(),
            ConnectionSchema.FIRST_FILLET,
            ConnectionSchema.WELD_LEG,
            ConnectionSchema.ELECTRODE,
            ConnectionSchema.SLOT_WIDTH,
            ConnectionSchema.GUSSET_T,
            ConnectionSchema.GUSSET_WIDTH,
            ConnectionSchema.GUSSET_END,
            ConnectionSchema.GUSSET_FREE_LENGTH);

    private AssumedFields() {}

    public static List<String> in(JsonNode document) {
        return document.path(NAME).valueStream().map(path -> path.asString("")).toList();
    }

    /** Replaces a document's marks by those of these paths that it has a value for. */
    public static void mark(ObjectNode document, Collection<String> paths) {
        document.remove(NAME);
        withValues(document, paths)
                .forEach(path -> document.withArrayProperty(NAME).add(path));
    }

    /** Gives an edited document the marks of the fields that the edit left as they were. */
    public static void carryOver(JsonNode before, ObjectNode after) {
        List<String> marked = in(before);
        mark(
                after,
                FIELDS.stream()
                        .filter(field ->
                                marked.contains(field.path()) && same(field.valueIn(before), field.valueIn(after)))
                        .map(Field::path)
                        .toList());
    }

    static List<String> read(FieldReader in, JsonNode document) {
        if (in.array(NAME, FIELDS.size()).isEmpty()) {
            return List.of();
        }
        List<String> known = FIELDS.stream().map(Field::path).toList();
        in(document).stream()
                .filter(path -> !known.contains(path))
                .forEach(path -> in.error(NAME, "error.choice", Typography.abbreviated(path, 40), known));
        return withValues(document, in(document));
    }

    private static List<String> withValues(JsonNode document, Collection<String> paths) {
        return paths.isEmpty()
                ? List.of()
                : FIELDS.stream()
                        .filter(field -> paths.contains(field.path())
                                && !field.valueIn(document).isMissingNode())
                        .map(Field::path)
                        .toList();
    }

    private static boolean same(JsonNode one, JsonNode other) {
        return (one.isNumber() && other.isNumber()) ? one.doubleValue() == other.doubleValue() : one.equals(other);
    }
}
