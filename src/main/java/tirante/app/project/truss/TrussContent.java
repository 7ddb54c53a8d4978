package tirante.app.project.truss;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tirante.app.project.Marks;
import tirante.app.project.member.CheckedMember;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussLimits;
import tirante.engine.truss.document.TrussDocument;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * All that a version of a stored truss holds.
 *
 * @param mark begins the marks and the groups of its members, so that two trusses may name their bars alike
 * @param quantity counts the equal trusses, and is thus the quantity of each bar
 * @param notes are what the generator or an import said about the model
 * @param roof holds the figures that the page generated it from, or is empty
 */
public record TrussContent(String mark, int quantity, List<String> notes, String roof, JsonNode document) {
    public static final int LONGEST_MARK = 20;

    /** The largest document fits, with its notes. */
    public static final int MOST_BYTES = TrussLimits.DOCUMENT_BYTES + 512 * 1024;

    private static final int MOST_NOTES = 2_000;
    private static final int LONGEST_ROOF = 4_000;

    /** Returns a truss with no bars, for a reader to fill in. */
    public static TrussContent marked(String mark) {
        return new TrussContent(mark, 1, List.of(), "", JsonNodeFactory.instance.objectNode());
    }

    /** Returns the content that the fields describe. Those left out stay, but for the roof of a document that changes. */
    public TrussContent changedBy(FieldReader fields) {
        fields.require("truss");
        String newMark = fields.text("mark", LONGEST_MARK);
        if (newMark != null && Marks.typed(newMark).isEmpty()) {
            fields.error("mark", "error.required");
        }
        Integer newQuantity = fields.integer("quantity", 1, CheckedMember.MOST_PIECES);
        List<JsonNode> newNotes = fields.array("notes", MOST_NOTES);
        if (!newNotes.stream().allMatch(JsonNode::isString)) {
            fields.error("notes", "error.text");
        }
        String newRoof = fields.text("roof", LONGEST_ROOF);
        JsonNode newDocument = Objects.requireNonNullElse(fields.raw("truss"), document);
        if (!newDocument.isObject()) {
            fields.error("truss", "error.object");
        }
        return new TrussContent(
                newMark == null ? mark : Marks.typed(newMark),
                Objects.requireNonNullElse(newQuantity, quantity),
                fields.has("notes")
                        ? newNotes.stream()
                                .filter(JsonNode::isString)
                                .map(note -> Marks.clean(note.stringValue()))
                                .toList()
                        : notes,
                newRoof != null ? newRoof : newDocument.equals(document) ? roof : "",
                newDocument);
    }

    /** Returns the fields that {@link #changedBy} reads. */
    public ObjectNode json() {
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("mark", mark).put("quantity", quantity);
        notes.forEach(json.putArray("notes")::add);
        if (!roof.isEmpty()) {
            json.put("roof", roof);
        }
        return json.set("truss", document);
    }

    /** Reads what {@link #json} wrote, or throws {@link InvalidInputException}. */
    public static TrussContent of(JsonNode json) {
        List<FieldError> errors = new ArrayList<>();
        TrussContent content = read(new FieldReader(json, "", errors));
        InvalidInputException.throwIfAny(errors);
        return content;
    }

    public static TrussContent read(FieldReader fields) {
        fields.require("mark", "quantity");
        return marked("").changedBy(fields);
    }

    public TrussContent withMark(String other) {
        return new TrussContent(other, quantity, notes, roof, document);
    }

    public TrussContent withTruss(Truss truss) {
        return new TrussContent(mark, quantity, notes, roof, TrussDocument.write(truss));
    }

    /** Returns the mark of the member that a bar becomes. */
    public String markOf(TrussBar bar) {
        return Marks.typed(mark + "-" + bar.mark());
    }

    String groupOf(TrussBar bar) {
        return Marks.typed(mark + " " + bar.group());
    }

    byte[] bytes() {
        return json().toString().getBytes(StandardCharsets.UTF_8);
    }
}
