package tirante.app.editor.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.app.editor.form.FieldLabels;
import tirante.app.editor.form.FormCommands;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.FormFields;
import tirante.app.editor.form.FormState;
import tirante.app.editor.form.HoleInputs;
import tirante.app.editor.form.PartialMember;
import tirante.engine.catalog.Catalog;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.member.schema.ConnectionSchema;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Element;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Decimals;
import tirante.engine.text.FieldError;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.TypedNumber;

/** What the form says under each field: its errors, how it was read, and the values that one click would give it. */
final class FieldAdvice {
    private static final int MOST_OFFERS = 6;
    private static final int MOST_ERRORS = 5;

    private final PartialMember partial;
    private final FormState state;
    private final Language language;
    private final PlacedErrors errors;
    private final @Nullable Calculation calculation;
    private final Map<String, List<Message>> waitingChecks = new HashMap<>();

    FieldAdvice(PartialMember partial, PlacedErrors errors, @Nullable Calculation calculation) {
        this.partial = partial;
        this.state = partial.state();
        this.language = partial.language();
        this.errors = errors;
        this.calculation = calculation;
        for (Check check :
                calculation == null ? List.<Check>of() : calculation.sheet().checks()) {
            check.missing().stream()
                    .flatMap(path -> errors.fieldFor(path).stream())
                    .forEach(field -> waitingChecks
                            .computeIfAbsent(field.name(), name -> new ArrayList<>())
                            .add(check.id().label()));
        }
    }

    FieldView.Feedback on(FormField field) {

        return new FieldView.Feedback(
                errorsOf(field),
                notes(field).filter(note -> !note.isEmpty()).toList(),
                needs(waitingChecks.getOrDefault(field.name(), List.of())),
                Stream.concat(offers(field), conversion(field).stream()).toList());
    }

    boolean isNeeded(FormField field) {
        return waitingChecks.containsKey(field.name());
    }

    List<String> errorsOf(FormField field) {
        return errors.at(field).stream()
                .map(error -> wording(field, error))
                .distinct()
                .limit(MOST_ERRORS)
                .toList();
    }

    private String needs(List<Message> checks) {
        return switch (checks.size()) {
            case 0 -> "";
            case 1 -> say("form.needed", checks.get(0));
            default -> say("form.needed-by-several", checks.size());
        };
    }

    private String wording(FormField field, FieldError error) {
        Message message = error.message();
        if (field.kind().isChoice()
                && (state.text(field.name()).isBlank() || message.key().equals("error.choice"))) {
            message = Message.of("form.error.choose");
        } else if (field.kind() == FormField.Kind.COORDINATES && error.field().endsWith("]")) {
            message = Message.of("form.qualified", FormFields.label(error.field()), message);
        }
        return new Printing(language, Units.MM).text((Message) withoutKeys(message));
    }

    /** An error names each option with its key in the document, which a form has no use for. */
    private static Object withoutKeys(Object argument) {
        if (argument instanceof Message message) {
            return message.key().equals("error.named-choice")
                    ? message.arguments().get(0)
                    : new Message(
                            message.key(),
                            message.arguments().stream()
                                    .map(FieldAdvice::withoutKeys)
                                    .toList());
        }
        return argument instanceof List<?> items
                ? items.stream().map(FieldAdvice::withoutKeys).toList()
                : argument;
    }

    private Stream<String> notes(FormField field) {
        String text = state.text(field.name());
        String hint = FieldLabels.optional("form.hint." + field.key(), language);
        Profile profile = partial.profile();
        Term.Variable leastSpacers =
                calculation == null ? null : calculation.sheet().value(ValueKey.LEAST_SPACERS);
        String own = switch (field.key()) {
            case "section.catalog" -> profile == null ? "" : taken(profile);
            case "rules" -> partial.rules() == RuleSet.COURSE ? say("form.course") : "";
            case "spacers" -> leastSpacers == null ? "" : say("form.least-spacers", leastSpacers.value());
            case "demand.force" -> say(state.isNegativeDemand(field) ? "form.compressed" : "form.sign");
            case "demand.moment", "demand.leastForce" -> state.isNegativeDemand(field) ? say("form.compressed") : "";
            case "demand.actions.force", "demand.actions.line" -> field.name().contains(".0.") ? say("form.sign") : "";
            case "unbraced.x", "unbraced.y" -> axis(field);
            case "grid.edge" ->
                partial.element(HoleInputs.Layout.of(field.name()))
                        .map(element -> say("form.edge." + element.kind().key()))
                        .orElse("");
            case "holes", "webHoles" -> origin(partial.element(HoleInputs.Layout.of(field.name())));
            case "openings.y" ->
                profile == null
                        ? ""
                        : origin(profile.geometry()
                                .opened(state.text(field.sibling(".inFlanges")).equals("true")));
            case "layout" -> wantsConversion(field) && conversion(field).isEmpty() ? say("form.to-convert") : "";
            default -> "";
        };
        boolean taken = field.key().equals("section.catalog") && profile != null;
        return Stream.of(reading(field, text), taken ? "" : hint, own, fitted(field));
    }

