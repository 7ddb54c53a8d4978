package tirante.app.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tirante.engine.catalog.Steels;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The text of a project's title block, and the defaults of its new members. A text that is not known is empty.
 *
 * @param engineer the responsible engineer, whose registration is {@code crea}
 * @param art the number of the technical responsibility note
 */
public record ProjectDetails(
        String name,
        String client,
        String site,
        String engineer,
        String crea,
        String art,
        RuleSet rules,
        String steel,
        Bolt.Grade boltGrade,
        BoltSize boltSize) {
    public static final int LONGEST_TEXT = 200;

    public static ProjectDetails named(String name) {
        return new ProjectDetails(
                name,
                "",
                "",
                "",
                "",
                "",
                RuleSet.NBR_2024,
                "A36",
                Bolt.Grade.A325,
                BoltSize.parse("5/8").orElseThrow());
    }

    /** Reads the fields of {@link #values}, noting what is wrong. A field that is left out keeps its value. */
    public ProjectDetails changedBy(FieldReader fields) {
        if (fields.has("name") ? isBlank(fields, "name") : name.isEmpty()) {
            fields.error("name", "error.required");
        }
        Optional<BoltSize> newSize = BoltSize.parse(line(fields, "boltSize", boltSize.name()));
        if (newSize.isEmpty()) {
            fields.error("boltSize", "error.bolt-size");
        }
        return new ProjectDetails(
                line(fields, "name", name),
                line(fields, "client", client),
                line(fields, "site", site),
                line(fields, "engineer", engineer),
                line(fields, "crea", crea),
                line(fields, "art", art),
                fields.choice("rules", RuleSet.values(), rules),
                knownSteel(fields),
                fields.choice("boltGrade", Bolt.Grade.values(), boltGrade),
                newSize.orElse(boltSize));
    }

    /** Applies a JSON object that holds only details, or throws {@link InvalidInputException}. */
    public ProjectDetails changedBy(JsonNode json) {
        List<FieldError> errors = new ArrayList<>();
        FieldReader fields = new FieldReader(json, "", errors);
        ProjectDetails changed = changedBy(fields);
        fields.rejectUnknown();
        InvalidInputException.throwIfAny(errors);
        return changed;
    }

    /** Returns those of the {@link #values} that a memo prints. */
    public Map<String, String> titleBlock() {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("name", name);
        values.put("client", client);
        values.put("site", site);
        values.put("engineer", engineer);
        values.put("crea", crea);
        values.put("art", art);
        return values;
    }

    /** Returns the details under the names that the API, the form and the project file share. */
    public Map<String, String> values() {
        Map<String, String> values = titleBlock();
        values.put("rules", rules.key());
        values.put("steel", steel);
        values.put("boltGrade", boltGrade.key());
        values.put("boltSize", boltSize.name());
        return values;
    }

    public ObjectNode json() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        values().forEach(json::put);
        return json;
    }

    /** Reads one line of text, which may be empty. Returns {@code fallback} if the field is left out or wrong. */
    public static String line(FieldReader fields, String field, String fallback) {
        if (isBlank(fields, field)) {
            return "";
        }
        String text = fields.text(field, LONGEST_TEXT);
        return text == null ? fallback : Marks.clean(text);
    }

    private static boolean isBlank(FieldReader fields, String field) {
        JsonNode value = fields.raw(field);
        return value != null
                && value.isString()
                && Marks.clean(value.stringValue()).isEmpty();
    }

    private String knownSteel(FieldReader fields) {
        String typed = line(fields, "steel", steel);
        Optional<Steels.Grade> known = Steels.find(typed);
        if (known.isEmpty()) {
            fields.error(
                    "steel",
                    "error.choice",
                    typed,
                    Steels.all().stream().map(Steels.Grade::name).toList());
        }
        return known.map(Steels.Grade::name).orElse(steel);
    }
}
