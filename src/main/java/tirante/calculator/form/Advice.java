package tirante.calculator.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.catalog.Catalog;
import tirante.formula.Check;
import tirante.formula.Printing;
import tirante.formula.Term;
import tirante.formula.Units;
import tirante.formula.ValueKey;
import tirante.member.geometry.Element;
import tirante.member.geometry.Profile;
import tirante.nbr8800.Calculation;
import tirante.text.Decimals;
import tirante.text.FieldError;
import tirante.text.Language;
import tirante.text.Message;
import tirante.text.TypedNumber;

/** What the form says under each field: its errors, how it was read, and the values that one click would give it. */
final class Advice {
    private static final int MOST_OFFERS = 6;
    private static final int MOST_ERRORS = 5;

    private final Outline outline;
    private final Situation situation;
    private final Language language;
    private final PlacedErrors errors;
    private final @Nullable Calculation calculation;
    private final Map<String, List<Message>> waitingChecks = new HashMap<>();

    Advice(Outline outline, PlacedErrors errors, @Nullable Calculation calculation) {
        this.outline = outline;
        this.situation = outline.situation();
        this.language = outline.language();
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

    FieldView.Feedback on(MemberField field) {

        return new FieldView.Feedback(
                errorsOf(field),
                notes(field).filter(note -> !note.isEmpty()).toList(),
                needs(waitingChecks.getOrDefault(field.name(), List.of())),
                Stream.concat(offers(field), conversion(field).stream()).toList());
    }

    boolean isNeeded(MemberField field) {
        return waitingChecks.containsKey(field.name());
    }

    List<String> errorsOf(MemberField field) {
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

    private String wording(MemberField field, FieldError error) {
        Message message = error.message();
        if (field.kind().isChoice()
                && (situation.text(field.name()).isBlank() || message.key().equals("error.choice"))) {
            message = Message.of("form.error.choose");
        } else if (field.kind() == MemberField.Kind.COORDINATES && error.field().endsWith("]")) {
            message = Message.of("form.qualified", MemberFields.label(error.field()), message);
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
                                    .map(Advice::withoutKeys)
                                    .toList());
        }
        return argument instanceof List<?> items
                ? items.stream().map(Advice::withoutKeys).toList()
                : argument;
    }

    private Stream<String> notes(MemberField field) {
        String text = situation.text(field.name());
        String hint = FieldLabels.optional("form.hint." + field.key(), language);
        Profile profile = outline.profile();
        Term.Variable leastSpacers =
                calculation == null ? null : calculation.sheet().value(ValueKey.LEAST_SPACERS);
        String own = switch (field.key()) {
            case "section.catalog" ->
                profile == null
                        ? ""
                        : say("form.taken", profile.name(language), Decimals.fixed(profile.mass(), 2, language));
            case "spacers" -> leastSpacers == null ? "" : say("form.least-spacers", leastSpacers.value());
            case "grid.edge" ->
                outline.element(ConnectionFields.Layout.of(field.name()))
                        .map(element -> say("form.edge." + element.kind().key()))
                        .orElse("");
            case "holes", "webHoles" -> origin(outline.element(ConnectionFields.Layout.of(field.name())));
            case "openings.y" ->
                profile == null
                        ? ""
                        : origin(profile.geometry()
                                .opened(situation
                                        .text(field.sibling(".inFlanges"))
                                        .equals("true")));
            case "layout" -> wantsConversion(field) && conversion(field).isEmpty() ? say("form.to-convert") : "";
            default -> "";
        };
        boolean taken = field.key().equals("section.catalog") && profile != null;
        return Stream.of(reading(field, text), taken ? "" : hint, own);
    }

    /** A number typed in another unit or as a fraction is shown as it was read. */
    private String reading(MemberField field, String text) {
        return field.kind() == MemberField.Kind.NUMBER && !text.matches("[\\d.,+\\s-]*")
                ? outline.number(field.name(), field.unit())
                        .map(value -> say("form.read-as", value, field.unit().symbol()))
                        .orElse("")
                : "";
    }

    private String origin(Optional<Element> element) {
        return element.map(known -> say("form.origin." + known.kind().key())).orElse("");
    }

    private Stream<FieldView.Offer> offers(MemberField field) {
        String text = situation.text(field.name());
        boolean wrong = !errors.at(field).isEmpty();
        if (!wrong && !isNeeded(field)) {
            return Stream.empty();
        }
        List<String> values;
        if (field.key().equals("section.catalog")) {
            values = text.isBlank() ? List.of() : Catalog.suggest(text, MOST_OFFERS);
        } else if (field.kind() == MemberField.Kind.MODE) {
            values = List.of();
        } else if (field.kind().isChoice()) {
            List<String> suitable = field.choices().offered().apply(situation);
            values = suitable.contains(text) ? List.of() : suitable;
        } else if (field.kind() == MemberField.Kind.NUMBER && !text.isBlank()) {
            List<Double> readings = TypedNumber.read(text, field.unit()).readings();
            values = readings.size() < 2
                    ? List.of()
                    : readings.stream()
                            .map(value -> TypedNumber.write(value, language))
                            .toList();
        } else {
            values = field.usualFor(outline);
        }
        return values.size() > MOST_OFFERS
                ? Stream.empty()
                : values.stream()
                        .map(value -> new FieldView.Offer(
                                FormCommands.set(field, value),
                                field.kind() == MemberField.Kind.NUMBER
                                        ? (value + " " + field.unit().symbol()).strip()
                                        : FieldLabels.value(field, value, language)));
    }

    /** Whether the user has switched from a grid to coordinates, and has typed none yet. */
    private boolean wantsConversion(MemberField field) {
        ConnectionFields.Layout layout = ConnectionFields.Layout.of(field.name());
        return situation.text(field.name()).equals(ConnectionFields.HOLES)
                && situation.text(layout.holes()).isBlank()
                && !situation.text(layout.grid() + ".perLine").isBlank();
    }

    private Optional<FieldView.Offer> conversion(MemberField field) {
        if (!field.key().equals("layout")
                || !(situation.text(field.name()).equals(ConnectionFields.GRID) || wantsConversion(field))) {
            return Optional.empty();
        }
        ConnectionFields.Layout layout = ConnectionFields.Layout.of(field.name());
        return FormCommands.gridHoles(situation.form(), layout, language)
                .map(holes ->
                        new FieldView.Offer(FormCommands.toCoordinates(layout, language), say("form.to-coordinates")));
    }

    private String say(String key, Object... arguments) {
        return Message.of(key, arguments).in(language);
    }
}