    /** On a phone the list of what was fitted is far below, so the field that names the section points to it. */
    private String fitted(FormField field) {
        boolean namesSection = field.key().equals(state.isByDimensions() ? "section.shape" : "section.catalog");
        return namesSection && !state.form().replaced().isEmpty() ? say("form.fitted") : "";
    }

    /** The point of 2.1/2" is no decimal mark, but that of W 200 x 22.5 is, and stands beside the mass's own. */
    private String taken(Profile profile) {
        String name = profile.name(language).replaceAll("\\.(?=\\d++(?!/))", String.valueOf(language.decimalMark()));
        return say("form.taken", name, Decimals.fixed(profile.mass(), 2, language));
    }

    /** A number typed in another unit or as a fraction is shown as it was read. */
    private String reading(FormField field, String text) {
        return field.kind() == FormField.Kind.NUMBER && !text.matches("[\\d.,+\\s-]*")
                ? partial.number(field.name(), field.unit())
                        .map(value -> say("form.read-as", value, field.unit().symbol()))
                        .orElse("")
                : "";
    }

    /** Says which axis an unbraced length belongs to, in the terms of the section. */
    private String axis(FormField field) {
        Shape.Kind shape = state.shape();
        String key = "form.axis." + field.input().name();
        String ofShape = shape == null
                ? ""
                : FieldLabels.optional(key + "." + shape.key() + (state.pair() ? ".pair" : ""), language);
        String axis = ofShape.isEmpty() ? say(key) : ofShape;
        return state.compressed() && partial.rules() == RuleSet.NBR_2008 ? axis + " " + say("form.axis.2008") : axis;
    }

    private String origin(Optional<Element> element) {
        return element.map(known -> say("form.origin." + known.kind().key())).orElse("");
    }

    private Stream<FieldView.Offer> offers(FormField field) {
        String text = state.text(field.name());
        boolean wrong = !errors.at(field).isEmpty();
        // No connection is no error, but it is seldom what is meant, even while there is no sheet to say so.
        boolean undecided = field.input().equals(ConnectionSchema.TYPE) && text.isBlank();
        if (!wrong && !undecided && !isNeeded(field)) {
            return Stream.empty();
        }
        List<String> values;
        if (field.key().equals("section.catalog")) {
            values = text.isBlank() ? List.of() : Catalog.suggest(text, MOST_OFFERS);
        } else if (field.kind() == FormField.Kind.MODE) {
            values = List.of();
        } else if (field.kind().isChoice()) {
            List<String> suitable = field.choices().offered().apply(state);
            values = suitable.contains(text) ? List.of() : suitable;
        } else if (field.kind() == FormField.Kind.NUMBER && !text.isBlank()) {
            List<Double> readings = TypedNumber.read(text, field.unit()).readings();
            values = readings.size() < 2
                    ? List.of()
                    : readings.stream()
                            .map(value -> TypedNumber.write(value, language))
                            .toList();
        } else {
            values = field.usualFor(partial);
        }
        return values.size() > MOST_OFFERS
                ? Stream.empty()
                : values.stream()
                        .map(value -> new FieldView.Offer(
                                FormCommands.set(field, value),
                                field.kind() == FormField.Kind.NUMBER
                                        ? (value + " " + field.unit().symbol()).strip()
                                        : FieldLabels.value(field, value, language)));
    }

    /** Whether the user has switched from a grid to coordinates, and has typed none yet. */
    private boolean wantsConversion(FormField field) {
        HoleInputs.Layout layout = HoleInputs.Layout.of(field.name());
        return state.text(field.name()).equals(HoleInputs.HOLES)
                && state.text(layout.holes()).isBlank()
                && !state.text(layout.grid() + ".perLine").isBlank();
    }

    private Optional<FieldView.Offer> conversion(FormField field) {
        if (!field.key().equals("layout")
                || !(state.text(field.name()).equals(HoleInputs.GRID) || wantsConversion(field))) {
            return Optional.empty();
        }
        HoleInputs.Layout layout = HoleInputs.Layout.of(field.name());
        return FormCommands.gridHoles(state.form(), layout, language)
                .map(holes ->
                        new FieldView.Offer(FormCommands.toCoordinates(layout, language), say("form.to-coordinates")));
    }

    private String say(String key, Object... arguments) {
        return Message.of(key, arguments).in(language);
    }
}
