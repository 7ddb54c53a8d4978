package tirante.app.editor.view;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.editor.form.FieldLabels;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.FormFields;
import tirante.app.editor.form.FormState;
import tirante.app.editor.form.MemberForm;
import tirante.app.editor.form.PartialMember;
import tirante.engine.catalog.Catalog;
import tirante.engine.formula.Printing;
import tirante.engine.member.Shape;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.SheetView;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** The member form, checked and ready for the fragments of {@code calculator/form}. */
public final class FormView {
    private static final String LIVE = "/calculator/live";

    /** Where the form stands, which decides what stands around it. */
    private enum Setting {
        /** It is the calculator, whose address follows the input. */
        CALCULATOR,
        /** It is inside another page's form, with the sheet beside it. */
        EMBEDDED,
        /** It has only some fields, and no sheet. */
        PARTIAL
    }

    /**
     * A field that the sheet waits for, or that was changed for its sake.
     *
     * @param id is that of its control, or empty when the error is about none
     */
    public record Pointer(String id, String label, String message) {}

    private final MemberForm form;
    private final Language language;
    private final Setting setting;
    private final String liveUrl;
    private final @Nullable Calculation calculation;
    private final FormState state;
    private final PlacedErrors errors;
    private final FieldAdvice advice;
    private final FormLayout layout;

    private FormView(
            MemberForm form,
            MemberForm.Checked checked,
            Language language,
            Setting setting,
            String liveUrl,
            Predicate<FormField> included) {
        this.form = form;
        this.language = language;
        this.setting = setting;
        this.liveUrl = liveUrl;
        this.calculation = checked.calculation();
        this.state = FormState.of(form);
        PartialMember partial = PartialMember.of(state, language);
        this.errors = new PlacedErrors(state.fields().stream().filter(included).toList(), checked.errors());
        this.advice = new FieldAdvice(partial, errors, calculation);
        this.layout = new FormLayout(partial, errors, advice, included);
    }

    /** Returns the whole form, for a page that has a form of its own around it. */
    public static FormView of(MemberForm form, Language language) {
        return new FormView(form, form.check(), language, Setting.EMBEDDED, LIVE, field -> true);
    }

    /** Returns the form of the calculator itself. */
    public static FormView ofCalculator(MemberForm form, Language language) {
        return new FormView(form, form.check(), language, Setting.CALCULATOR, LIVE + "?calculator=true", field -> true);
    }

    /**
     * Returns only the included controls, with the caller's errors and no sheet.
     *
     * @param liveUrl answers the posted form with the fragment {@code fields}
     */
    public static FormView partial(
            MemberForm form,
            List<FieldError> errors,
            Language language,
            String liveUrl,
            Predicate<FormField> included) {
        return new FormView(form, new MemberForm.Checked(null, errors), language, Setting.PARTIAL, liveUrl, included);
    }

    /** Returns null while the input is invalid. */
    public @Nullable Calculation calculation() {
        return calculation;
    }

    public List<BlockView.Panel> panels() {
        return layout.panels();
    }

    /** Returns the inputs that apply, each with a label that stands alone. */
    public List<Input> inputs() {
        return state.fields().stream()
                .filter(field -> field.kind() != FormField.Kind.MODE)
                .map(field -> new Input(
                        FieldLabels.of(field, state.shape()).in(language),
                        FieldLabels.value(field, form.text(field.name()), language),
                        layout.field(field)))
                .toList();
    }

    /** An input, with its value in words. */
    public record Input(String label, String value, FieldView field) {}

    public String liveUrl() {
        return liveUrl;
    }

    public boolean hasSheet() {
        return setting != Setting.PARTIAL;
    }

    public boolean isCalculator() {
        return setting == Setting.CALCULATOR;
    }

    public String query() {
        return form.query();
    }

    public List<String> sectionNames() {
        return Stream.of(Shape.Kind.values())
                .flatMap(kind -> Catalog.family(kind).stream())
                .map(profile -> profile.name(language))
                .toList();
    }

    public @Nullable Headline headline() {
        return calculation == null ? null : Headline.of(calculation.sheet(), printing());
    }

    public String verdict() {
        return calculation == null
                ? ""
                : SheetView.of(calculation, printing()).verdict().toString();
    }

    /** Returns the sheet below its verdict, as markup. */
    public String sheet() {
        return calculation == null
                ? ""
                : SheetView.of(calculation, printing())
                        .linkingRules()
                        .liveParts()
                        .toString();
    }

    /** Returns the fields that were changed to suit a new section, each with its value now. */
    public List<Pointer> fitted() {
        return state.fields().stream()
                .filter(form::wasFitted)
                .map(field -> {
                    String value = FieldLabels.value(field, form.text(field.name()), language);
                    return new Pointer(
                            FieldView.idOf(field.name()),
                            FieldLabels.own(field, state.shape()).in(language),
                            value.isEmpty() ? Message.of("form.cleared").in(language) : value);
                })
                .toList();
    }

    public String replaced() {
        return form.replaced();
    }

    /** Returns the errors, in the form's order. */
    public List<Pointer> problems() {
        Stream<Pointer> placed = state.fields().stream()
                .flatMap(field -> advice.errorsOf(field).stream().map(message -> pointer(field, message)));
        return Stream.concat(placed, unplaced().stream()).toList();
    }

    /** Returns the errors about no field that is on show. */
    public List<Pointer> unplaced() {
        return errors.unplaced().stream()
                .map(error -> new Pointer(
                        "",
                        FormFields.label(error.field()).in(language),
                        printing().text(error.message())))
                .toList();
    }

    /** Returns the fields for lack of which a check was not made. */
    public List<Pointer> needed() {
        return state.fields().stream()
                .filter(advice::isNeeded)
                .map(field -> pointer(field, ""))
                .toList();
    }

    private Pointer pointer(FormField field, String message) {
        return new Pointer(
                FieldView.idOf(field.name()),
                FieldLabels.of(field, state.shape()).in(language),
                message);
    }

    private Printing printing() {
        return new Printing(language, form.units());
    }
}
