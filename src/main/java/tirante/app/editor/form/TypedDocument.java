package tirante.app.editor.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tirante.engine.member.Limits;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.member.schema.Field;
import tirante.engine.text.FieldError;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The member document as far as it was typed. Text that could not be read stands in it as text, so that the reader
 * sees the field as given and goes on to find the other errors.
 *
 * @param errors are those of typing, named by the fields' paths in the document
 */
public record TypedDocument(ObjectNode json, List<FieldError> errors) {
    private static final String FILLETS = "connection.longitudinal.";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    static TypedDocument of(FormState state) {
        TypedDocument document = new TypedDocument(NODES.objectNode(), new ArrayList<>());
        for (FormField field : state.fields()) {
            String text = state.text(field.name());
            if (field.input().equals(ConnectionSchema.TYPE) && !state.connectionSuits()) {
                document.set(field, document.refuse(field.name(), Message.of("form.error.connection")));
            } else if (!text.isBlank()) {
                document.put(field, text);
            } else if (field.required() || isOtherFillet(field, state)) {
                document.set(field, document.refuse(pathOf(field), Message.of("error.required")));
            }
        }
        return new TypedDocument(document.json, List.copyOf(document.errors));
    }

    /** Returns the errors of typing, and those of {@code found} that are about other fields. */
    public List<FieldError> with(List<FieldError> found) {
        Set<String> refused = errors.stream().map(FieldError::field).collect(Collectors.toSet());
        return Stream.concat(errors.stream(), found.stream().filter(error -> !refused.contains(error.field())))
                .toList();
    }

    private static boolean isOtherFillet(FormField field, FormState state) {
        return field.name().startsWith(FILLETS) && !(state.text(FILLETS + 0) + state.text(FILLETS + 1)).isBlank();
    }

    private void put(FormField field, String text) {
        if (field.kind() == FormField.Kind.MODE
                || text.equals(field.fallback())
                || (field.input().type() == Field.Type.STEEL && text.equals(Variant.OWN_STEEL))) {
            return;
        }
        set(
                field,
                switch (field.kind()) {
                    case NUMBER, NUMBER_CHOICE -> number(field, text);
                    case COORDINATES -> holes(field, text);
                    case FLAG ->
                        text.equals("true") || text.equals("false")
                                ? NODES.booleanNode(text.equals("true"))
                                : NODES.stringNode(text);
                    case TEXT, CHOICE, MODE -> NODES.stringNode(text);
                });
    }

    private JsonNode number(FormField field, String text) {
        TypedNumber number = TypedNumber.read(text, field.unit());
        Message problem = number.problem();
        return problem == null ? NODES.numberNode(number.value()) : refuse(pathOf(field), problem);
    }

    private JsonNode holes(FormField field, String text) {
        if (Coordinates.lines(text).size() > Limits.HOLES) {
            return refuse(field.name(), Message.of("error.too-many-holes", Limits.HOLES));
        }
        ArrayNode holes = NODES.arrayNode();
        for (Coordinates.Line line : Coordinates.read(text)) {
            Hole hole = line.hole();
            holes.add(
                    hole == null
                            ? refuse(field.name() + "[" + holes.size() + "]", Objects.requireNonNull(line.problem()))
                            : NODES.arrayNode().add(hole.x()).add(hole.y()));
        }
        return holes;
    }

    private JsonNode refuse(String path, Message problem) {
        errors.add(new FieldError(path, problem));
        return NODES.stringNode("");
    }

    /** Controls come in order, so the element of a list is either its last or its next. */
    private void set(FormField field, JsonNode value) {
        String[] steps = field.name().split("\\.", -1);
        JsonNode owner = json;
        for (int i = 0; i < steps.length - 1; i++) {
            if (owner instanceof ArrayNode rows) {
                int index = Integer.parseInt(steps[i]);
                owner = rows.has(index) ? rows.get(index) : rows.addObject();
            } else {
                boolean list = Character.isDigit(steps[i + 1].charAt(0));
                owner = list ? owner.withArrayProperty(steps[i]) : owner.withObjectProperty(steps[i]);
            }
        }
        if (owner instanceof ArrayNode list) {
            list.add(value);
        } else {
            ((ObjectNode) owner).set(steps[steps.length - 1], value);
        }
    }

    private static String pathOf(FormField field) {
        return field.name().replaceAll("\\.(\\d+)", "[$1]");
    }
}
