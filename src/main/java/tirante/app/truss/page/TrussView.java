package tirante.app.truss.page;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.editor.MemberLinks;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.report.html.Markup;
import tirante.engine.report.truss.TrussDrawing;
import tirante.engine.report.truss.TrussTables;
import tirante.engine.report.truss.TrussVerdict;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.Truss;
import tirante.engine.truss.analysis.CaseResult;
import tirante.engine.truss.analysis.Mechanism;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;

/**
 * A truss's results as the page shows them. The HTML was escaped as it was made.
 *
 * @param verdict is null when the truss could only be drawn
 * @param views has the label of each drawing that can be chosen, by its key
 */
public record TrussView(
        @Nullable TrussVerdict verdict,
        List<String> remarks,

        Map<String, String> views,
        String drawing,
        Map<String, String> parts) {
    private static final String FORCES = "forces:";
    private static final String DEFLECTED = "deflected:";

    /** Returns the view of an outcome, or null if it has no truss. */
    public static @Nullable TrussView of(TrussOutcome outcome, Language language) {
        Truss truss = outcome.truss();
        if (truss == null) {
            return null;
        }
        CheckedTruss checked = outcome.checked();
        if (checked == null) {
            TrussDrawing drawing = new TrussDrawing(truss, new Printing(language, Units.MM), true);
            Mechanism mechanism = outcome.mechanism();
            return new TrussView(
                    null,
                    List.of(),
                    Map.of(),
                    (mechanism == null ? drawing.names() : drawing.mechanism(mechanism)).toString(),
                    Map.of());
        }
        return of(
                checked,
                TrussVerdict.of(checked),
                outcome.obstacles(),
                outcome.form().text("view"),
                bar -> MemberLinks.calculator(bar.member(), language),
                language);
    }

    /** Returns the view with the drawing of this key, in which each bar leads to the address of its sheet. */
    public static TrussView of(
            CheckedTruss checked,
            TrussVerdict verdict,
            List<Message> obstacles,
            String view,
            Function<CheckedBar, String> sheets,
            Language language) {
        Printing printing = new Printing(language, Units.MM);
        TrussDrawing drawing = new TrussDrawing(checked.truss(), printing, true);
        Map<String, String> labels = new LinkedHashMap<>();
        List.of("utilisation", "envelope", "names")
                .forEach(key -> labels.put(key, Message.of("truss.view." + key).in(language)));
        Map<String, Supplier<Markup>> drawings =
                new HashMap<>(Map.of("envelope", () -> drawing.envelope(checked), "names", drawing::names));
        for (CaseResult result : checked.analysis().cases()) {
            String name = result.loadCase().name();
            labels.put(
                    FORCES + name,
                    Message.of("truss.view.forces", TrussDrawing.nameOf(name, language))
                            .in(language));
            labels.put(
                    DEFLECTED + name,
                    Message.of("truss.view.deflected", TrussDrawing.nameOf(name, language))
                            .in(language));
            drawings.put(FORCES + name, () -> drawing.forces(result));
            drawings.put(DEFLECTED + name, () -> drawing.deflected(result));
        }
        TrussTables tables = new TrussTables(checked, printing);
        return new TrussView(
                verdict,
                Stream.concat(obstacles.stream(), verdict.remarks().stream())
                        .map(printing::text)
                        .toList(),
                labels,
                drawings.getOrDefault(view, () -> drawing.utilisation(checked))
                        .get()
                        .toString(),
                Map.of(
                        "figures",
                        tables.figures().toString(),
                        "groups",
                        tables.groups().toString(),
                        "reactions",
                        tables.reactions().toString(),
                        "bars",
                        tables.bars(sheets).toString(),
                        "forces",
                        tables.forces().toString()));
    }
}
