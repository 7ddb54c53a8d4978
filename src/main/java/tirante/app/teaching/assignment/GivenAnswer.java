package tirante.app.teaching.assignment;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.exercise.CommonMistake;
import tirante.app.teaching.exercise.Exercise;
import tirante.engine.text.Keyed;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A student's latest answer to one question, as it was judged when it came. A later engine does not change a mark.
 *
 * @param slips every mistake that was recognised in this question, in any try
 */
public record GivenAnswer(
        String typed, Exercise.Outcome outcome, @Nullable CommonMistake mistake, Set<CommonMistake> slips) {
    static final GivenAnswer BLANK = new GivenAnswer("", Exercise.Outcome.BLANK, null, Set.of());

    GivenAnswer replacedBy(String other, Exercise.Judgement judgement) {
        Set<CommonMistake> all = new HashSet<>(slips);
        if (judgement.mistake() != null) {
            all.add(judgement.mistake());
        }
        return new GivenAnswer(other, judgement.outcome(), judgement.mistake(), Set.copyOf(all));
    }

    public boolean isRight() {
        return outcome == Exercise.Outcome.RIGHT;
    }

    static Map<String, GivenAnswer> read(String json) {
        Map<String, GivenAnswer> answers = new HashMap<>();
        JsonMapper.shared()
                .readTree(json)
                .forEachEntry((question, stored) -> answers.put(
                        question,
                        new GivenAnswer(
                                stored.path("typed").stringValue(),
                                Keyed.find(
                                                Exercise.Outcome.values(),
                                                stored.path("outcome").stringValue())
                                        .orElseThrow(),
                                mistakeIn(stored.path("mistake")).orElse(null),
                                stored.path("slips")
                                        .valueStream()
                                        .flatMap(slip -> mistakeIn(slip).stream())
                                        .collect(Collectors.toUnmodifiableSet()))));
        return Map.copyOf(answers);
    }

    static String write(Map<String, GivenAnswer> answers) {
        ObjectNode all = JsonNodeFactory.instance.objectNode();
        new TreeMap<>(answers).forEach((question, answer) -> {
            ObjectNode stored =
                    all.putObject(question).put("typed", answer.typed).put("outcome", answer.outcome.key());
            if (answer.mistake != null) {
                stored.put("mistake", answer.mistake.key());
            }
            answer.slips.stream()
                    .sorted()
                    .forEach(slip -> stored.withArrayProperty("slips").add(slip.key()));
        });
        return all.toString();
    }

    private static Optional<CommonMistake> mistakeIn(JsonNode key) {
        return Keyed.find(CommonMistake.values(), key.asString(""));
    }
}
