package tirante.app.editor.view;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.app.editor.form.FieldLabels;
import tirante.app.editor.form.FormField;
import tirante.app.editor.form.PartialMember;
import tirante.app.editor.form.UsualValues;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * One control as the template shows it.
 *
 * @param entry has the control's own name, label and text, unless another form borrows it
 * @param editor is set on the coordinates of holes
 */
public record FieldView(
        FormField field,
        PartialMember partial,
        Entry entry,
        boolean shown,
        Feedback feedback,
        @Nullable HoleEditor editor) {

    /** The name that a control is sent under, with its label and its text. */
    public record Entry(String name, String label, String text) {}

    /** An option of a select. */
    public record Option(String value, String label) {}

    /** A button that fills in the field, or turns it into others. */
    public record Offer(String command, String label) {}

    /**
     * What stands under a field.
     *
     * @param needs says which checks wait for it
     */
    public record Feedback(List<String> errors, List<String> notes, String needs, List<Offer> offers) {
        static final Feedback NONE = new Feedback(List.of(), List.of(), "", List.of());
    }

    /** Returns the control alone, with another name, label and text, for a form that asks for one value. */
    public FieldView asking(String name, String label, String text) {
        HoleEditor none = editor == null ? null : HoleEditor.NONE;
        return new FieldView(field, partial, new Entry(name, label, text), shown, Feedback.NONE, none);
    }

    public String name() {
        return entry.name();
    }

    public String label() {
        return entry.label();
    }

    public String text() {
        return entry.text();
    }

    public String id() {
        return idOf(name());
    }

    public String control() {
        return switch (field.kind()) {
            case NUMBER, TEXT -> "text";
            case CHOICE, NUMBER_CHOICE, MODE -> "select";
            case COORDINATES, FLAG -> field.kind().key();
        };
    }

    /** Returns the CSS class for its share of a line. Typed values take half, unless they are listed here. */
    public String width() {
        return switch (field.key()) {
            case "units",
                    "demand.actions.load",
                    "openings.x",
                    "openings.y",
                    "openings.width",
                    "connection.ct.ec",
                    "connection.ct.lc",
                    "connection.ct.value" -> "third";
            case "section.count", "layout", "connection.bolt.grade", "connection.electrode" -> "half";
            case "rules", "demand.actions.name" -> "two-thirds";
            case "section.catalog",
                    "slendernessLimit.reason",
                    "unbraced.z",
                    "compressionSlendernessLimit.value",
                    "compressionSlendernessLimit.reason",
                    "demand.source",
                    "connection.gusset.t",
                    "connection.gusset.freeLength",
                    "connection.end" -> "full";
            default -> control().equals("text") ? "half" : "full";
        };
    }

    public String unit() {
        return field.unit().symbol();
    }

    /** Returns what leaving it empty means. */
    public String blank() {
        boolean hasNoName =
                field.input().equals(MemberSchema.COUNT) && partial.state().isByDimensions();
        return FieldLabels.optional("form.blank." + field.key() + (hasNoName ? ".unnamed" : ""), partial.language());
    }

    /** A phone's number pad has no minus sign, so a field that may be negative gets the whole keyboard. */
    public String inputMode() {
        return field.kind() == FormField.Kind.NUMBER && field.input().least() >= 0 ? "decimal" : "text";
    }

    /** Whether a checkbox needs a hidden twin, because sending nothing would not mean false. */
    public boolean sendsFalse() {
        return field.fallback().equals("true") || !name().equals(field.name());
    }

    /** A value that no longer suits the rest stays among the options, with its error, so nothing changes unseen. */
    public List<Option> options() {
        Language language = partial.language();
        Set<String> values = new LinkedHashSet<>(field.choices().offered().apply(partial.state()));
        String chosen = partial.state().text(field.name());
        if (!chosen.isBlank()) {
            values.add(chosen);
        }
        List<Option> options = new ArrayList<>();
        if (field.fallback().isEmpty()) {
            options.add(
                    new Option("", blank().isEmpty() ? Message.of("form.choose").in(language) : blank()));
        }
        values.forEach(value -> options.add(new Option(value, field.choices().label(value, language))));
        return options;
    }

    /** Whether it has a list of suggestions, even if {@link #usual} is empty for now. */
    public boolean suggests() {
        return UsualValues.existFor(field);
    }

    public List<String> usual() {
        return shown ? field.usualFor(partial) : List.of();
    }

    /** Returns the anchor of the guide's section about it, or an empty text. */
    public String topic() {
        FieldTopic topic = FieldTopic.of(field);
        return topic == null ? "" : topic.key();
    }

    /** Whether the Tab key stops at its help. One stop in each topic keeps the form quick to fill in. */
    public boolean leadsTopic() {
        FieldTopic topic = FieldTopic.of(field);
        return topic != null && topic.fields().get(0).equals(field.key());
    }

    public boolean invalid() {
        return !feedback.errors().isEmpty();
    }

    static String idOf(String name) {
        return "f-" + name.replace('.', '-');
    }
}
