package tirante.report;

import org.jspecify.annotations.Nullable;
import tirante.formula.Check;
import tirante.formula.Item;
import tirante.formula.Printing;
import tirante.formula.Status;
import tirante.formula.Term;
import tirante.report.html.Markup;
import tirante.report.math.Digits;
import tirante.report.math.Equations;
import tirante.text.Message;

/** Writes the lines of a sheet: a label, an equation, and the clause in the margin. */
final class Lines {
    private final Markup out;
    private final Printing printing;
    private final Layout layout;
    private final Sentences sentences;
    private final Equations equations;
    private @Nullable Message lastLabel;

    Lines(Markup out, Printing printing, Layout layout) {
        this.out = out;
        this.printing = printing;
        this.layout = layout;
        this.sentences = new Sentences(out, printing);
        this.equations = new Equations(out, new Digits(printing));
    }

    /** Any item but a figure. Those that carry a number or an outcome have an {@code id}. */
    void write(Item item, @Nullable String id) {
        if (id != null) {
            numbered(item, id);
            return;
        }
        lastLabel = null;
        if (item instanceof Item.Heading heading) {
            sentences.element(layout.heading(1), "subtitle", heading.title());
        } else if (item instanceof Item.Fact fact) {
            out.open("div", "line given");
            sentences.element("span", "label", fact.label());
            sentences.element("span", "words", fact.text());
            out.close();
        } else if (item instanceof Item.Note note) {
            note(note);
        }
    }

    /** What a line comes to, without its working. */
    void result(Item item) {
        if (item instanceof Item.Step step) {
            equations.value(step.result());
        } else if (item instanceof Item.Comparison comparison) {
            Term limit = new Term.Constant(
                    comparison.limit().value(), comparison.value().quantity());
            comparison(new Item.Comparison(comparison.value(), comparison.upper(), limit, comparison.status()));
        } else {
            body(item);
        }
    }

    static Message label(Item item) {
        return item instanceof Item.Outcome outcome
                ? outcome.check().id().label()
                : subject(item).symbol().label();
    }

    /** The value that a given, a step or a comparison is about. */
    static Term.Variable subject(Item item) {
        if (item instanceof Item.Given given) {
            return given.variable();
        }
        return item instanceof Item.Step step ? step.result() : ((Item.Comparison) item).value();
    }

    private void numbered(Item item, String id) {
        boolean changed = layout.changed().contains(id);
        out.open("div", changed ? cssClass(item) + " changed" : cssClass(item))
                .attr("id", layout.id(id))
                .attr("data-line", id);
        Message label = label(item);
        out.open("span", "label");
        // A value that is held to its limits right after it is found needs its name only once.
        if (changed || !(item instanceof Item.Comparison) || !label.equals(lastLabel)) {
            sentences.write(label);
        }
        lastLabel = label;
        if (changed) {
            out.text(" ");
            sentences.element("em", "change", "report.changed");
        }
        out.close().open("div", "working");
        body(item);
        out.close();
        String clause = clause(item);
        if (!clause.isEmpty()) {
            out.element("span", "clause", clause);
        }
        out.close();
        Markup attached = layout.attached().get(id);
        if (attached != null) {
            out.open("div", "attached").append(attached).close();
        }
    }

    private static String cssClass(Item item) {
        if (item instanceof Item.Outcome outcome) {
            Check check = outcome.check();
            return check.strength() == null && check.reason() == null ? "line outcome bare" : "line outcome";
        }
        return item instanceof Item.Given ? "line given" : "line";
    }

    private void body(Item item) {
        if (item instanceof Item.Given given) {
            equations.value(given.variable());
        } else if (item instanceof Item.Step step) {
            equations.step(step.result(), step.formula());
        } else if (item instanceof Item.Comparison comparison) {
            comparison(comparison);
        } else if (item instanceof Item.Outcome outcome) {
            outcome(outcome.check());
        }
    }

    private void comparison(Item.Comparison comparison) {
        equations.comparison(comparison.value(), comparison.upper(), comparison.limit(), comparison.holds());
        if (!comparison.holds()) {
            out.append(Badge.of(comparison.status(), printing.language()));
        }
    }

    private void outcome(Check check) {
        Check.Strength strength = check.strength();
        if (strength != null) {
            Term.Variable demand = strength.demand();
            if (demand == null) {
                equations.value(strength.resistance());
            } else {
                equations.comparison(demand, true, strength.resistance(), check.status() != Status.FAIL);
            }
        }
        if (check.reason() != null) {
            sentences.element("span", "reason", check.reason());
        }
        out.open("span", "finding");
        if (check.utilisation() != null) {
            out.append(UtilisationBar.of(check.utilisation(), printing)).text(" ");
        }
        out.append(Badge.of(check.status(), printing.language())).close();
    }

    private void note(Item.Note note) {
        out.open("p", "note " + note.tone().key() + "-note");
        if (note.tone() != Item.Tone.PLAIN) {
            sentences.element("b", "", "report.note." + note.tone().key());
            out.text(" ");
        }
        sentences.write(note.text());
        out.close();
    }

    private static String clause(Item item) {
        if (item instanceof Item.Given given) {
            return given.clause();
        }
        if (item instanceof Item.Step step) {
            return step.clause();
        }
        return item instanceof Item.Outcome outcome ? outcome.check().clause() : "";
    }
}
