package tirante.app.truss.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.app.truss.form.RoofFields;
import tirante.app.truss.form.TableReader;
import tirante.app.truss.form.TrussFiles;
import tirante.app.truss.form.TrussForm;
import tirante.app.truss.form.TrussProblem;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.truss.Truss;
import tirante.engine.truss.analysis.Mechanism;
import tirante.engine.truss.analysis.MechanismException;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.TrussCheck;
import tirante.engine.truss.design.DesignedTruss;
import tirante.engine.truss.design.TrussDesign;
import tirante.engine.truss.document.TrussDocument;

/**
 * What came of the form.
 *
 * @param form has new tables after a truss was generated, designed or opened
 * @param truss is null unless the tables make one, and {@code checked} is null unless it could be checked too
 * @param obstacles are those of a design
 */
public record TrussOutcome(
        TrussForm form,
        List<TrussProblem> problems,
        @Nullable Truss truss,
        @Nullable CheckedTruss checked,
        @Nullable Mechanism mechanism,
        List<Message> obstacles) {
    /** What a button asks for. */
    public enum Task implements Keyed {
        GENERATE,
        OPEN,
        CHECK,
        SECTIONS,
        JOINTS
    }

    public static TrussOutcome of(Task task, TrussForm form, Language language) {
        return switch (task) {
            case GENERATE -> generate(form, language);
            case OPEN -> open(form, language);
            case CHECK, SECTIONS, JOINTS -> form.hasTables() ? compute(task, form, language) : without(form, List.of());
        };
    }

    /** Returns the outcome that has no truss. */
    public static TrussOutcome without(TrussForm form, List<TrussProblem> problems) {
        return new TrussOutcome(form, problems, null, null, null, List.of());
    }

    /** Returns the first error of each control. */
    public Map<String, Message> errors() {
        return FieldError.byField(problems.stream()
                .filter(problem -> problem.line() == 0)
                .map(problem -> new FieldError(problem.control(), problem.message()))
                .toList());
    }

    public boolean hasProblemIn(String control) {
        return problems.stream().anyMatch(problem -> problem.control().equals(control));
    }

    private static TrussOutcome generate(TrussForm form, Language language) {
        List<TrussProblem> problems = new ArrayList<>();
        TrussForm generated = RoofFields.generate(form, language, problems);
        return problems.isEmpty() ? compute(Task.SECTIONS, generated, language) : without(form, problems);
    }

    private static TrussOutcome open(TrussForm form, Language language) {
        try {
            return compute(Task.CHECK, TrussFiles.opened(form, language), language);
        } catch (InvalidInputException invalid) {
            return without(
                    form, invalid.errors().stream().map(TrussProblem::ofFile).toList());
        } catch (MechanismException mechanism) {
            return without(
                    form, List.of(TrussProblem.ofFile(mechanism.mechanism().error())));
        }
    }

    private static TrussOutcome compute(Task task, TrussForm form, Language language) {
        List<TrussProblem> problems = new ArrayList<>();
        TableReader tables = new TableReader(form, problems);
        if (!problems.isEmpty()) {
            return without(form, problems);
        }
        Truss truss = null;
        try {
            if (task == Task.CHECK) {
                truss = TrussDocument.read(tables.document());
                return new TrussOutcome(form, problems, truss, TrussCheck.of(truss), null, List.of());
            }
            DesignedTruss designed = TrussDesign.of(tables.reopened(task == Task.SECTIONS));
            truss = designed.checked().truss();
            return new TrussOutcome(
                    tables.formWith(truss, language), problems, truss, designed.checked(), null, designed.obstacles());
        } catch (InvalidInputException invalid) {
            return new TrussOutcome(
                    form, invalid.errors().stream().map(tables::locate).toList(), truss, null, null, List.of());
        } catch (MechanismException refusal) {
            // A design has read no truss to draw, and a check meets the same mechanism.
            return truss == null
                    ? compute(Task.CHECK, form, language)
                    : new TrussOutcome(
                            form,
                            List.of(tables.locate(refusal.mechanism().error())),
                            truss,
                            null,
                            refusal.mechanism(),
                            List.of());
        }
    }
}
