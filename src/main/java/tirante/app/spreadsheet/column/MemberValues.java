package tirante.app.spreadsheet.column;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import tirante.app.project.Marks;
import tirante.app.project.member.StoredMember;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.catalog.Steels;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.document.AssumedFields;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.member.schema.ConnectionSchema;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * Turns a member document into the values of its columns, and back. Documents that differ only in spelling have equal
 * values. An instance serves one thread.
 */
public final class MemberValues {
    /** The two fillets are left out, because one column gives both unless their lengths differ. */
    private static final List<Column> PLAIN = Column.FIELDS.stream()
            .filter(column -> column != Column.WELD_LENGTH && column != Column.SECOND_WELD_LENGTH)
            .toList();

    private final SectionCell sections = new SectionCell();

    public Map<Column, JsonNode> of(StoredMember stored) {
        Map<Column, JsonNode> values = stored.member().map(this::of).orElseGet(() -> of(stored.json()));
        if (!stored.group().isEmpty()) {
            values.put(Column.GROUP, StringNode.valueOf(stored.group()));
        }
        return values;
    }

    /** Returns the member's group, or an empty text. */
    public static String group(Map<Column, JsonNode> values) {
        return Marks.typed(
                values.getOrDefault(Column.GROUP, MissingNode.getInstance()).asString(""));
    }

    public Map<Column, JsonNode> of(Member member) {
        return of(MemberDocument.write(member));
    }

    public static ObjectNode document(Map<Column, JsonNode> values) {
        ObjectNode document = JsonNodeFactory.instance.objectNode();
        for (Column column : PLAIN) {
            JsonNode value = values.get(column);
            if (value != null) {
                column.field().setIn(document, value.deepCopy());
            }
        }
        JsonNode first = values.get(Column.WELD_LENGTH);
        JsonNode second = values.getOrDefault(Column.SECOND_WELD_LENGTH, first);
        if (second != null) {
            ArrayNode lengths = document.withObjectProperty("connection").putArray("longitudinal");
            Stream.of(first, second).filter(Objects::nonNull).forEach(lengths::add);
        }
        AssumedFields.mark(document, assumed(values));
        return document;
    }

    /** Returns the paths of the fields that are marked as assumed. */
    public static List<String> assumed(Map<Column, JsonNode> values) {
        JsonNode listed = values.get(Column.ASSUMED);
        return listed == null ? List.of() : List.of(listed.asString().split("[\\s,;]+"));
    }

    /** Returns the key of the kind of connection, or an empty text. */
    public static String connection(Map<Column, JsonNode> values) {
        return values.getOrDefault(Column.CONNECTION, MissingNode.getInstance()).asString("");
    }

    public static Optional<Shape.Kind> shape(Map<Column, JsonNode> values) {
        return Optional.ofNullable(values.get(Column.SECTION)).flatMap(SectionCell::kindOf);
    }

    public static boolean isPair(Map<Column, JsonNode> values) {
        return SectionCell.isPair(values.getOrDefault(Column.SECTION, MissingNode.getInstance()));
    }

    /** A name that is not found stays as typed, for the engine to say what is near it. */
    static JsonNode steelNamed(String typed) {
        return StringNode.valueOf(Steels.find(typed).map(Steels.Grade::name).orElse(typed));
    }

    public Map<Column, JsonNode> of(JsonNode document) {
        Map<Column, JsonNode> values = new EnumMap<>(Column.class);
        String connection = ConnectionSchema.TYPE.valueIn(document).asString("");
        for (Column column : PLAIN) {
            JsonNode value = column.field().valueIn(document);
            if (!value.isMissingNode() && !value.isNull() && column.appliesTo(connection)) {
                values.put(column, spelt(column, value));
            }
        }
        List<String> assumed = AssumedFields.in(document);
        if (!assumed.isEmpty()) {
            values.put(Column.ASSUMED, StringNode.valueOf(String.join(", ", assumed)));
        }
        JsonNode lengths = uniform(document.path("connection").path("longitudinal"));
        if (!lengths.isEmpty()) {
            values.put(Column.WELD_LENGTH, lengths.path(0));
            if (!lengths.path(1).equals(lengths.path(0))) {
                values.put(Column.SECOND_WELD_LENGTH, lengths.path(1));
            }
        }
        return values;
    }

    private JsonNode spelt(Column column, JsonNode value) {
        if (column == Column.SECTION) {
            return sections.valueOf(value);
        }
        return column.format() == Column.Format.STEEL && value.isString()
                ? steelNamed(value.stringValue())
                : uniform(value);
    }

    /** Spells a value as it would come out of a cell, where every number is a double and every text is tidy. */
    private static JsonNode uniform(JsonNode value) {
        if (value.isNumber()) {
            return DoubleNode.valueOf(value.doubleValue());
        }
        if (value.isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(value.valueStream().map(MemberValues::uniform).toList());
        }
        if (value.isObject()) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            value.forEachEntry((name, field) -> object.set(name, uniform(field)));
            return object;
        }
        return value.isString() ? StringNode.valueOf(Cell.tidy(value.stringValue())) : value;
    }
}
