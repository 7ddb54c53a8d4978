package tirante.engine.sheet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.text.Message;

/**
 * A finished calculation, in no language and no units. The page, the memo, the JSON result and the design search all
 * read it.
 *
 * @param checks in the order of {@link CheckId}
 * @param warnings each warning once, in the order in which they arose
 * @param designForce the greatest tension in N, or with none the greatest compression as a negative force; null when the member has no demand
 * @param scope what this sheet does not cover
 */
public record Sheet(
        List<Part> parts,
        List<Check> checks,
        List<Warning> warnings,
        Map<ValueKey, Term.Variable> keyValues,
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

    /** Whether the member was checked under a force of this sign. One with no demand is checked in tension. */
    public boolean isCheckedIn(Sign sign) {
        return check(sign == Sign.TENSION ? CheckId.GROSS_YIELD : CheckId.COMPRESSION)
                .isPresent();
    }

    /** Whether the member was checked under both signs. */
    public boolean reverses() {
        return isCheckedIn(Sign.TENSION) && isCheckedIn(Sign.COMPRESSION);
    }

    public List<Check> checks(Status status) {
        return checks.stream().filter(check -> check.status() == status).toList();
    }

    /** Returns the names of the checks that have a status. */
    public List<Message> labels(Status status) {
        return checks(status).stream().map(check -> check.id().label()).toList();
    }

    /** Returns a strength check, unless the sheet lacks it or could not form its resistance. */
    public Optional<Check.Strength> strength(CheckId id) {
        return check(id).filter(Check.Strength.class::isInstance).map(Check.Strength.class::cast);
    }

    /** Returns a published value, or null when it does not apply to this member. */
    public Term.@Nullable Variable value(ValueKey key) {
        return keyValues.get(key);
    }

    /** Returns the strength check with the greatest utilisation, or with no demand the least resistance. */
    public Check.Strength governing() {
        Check.Strength governing = null;
        for (Check check : checks) {
            if (check instanceof Check.Strength strength && (governing == null || strength.outranks(governing))) {
                governing = strength;
            }
        }
        return Objects.requireNonNull(governing, "Every sheet checks gross yield, compression or the squash load");
    }

    /** Returns the design force of the combination that governs, in N and negative in compression. */
    public @Nullable Double demand() {
        return governing().designForce();
    }

    public @Nullable Double utilisation() {
        return governing().utilisation();
    }

    /** Returns the choices of Tirante's own that this sheet used, each once. */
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
     * Returns the lines that carry a number or an outcome, in order, each under an id that stays the same when the
     * input changes. Instructors' notes are stored against these ids, and two sheets are compared by them.
     *
     * <p>Lines of one name are numbered in order of appearance, so a new line must not go before an old namesake.
     */
    public Map<String, Item.Line> lines() {
        Map<String, Item.Line> lines = new LinkedHashMap<>();
        Map<String, Integer> seen = new HashMap<>();
        for (Item item : items()) {
            if (item instanceof Item.Line line) {
                String name = line.name();
                int occurrence = seen.merge(name, 1, Integer::sum);
                lines.put(occurrence == 1 ? name : name + "--" + occurrence, line);
            }
        }
        return lines;
    }
}
