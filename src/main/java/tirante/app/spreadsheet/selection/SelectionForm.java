package tirante.app.spreadsheet.selection;

import static tirante.app.spreadsheet.column.Column.BOLT;
import static tirante.app.spreadsheet.column.Column.CONNECTION;
import static tirante.app.spreadsheet.column.Column.CONNECTORS;
import static tirante.app.spreadsheet.column.Column.EDGE;
import static tirante.app.spreadsheet.column.Column.ELECTRODE;
import static tirante.app.spreadsheet.column.Column.END;
import static tirante.app.spreadsheet.column.Column.GAP;
import static tirante.app.spreadsheet.column.Column.GRADE;
import static tirante.app.spreadsheet.column.Column.GROUP;
import static tirante.app.spreadsheet.column.Column.GUSSET;
import static tirante.app.spreadsheet.column.Column.GUSSET_END;
import static tirante.app.spreadsheet.column.Column.GUSSET_FREE_LENGTH;
import static tirante.app.spreadsheet.column.Column.GUSSET_STEEL;
import static tirante.app.spreadsheet.column.Column.GUSSET_WIDTH;
import static tirante.app.spreadsheet.column.Column.LENGTH;
import static tirante.app.spreadsheet.column.Column.PER_LINE;
import static tirante.app.spreadsheet.column.Column.PITCH;
import static tirante.app.spreadsheet.column.Column.QUANTITY;
import static tirante.app.spreadsheet.column.Column.RULES;
import static tirante.app.spreadsheet.column.Column.SECTION;
import static tirante.app.spreadsheet.column.Column.SPACERS;
import static tirante.app.spreadsheet.column.Column.STEEL;
import static tirante.app.spreadsheet.column.Column.THROUGH;
import static tirante.app.spreadsheet.column.Column.UNBRACED_X;
import static tirante.app.spreadsheet.column.Column.UNBRACED_Y;
import static tirante.app.spreadsheet.column.Column.UNBRACED_Z;
import static tirante.app.spreadsheet.column.Column.WELD_LEG;
import static tirante.app.spreadsheet.column.Column.WELD_LENGTH;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import tirante.app.project.Marks;
import tirante.app.spreadsheet.column.CellWords;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.engine.catalog.Steels;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** The values that are typed for many members at once. A blank field changes nothing, and a lone dash clears it. */
public record SelectionForm(Map<String, String> texts) {

    /** The fields under one heading of the form. */
    public record Part(String key, List<Column> columns) {}

    /** An entry of a field's list. */
    public record Choice(String value, String label) {}

    /** The values as an import has them, and the columns to clear. */
    record Edit(Map<Column, JsonNode> values, Set<Column> cleared) {}

    static final List<Part> PARTS = List.of(
            new Part("member", List.of(GROUP, SECTION, STEEL, QUANTITY, RULES)),
            new Part("lengths", List.of(LENGTH, UNBRACED_X, UNBRACED_Y, UNBRACED_Z)),
            new Part("bracing", List.of(Column.TENSION_ONLY, Column.PRETENSIONED)),
            new Part("pair", List.of(SPACERS, GAP, CONNECTORS)),
            new Part("connection", List.of(CONNECTION, THROUGH)),
            new Part("bolts", List.of(BOLT, GRADE, PER_LINE, PITCH, END, EDGE)),
            new Part("welds", List.of(WELD_LENGTH, WELD_LEG, ELECTRODE)),
            new Part("gusset", List.of(GUSSET, GUSSET_STEEL, GUSSET_WIDTH, GUSSET_END, GUSSET_FREE_LENGTH)));

    private static final Set<String> DASHES = Set.of("-", "–", "—");

    /** Returns a field's name. The prefix sets it apart from the filter of the selection, which also has a group. */
    public String name(Column column) {
        return "set." + column.key();
    }

    public String text(Column column) {
        return Marks.clean(texts.getOrDefault(name(column), ""));
    }

    /** Returns the entries of a field that is a list, and none for one that is typed. */
    public List<Choice> choices(Column column, Language language) {
        if (column.format() == Column.Format.STEEL) {
            return Steels.all().stream()
                    .map(grade -> new Choice(grade.name(), grade.label()))
                    .toList();
        }
        if (column == BOLT) {
            return Stream.concat(BoltSize.INCH_SERIES.stream(), BoltSize.METRIC_SERIES.stream())
                    .map(size -> new Choice(size.name(), size.label()))
                    .toList();
        }
        if (column.format() == Column.Format.FLAG) {
            return List.of(
                    new Choice("true", CellWords.of("yes", language)),
                    new Choice("false", CellWords.of("no", language)));
        }
        if (column.format() != Column.Format.CHOICE) {
            return List.of();
        }
        String labels = column.field().optionLabels();
        return column.field().options().stream()
                .map(key -> new Choice(
                        key,
                        labels.isEmpty() ? key : Message.of(labels + "." + key).in(language)))
                .toList();
    }

    /** Reads the fields, or throws {@link InvalidInputException} with each that cannot be read. */
    Edit read() {
        Edit edit = new Edit(new EnumMap<>(Column.class), EnumSet.noneOf(Column.class));
        List<FieldError> errors = new ArrayList<>();
        for (Column column : columns()) {
            String text = text(column);
            try {
                if (DASHES.contains(text)) {
                    if (column == SECTION || column == QUANTITY) {
                        throw InvalidInputException.of(name(column), "error.required");
                    }
                    edit.cleared().add(column);
                } else if (!text.isEmpty()) {
                    edit.values().put(column, value(column, text));
                }
            } catch (InvalidInputException invalid) {
                errors.add(FieldError.of(
                        name(column),
                        "project.job.error",
                        column.label(),
                        invalid.errors().get(0).message()));
            }
        }
        InvalidInputException.throwIfAny(errors);
        return edit;
    }

    static List<Column> columns() {
        return PARTS.stream().flatMap(part -> part.columns().stream()).toList();
    }

    private JsonNode value(Column column, String text) {
        if (column == SECTION) {
            ObjectNode document = JsonNodeFactory.instance.objectNode();
            MemberSchema.CATALOG.setIn(document, StringNode.valueOf(text));
            return Objects.requireNonNull(new MemberValues().of(document).get(SECTION));
        }
        if (column.format() == Column.Format.FLAG) {
            return BooleanNode.valueOf(text.equals("true"));
        }
        return column.format() == Column.Format.NUMBER
                ? DoubleNode.valueOf(TypedNumber.parse(text, column.unit(), name(column)))
                : StringNode.valueOf(text);
    }
}
