package tirante.formula;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.text.Message;

/**
 * A finished calculation, in no language and no units. The page, the memo, the JSON result and the design search all
 * read it.
 *
 * @param checks in the order of {@link CheckId}
 * @param values the key values, by their names in the API
 * @param designForce the greatest design force of any combination, in N
 * @param scope what this sheet does not cover
 */
public record Sheet(
        List<Part> parts,
        List<Check> checks,
        Map<String, Term.Variable> values,
        @Nullable Double designForce,
        List<Message> scope) {

    public Verdict verdict() {
        Status worst = Status.PASS;
        for (Check check : checks) {
            worst = worst.worst(check.status());
        }
        return Verdict.of(worst);
    }

    public Optional<Check> check(CheckId id) {
        return checks.stream().filter(check -> check.id() == id).findFirst();
    }

    /** The strength check with the greatest utilisation, or with no demand the least resistance. */
    public Check governing() {
        Check governing = null;
        double worst = 0;
        for (Check check : checks) {
            Check.Strength strength = check.strength();
            if (strength != null && (governing == null || !Tolerance.atMost(strength.severity(), worst))) {
                governing = check;
                worst = strength.severity();
            }
        }
        return Objects.requireNonNull(governing, "Every sheet checks gross yield");
    }

    public Check.Strength governingStrength() {
        return Objects.requireNonNull(governing().strength());
    }

    /** The design force of the combination that governs, in N. */
    public @Nullable Double demand() {
        Double governing = governingStrength().designForce();
        return governing == null ? designForce : governing;
    }

    public @Nullable Double utilisation() {
        return governing().utilisation();
    }

    /** The choices of Tirante's own that this sheet used, each once. */
    public List<Message> choices() {
        return items().stream()
                .flatMap(item -> item instanceof Item.Note note && note.tone() == Item.Tone.CHOICE
                        ? Stream.of(note.text())
                        : Stream.empty())
                .distinct()
                .toList();
    }

    public List<Item> items() {
        return parts.stream().flatMap(part -> part.items().stream()).toList();
    }

    /**
     * The lines that carry a number or an outcome, in order, each under an id that stays the same when the input
     * changes. Notes attach to these ids, and two sheets are compared by them.
     */
    public Map<String, Item> lines() {
        Map<String, Item> lines = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Item item : items()) {
            String id = idOf(item);
            if (id != null) {
                int occurrence = seen.merge(id, 1, Integer::sum);
                lines.put(occurrence == 1 ? id : id + "--" + occurrence, item);
            }
        }
        return lines;
    }

    private static @Nullable String idOf(Item item) {
        if (item instanceof Item.Given given) {
            return idOf(given.variable());
        }
        if (item instanceof Item.Step step) {
            return idOf(step.result());
        }
        if (item instanceof Item.Comparison comparison) {
            return idOf(comparison.value()) + (comparison.upper() ? "-max" : "-min");
        }
        return item instanceof Item.Outcome outcome
                ? "check-" + outcome.check().id().key()
                : null;
    }

    private static String idOf(Term.Variable variable) {
        Symbol symbol = variable.symbol();
        return symbol.index() == 0 ? symbol.id() : symbol.id() + "-" + symbol.index();
    }
}
