package tirante.app.teaching.exercise;

import java.util.LinkedHashSet;
import java.util.Set;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Term;
import tirante.engine.report.Sentences;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.text.Message;

/**
 * What a student would look up, and the choices that a sheet makes where books differ. Only what is named here is
 * shown, so that a line added to the engine cannot give an answer away.
 */
public final class TabledValues {
    private static final Set<String> SYMBOLS = Set.of(
            "centroid",
            "rx",
            "ry",
            "component-ry",
            "rmin",
            "fub",
            "fw",
            "friction",
            "pretension",
            "elastic-modulus",
            "shear-modulus",
            "inertia-x",
            "inertia-y",
            "component-inertia-x",
            "component-inertia-y",
            "inertia-leg",
            "radius-leg",
            "torsion-constant",
            "component-torsion",
            "warping-constant",
            "component-warping",
            "flat-width");

    private static final Set<String> NOTES = Set.of(
            "note.borrowed-one-bolt",
            "choice.slot-width",
            "choice.tube-corners",
            "choice.element-losses",
            "choice.mean-length",
            "choice.pin-moment",
            "choice.lesser-inertia",
            "choice.web-without-fillets",
            "choice.tube-flat",
            "note.no-warping");

    private TabledValues() {}

    public static Markup of(Sheet sheet, Printing printing) {
        Set<Term.Variable> values = new LinkedHashSet<>();
        Set<Message> notes = new LinkedHashSet<>();
        for (Item item : sheet.items()) {
            if (item instanceof Item.Given given) {
                values.add(given.variable());
            } else if (item instanceof Item.Step step && step.formula() instanceof Term.Variable copied) {
                values.add(copied);
            } else if (item instanceof Item.Note note
                    && NOTES.contains(note.text().key())) {
                notes.add(note.text());
            }
        }
        values.removeIf(value -> !SYMBOLS.contains(value.symbol().id()));
        Markup out = new Markup();
        if (!values.isEmpty()) {
            out.open("p", "tabled").element("b", printing.text(Message.of("exercise.tabled")));
            for (Term.Variable value : values) {
                out.text(" ")
                        .open("span")
                        .attr("title", printing.text(value.symbol().label()));
                out.append(Sentences.symbol(value.symbol()))
                        .text(" = " + printing.amount(value))
                        .close();
            }
            out.close();
        }
        for (Message note : notes) {
            out.open("p", "tabled-note").append(Sentences.of(note, printing)).close();
        }
        return out;
    }
}
