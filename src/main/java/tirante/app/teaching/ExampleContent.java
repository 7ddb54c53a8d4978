package tirante.app.teaching;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The part of an example that its author writes. The statement and the notes are Markdown.
 *
 * @param member the member document
 * @param notes the author's notes, keyed by the id of the sheet's line that each stands under
 */
public record ExampleContent(
        String title,
        String statement,
        ExampleMode mode,
        Units units,
        JsonNode member,
        Map<String, String> notes,
        ExerciseSetup setup) {
    public ExampleContent(
            String title, String statement, ExampleMode mode, Units units, JsonNode member, Map<String, String> notes) {
        this(title, statement, mode, units, member, notes, ExerciseSetup.USUAL);
    }

    public static ExampleContent read(String json) {
        JsonNode stored = JsonMapper.shared().readTree(json);
        Map<String, String> notes = new HashMap<>();
        stored.path("notes").forEachEntry((line, note) -> notes.put(line, note.stringValue()));
        return new ExampleContent(
                stored.path("title").stringValue(),
                stored.path("statement").stringValue(),
                Keyed.find(ExampleMode.values(), stored.path("mode").stringValue())
                        .orElseThrow(),
                Keyed.find(Units.values(), stored.path("units").stringValue()).orElseThrow(),
                stored.path("member"),
                Map.copyOf(notes),
                ExerciseSetup.read(stored));
    }

    public String write() {
        ObjectNode stored = JsonNodeFactory.instance.objectNode();
        stored.put("title", title).put("statement", statement);
        stored.put("mode", mode.key()).put("units", units.key()).set("member", member);
        new TreeMap<>(notes).forEach(stored.putObject("notes")::put);
        setup.writeTo(stored);
        return stored.toString();
    }

    public ExampleContent withNotes(Map<String, String> others) {
        return new ExampleContent(title, statement, mode, units, member, others, setup);
    }

    public ExampleContent withSetup(ExerciseSetup other) {
        return new ExampleContent(title, statement, mode, units, member, notes, other);
    }

    public ExampleContent withMode(ExampleMode other) {
        return new ExampleContent(title, statement, other, units, member, notes, setup);
    }

    /** Checks the member. The result is empty when this engine rejects a member that an earlier one accepted. */
    public Optional<Calculation> calculation() {
        try {
            return Optional.of(Nbr8800.check(member));
        } catch (InvalidInputException refused) {
            return Optional.empty();
        }
    }

    public String version() {
        return ExampleIds.versionOf(write());
    }

    /** The notes and the setup are edited apart from the rest, so an edit of one never conflicts with another. */
    public String bodyVersion() {
        return withNotes(Map.of()).withSetup(ExerciseSetup.USUAL).version();
    }

    public String notesVersion() {
        return new ExampleContent("", "", ExampleMode.WORKED, Units.CM, JsonNodeFactory.instance.nullNode(), notes)
                .version();
    }
}
