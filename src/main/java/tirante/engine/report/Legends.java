package tirante.engine.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Item;

/** Finds the symbols that a line uses before any line has given them, and writes what they stand for. */
final class Legends {

    private final IdentityHashMap<Item, List<Term.Variable>> firstUses = new IdentityHashMap<>();
    private final Set<Symbol> known = new HashSet<>();
    private final Map<Symbol, Double> values = new HashMap<>();

    /** These take several values on the sheet, so a legend can give only their meaning. */
    private final Set<Symbol> varying = new HashSet<>();

    private final Printing printing;

    Legends(List<Item> items, Printing printing) {
        this.printing = printing;
        for (Item item : items) {
            if (item instanceof Item.Step step) {
                read(item, step.formula());
            } else if (item instanceof Item.Comparison comparison) {
                read(item, comparison.limit());
            } else if (item instanceof Item.Outcome outcome && outcome.check() instanceof Check.Strength strength) {
                read(item, strength.demand());
                read(item, strength.resistance());
            }
            if (item instanceof Item.Value value) {
                known.add(value.variable().symbol());
            }
        }
    }

    /** Writes the legend that goes before a line, if it needs one. */
    void write(Markup out, Item.Line line) {
        List<Term.Variable> variables = firstUses.get(line);
        if (variables == null) {
            return;
        }
        Map<String, List<Term.Variable>> byLabel = new LinkedHashMap<>();
        for (Term.Variable variable : variables) {
            byLabel.computeIfAbsent(printing.text(variable.symbol().label()), unused -> new ArrayList<>())
                    .add(variable);
        }
        out.open("dl", "legend");
        for (List<Term.Variable> namesakes : byLabel.values()) {
            out.open("div").open("dt");
            for (int i = 0; i < namesakes.size(); i++) {
                Term.Variable variable = namesakes.get(i);
                out.text(i == 0 ? "" : "; ").append(Sentences.symbol(variable.symbol()));
                if (!varying.contains(variable.symbol())) {
                    out.text("\u00a0=\u00a0" + new Digits(printing).amount(variable));
                }
            }
            out.text(": ").close().open("dd");
            out.append(Sentences.of(namesakes.get(0).symbol().label(), printing));
            out.close().close();
        }
        out.close();
    }

    private void read(Item line, @Nullable Term term) {
        if (term instanceof Term.Operation operation) {
            operation.operands().forEach(operand -> read(line, operand));
        } else if (term instanceof Term.Variable variable) {
            Symbol symbol = variable.symbol();
            if (known.add(symbol)) {
                firstUses.computeIfAbsent(line, unused -> new ArrayList<>()).add(variable);
            }
            if (!Tolerance.same(values.computeIfAbsent(symbol, unused -> variable.value()), variable.value())) {
                varying.add(symbol);
            }
        }
    }
}
