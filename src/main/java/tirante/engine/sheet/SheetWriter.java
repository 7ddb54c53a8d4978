package tirante.engine.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.text.Message;

/** Collects the lines of a sheet as the clauses work them out. */
public final class SheetWriter {
    private final Map<Part.Topic, List<Item>> parts = new EnumMap<>(Part.Topic.class);
    private final Map<CheckId, Check> checks = new EnumMap<>(CheckId.class);
    private final Map<ValueKey, Term.Variable> values = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<Message> scope = new ArrayList<>();
    private List<Item> items = new ArrayList<>();

    /** These comparisons of the open check warn, and are listed even if another one fails it. */
    private final List<Item.Comparison> tolerated = new ArrayList<>();

    /** Sends the following lines to this part. Parts are printed in their own order, not in the order of writing. */
    public void part(Part.Topic topic) {
        items = parts.computeIfAbsent(topic, unused -> new ArrayList<>());
    }

    public void heading(Message title) {
        items.add(new Item.Heading(title));
    }

    public void heading(CheckId check) {
        heading(check.label());
    }

    public void fact(String labelKey, Message text) {
        items.add(new Item.Fact(Message.of(labelKey), text));
    }

    public Term.Variable given(Symbol symbol, double value) {
        return given(symbol, value, "");
    }

    public Term.Variable given(Symbol symbol, double value, String clause) {
        Term.Variable variable = symbol.of(value);
        items.add(new Item.Given(variable, clause));
        return variable;
    }

    public Term.Variable step(Symbol symbol, Term formula) {
        return step(symbol, formula, "");
    }

    /** Writes the line and returns its result, so that later formulas show the symbol and not the formula again. */
    public Term.Variable step(Symbol symbol, Term formula, String clause) {
        Term.Variable result = symbol.of(formula.value());
        items.add(new Item.Step(result, formula, clause));
        return result;
    }

    /** Writes a step, or only the value where the formula is a plain number with no working to show. */
    public Term.Variable givenOrStep(Symbol symbol, Term formula) {
        return formula instanceof Term.Constant ? given(symbol, formula.value()) : step(symbol, formula);
    }

    public void note(String key, Object... arguments) {
        items.add(new Item.Note(Message.of(key, arguments), Item.Tone.PLAIN));
    }

    /** Writes a choice of Tirante's own, which the memo also lists among its assumptions. */
    public void choice(String key, Object... arguments) {
        items.add(new Item.Note(Message.of(key, arguments), Item.Tone.CHOICE));
    }

    /** Writes a default that stands in for something that the document did not say. */
    public void assumed(String key, Object... arguments) {
        items.add(new Item.Note(Message.of(key, arguments), Item.Tone.ASSUMED));
    }

    /** Writes that the rule just used has one source or none. */
    public void unconfirmed(String key, Object... arguments) {
        items.add(new Item.Note(Message.of(key, arguments), Item.Tone.UNCONFIRMED));
    }

    /** Writes a warning as a line, and lists it in the result. */
    public void warning(Warning.Cause cause, Object... arguments) {
        Message text = Message.of("note." + cause.key(), arguments);
        items.add(new Item.Note(text, Item.Tone.WARNING));
        warn(new Warning(cause, text));
    }

    public Item.Comparison compare(Item.Comparison comparison) {
        items.add(comparison);
        if (comparison.status() == Status.WARNING) {
            tolerated.add(comparison);
        }
        return comparison;
    }

    public void figure(Item.Figure figure) {
        items.add(figure);
    }

    /** Writes the line that closes a check. A sheet holds each check at most once. */
    public void check(Check check) {
        if (checks.put(check.id(), check) != null) {
            throw new IllegalStateException(check.id() + " was checked twice");
        }
        items.add(new Item.Outcome(check));
        tolerated.forEach(comparison -> warn(new Warning(check.id(), comparison.finding())));
        tolerated.clear();
        if (check.status() == Status.WARNING) {
            warn(new Warning(check.id(), check.finding()));
        }
    }

    /** Closes a check with a reason in words, which is the message {@code reasonKey}. */
    public void state(CheckId id, Status status, String clause, String reasonKey, Object... arguments) {
        check(Check.stated(id, status, clause, Message.of(reasonKey, arguments)));
    }

    /** Closes a check that cannot be made without these fields of the member document. */
    public void notChecked(CheckId id, String clause, List<String> missing) {
        check(Check.notChecked(id, clause, missing));
    }

    /** Writes a check's comparisons, and closes it with the worst of them. */
    public void checkLimits(CheckId id, String clause, Item.Comparison... comparisons) {
        for (Item.Comparison comparison : comparisons) {
            compare(comparison);
        }
        check(Check.of(id, clause, List.of(comparisons), List.of()));
    }

    private void warn(Warning warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** Returns how a check came out, or null if it has not been written. */
    public @Nullable Status statusOf(CheckId id) {
        Check check = checks.get(id);
        return check == null ? null : check.status();
    }

    public Collection<Check> checksSoFar() {
        return Collections.unmodifiableCollection(checks.values());
    }

    /** Publishes a value in the result, and returns it. */
    public Term.Variable report(ValueKey key, Term.Variable variable) {
        values.put(key, variable);
        return variable;
    }

    public void outOfScope(String key, Object... arguments) {
        scope.add(Message.of(key, arguments));
    }

    public Sheet finish(@Nullable Double designForce) {
        List<Part> finished = new ArrayList<>();
        parts.forEach((topic, lines) -> finished.add(new Part(topic, List.copyOf(lines))));
        return new Sheet(
                List.copyOf(finished),
                List.copyOf(checks.values()),
                List.copyOf(warnings),
                Collections.unmodifiableMap(new LinkedHashMap<>(values)),
                designForce,
                List.copyOf(scope));
    }
}
