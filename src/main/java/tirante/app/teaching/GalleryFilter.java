package tirante.app.teaching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** A search of the gallery. A criterion that is null or empty matches every example. */
public record GalleryFilter(
        String query,
        @Nullable Topic topic,
        Shape.@Nullable Kind section,
        @Nullable RuleSet rules) {
    public static final GalleryFilter NONE = new GalleryFilter("", null, null, null);

    private static final int LONGEST_QUERY = 200;

    /** Reads the query parameters {@code q}, {@code topic}, {@code section} and {@code rules}. */
    public static GalleryFilter of(Map<String, String> parameters) {
        List<FieldError> errors = new ArrayList<>();
        String query = AuthoredText.line(parameters.getOrDefault("q", ""));
        AuthoredText.checkLength("q", query, LONGEST_QUERY, errors);
        GalleryFilter filter = new GalleryFilter(
                query,
                choice(Topic.values(), "topic", parameters, errors),
                choice(Shape.Kind.values(), "section", parameters, errors),
                choice(RuleSet.values(), "rules", parameters, errors));
        InvalidInputException.throwIfAny(errors);
        return filter;
    }

    public boolean narrows() {
        return !equals(NONE);
    }

    /**
     * Returns the test for a listing. Each word of the query must begin a word of the listing, but a single letter, as
     * in "perfil U", must match a whole word.
     */
    Predicate<Listing> in(Language language) {
        List<String> sought = Arrays.stream(AuthoredText.words(query).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> word.length() == 1 ? " " + word + " " : " " + word)
                .toList();
        return listing -> (topic == null || listing.topics().contains(topic))
                && (section == null || listing.section() == section)
                && (rules == null || listing.rules() == rules)
                && (sought.isEmpty() || sought.stream().allMatch(searched(listing, language)::contains));
    }

    private static String searched(Listing listing, Language language) {
        List<Message> labels = new ArrayList<>(List.of(listing.section().label()));
        listing.topics().forEach(topic -> labels.add(topic.label()));
        String labelled = labels.stream().map(label -> label.in(language)).collect(Collectors.joining(" "));
        return " " + listing.words() + " " + AuthoredText.words(labelled) + " "
                + listing.rules().key() + " ";
    }

    private static <T extends Keyed> @Nullable T choice(
            T[] constants, String name, Map<String, String> parameters, List<FieldError> errors) {
        String key = parameters.getOrDefault(name, "");
        T found = Keyed.find(constants, key).orElse(null);
        if (found == null && !key.isEmpty()) {
            errors.add(FieldError.of(
                    name,
                    "example.error.choice",
                    Arrays.stream(constants).map(Keyed::key).toList()));
        }
        return found;
    }
}
