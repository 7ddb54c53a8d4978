package tirante.engine.report;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Term;
import tirante.engine.report.html.Markup;
import tirante.engine.report.math.Digits;
import tirante.engine.report.math.Equations;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Status;
import tirante.engine.text.Message;

/** Writes the lines of a sheet: a label, an equation, and the clause in the margin. */
final class LineWriter {
    private final Markup out;
    private final Printing printing;
    private final SheetLayout layout;
    private final Sentences sentences;
    private final Equations equations;
    private @Nullable Message lastLabel;

    LineWriter(Markup out, Printing printing, SheetLayout layout) {
        this.out = out;
        this.printing = printing;
        this.layout = layout;
        this.sentences = new Sentences(out, printing);
        this.equations = new Equations(out, new Digits(printing));
    }

    /** Writes a heading, a fact or a note, which are the items that hold only words. */
    void words(Item item) {
        lastLabel = null;
        if (item instanceof Item.Heading heading) {
            sentences.element(layout.heading(1), "subtitle", heading.title());
        } else if (item instanceof Item.Fact fact) {
            out.open("div", "line given");
            sentences.element("span", "label", fact.label());
            sentences.element("span", "words", fact.text());
            out.close();
        } else {
            note((Item.Note) item);
        }
    }

    /** Writes what a line comes to, without its working. */
    void result(Item.Line item) {
        if (item instanceof Item.Step step) {
            equations.value(step.result());
        } else if (item instanceof Item.Comparison comparison) {
            comparison(new Item.Comparison(
                    comparison.variable(), comparison.upper(), comparison.limitAmount(), comparison.status()));
        } else {
            body(item);
        }
    }

    void write(Item.Line item, String id) {
        boolean changed = layout.changed().contains(id);
        out.open("div", changed ? cssClass(item) + " changed" : cssClass(item))
                .attr("id", layout.id(id))
                .attr("data-line", id);
        Message label = item.label();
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
        String clause = item.clause();
        if (!clause.isEmpty()) {
            out.element("span", "clause", clause);
        }
        out.close();
        Markup attached = layout.attached().get(id);
        if (attached != null) {
            out.open("div", "attached").append(attached).close();
        }
    }

    private static String cssClass(Item.Line item) {
        if (item instanceof Item.Outcome outcome) {
            return outcome.check() instanceof Check.Limit ? "line outcome bare" : "line outcome";
        }
        return item instanceof Item.Given ? "line given" : "line";
    }

    private void body(Item.Line item) {
        if (item instanceof Item.Given given) {
            equations.value(given.variable());
        } else if (item instanceof Item.Step step) {
            equations.step(step.result(), step.formula());
        } else if (item instanceof Item.Comparison comparison) {
            comparison(comparison);
        } else {
            outcome(((Item.Outcome) item).check());
        }
    }

    private void comparison(Item.Comparison comparison) {
        equations.comparison(comparison.variable(), comparison.upper(), comparison.limit(), comparison.holds());
        if (!comparison.holds()) {
            out.append(Badge.of(comparison.status(), printing.language()));
        }
    }

    private void outcome(Check check) {
        // A limit's comparisons have lines of their own, just above.
        if (check instanceof Check.Strength strength) {
            Term.Variable demand = strength.demand();
            if (demand == null) {
                equations.value(strength.resistance());
            } else {
                equations.comparison(demand, true, strength.resistance(), check.status() != Status.FAIL);
            }
        } else if (check instanceof Check.Statement statement) {
            sentences.element("span", "reason", statement.reason());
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
        if (note.tone() == Item.Tone.UNCONFIRMED) {
            linkToRules();
        }
        out.close();
    }

    /** The link opens beside the sheet, which may be that of a form not yet saved. */
    void linkToRules() {
        if (!layout.rules().isEmpty()) {
            out.text(" ").open("a", "no-print").attr("href", layout.rules()).attr("target", "_blank");
            sentences.write("report.to-rules");
            out.close();
        }
    }
}
