package tirante.calculator.form;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field as the template shows it.
 *
 * @param control {@code text}, {@code coordinates}, {@code flag} or {@code select}
 * @param blank what leaving it empty means
 * @param sendsFalse whether a checkbox needs a hidden twin, because absence would mean true
 * @param suggests whether it has a list of suggestions, which for now holds {@code usual}
 * @param editor set on the coordinates of holes
 */
public record FieldView(
        String name,
        String control,
        String width,
        boolean shown,
        String label,
        String unit,
        String text,
        String blank,
        String inputMode,
        boolean sendsFalse,
        List<Option> options,
        boolean suggests,
        List<String> usual,
        Feedback feedback,
        @Nullable HoleEditor editor) {

    /** An option of a select. */
    public record Option(String value, String label) {}

    /** A button that fills in the field, or turns it into others. */
    public record Offer(String command, String label) {}

    /**
     * What stands under a field.
     *
     * @param needs which checks wait for it
     */
    public record Feedback(List<String> errors, List<String> notes, String needs, List<Offer> offers) {
        static final Feedback NONE = new Feedback(List.of(), List.of(), "", List.of());
    }

    /** The control alone, under another name and label and with another text, for a form that asks for one value. */
    public FieldView asking(String otherName, String otherLabel, String otherText) {
        return new FieldView(
                otherName,
                control,
                width,
                shown,
                otherLabel,
                unit,
                otherText,
                blank,
                inputMode,
                control.equals("flag"),
                options,
                suggests,
                usual,
                Feedback.NONE,
                editor == null ? null : new HoleEditor(""));
    }

    public String id() {
        return idOf(name);
    }

    public boolean invalid() {
        return !feedback.errors().isEmpty();
    }

    static String idOf(String name) {
        return "f-" + name.replace('.', '-');
    }
}
