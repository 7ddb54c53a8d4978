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
 * What an author writes. The statement and the notes are Markdown.
 *
 * @param member the member document
 * @param notes by the id of the sheet's line that each stands under
 */
public record Content(
        String title, String statement, Mode mode, Units units, JsonNode member, Map<String, String> notes) {
    static Content read(String json) {
        JsonNode stored = JsonMapper.shared().readTree(json);
        Map<String, String> notes = new HashMap<>();
        stored.path("notes").forEachEntry((line, note) -> notes.put(line, note.stringValue()));
        return new Content(
                stored.path("title").stringValue(),
                stored.path("statement").stringValue(),
                Keyed.find(Mode.values(), stored.path("mode").stringValue()).orElseThrow(),
                Keyed.find(Units.values(), stored.path("units").stringValue()).orElseThrow(),
                stored.path("member"),
                Map.copyOf(notes));
    }

    String write() {
        ObjectNode stored = JsonNodeFactory.instance.objectNode();
        stored.put("title", title).put("statement", statement);
        stored.put("mode", mode.key()).put("units", units.key()).set("member", member);
        new TreeMap<>(notes).forEach(stored.putObject("notes")::put);
        return stored.toString();
    }

    public Content withNotes(Map<String, String> others) {
        return new Content(title, statement, mode, units, member, others);
    }

    /** Empty when today's engine refuses a member that an earlier one took. */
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

    /** The notes are edited apart from the rest, so an edit of one never conflicts with an edit of the other. */
    public String bodyVersion() {
        return withNotes(Map.of()).version();
    }

    public String notesVersion() {
        return new Content("", "", Mode.WORKED, Units.CM, JsonNodeFactory.instance.nullNode(), notes).version();
    }
}
