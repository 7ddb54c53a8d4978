package tirante.app.teaching;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import tirante.app.teaching.variant.VariedDatum;
import tirante.engine.text.Keyed;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * What an instructor chose for an exercise.
 *
 * @param asked the keys of the questions; with none, all are asked
 * @param fixed the data that are the same in every variant
 */
public record ExerciseSetup(Set<String> asked, Set<VariedDatum> fixed) {
    public static final ExerciseSetup USUAL = new ExerciseSetup(Set.of(), Set.of());

    static ExerciseSetup read(JsonNode stored) {
        return new ExerciseSetup(
                stored.path("asked").valueStream().map(JsonNode::stringValue).collect(Collectors.toUnmodifiableSet()),
                stored.path("fixed")
                        .valueStream()
                        .flatMap(key -> Keyed.find(VariedDatum.values(), key.stringValue()).stream())
                        .collect(Collectors.toUnmodifiableSet()));
    }

    /** Writes only what was chosen, so that an example with no choices keeps its version. */
    void writeTo(ObjectNode stored) {
        asked.stream().sorted().forEach(key -> stored.withArrayProperty("asked").add(key));
        fixed.stream()
                .sorted()
                .forEach(datum -> stored.withArrayProperty("fixed").add(datum.key()));
    }

    public String version() {
        return ExampleIds.versionOf(new TreeSet<>(asked) + " " + new TreeSet<>(fixed));
    }
}
