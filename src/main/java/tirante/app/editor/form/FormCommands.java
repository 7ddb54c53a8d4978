package tirante.app.editor.form;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import tirante.engine.member.connection.Hole;
import tirante.engine.text.Language;

/** What the form's own buttons do. A button's value is a verb and its arguments, joined by colons. */
public final class FormCommands {
    /** A browser sends one command, or a few after a failed request. */
    private static final int MOST_AT_ONCE = 50;

    private FormCommands() {}

    public static String set(FormField field, String text) {
        return "set:" + field.name() + ":" + text;
    }

    public static String add(FieldBlock.Rows rows) {
        return "add:" + rows.list();
    }

    public static String remove(FieldBlock.Rows rows, int index) {
        return "remove:" + rows.list() + ":" + index;
    }

    public static String toCoordinates(HoleInputs.Layout layout, Language language) {
        return "coordinates:" + layout.holes() + ":" + language.locale().getLanguage();
    }

    static MemberForm apply(MemberForm form, String[] commands) {
        MemberForm changed = form;
        for (int i = 0; i < Math.min(commands.length, MOST_AT_ONCE); i++) {
            changed = apply(changed, commands[i]);
        }
        return changed;
    }

    /** Returns the holes of a grid, when it is sound and its place in the element is known. */
    public static Optional<List<Hole>> gridHoles(MemberForm form, HoleInputs.Layout layout, Language language) {
        PartialMember partial = PartialMember.of(FormState.of(form.with(layout.mode(), HoleInputs.GRID)), language);
        return partial.placedGrid(layout)
                .map(holes -> holes.stream().map(Coordinates::tidy).toList());
    }

    private static MemberForm apply(MemberForm form, String command) {
        String[] parts = command.split(":", 3);
        String name = parts.length > 1 ? parts[1] : "";
        String argument = parts.length > 2 ? parts[2] : "";
        Optional<FieldBlock.Rows> list =
                FormFields.lists().filter(rows -> rows.list().equals(name)).findFirst();
        return switch (parts[0]) {
            case "set" ->
                form.fields().stream().anyMatch(field -> field.name().equals(name)) ? form.with(name, argument) : form;
            // The script sends this after an edit of the section, with the option that its select had before.
            case "section" -> JointFit.of(SectionChange.carryOver(form, name, language(argument)));
            case "add" ->
                list.map(rows -> form.withTyped(TypedRows.added(form.typed(), rows)))
                        .orElse(form);
            case "remove" ->
                list.map(rows -> form.withTyped(TypedRows.removed(form.typed(), rows, argument)))
                        .orElse(form);
            case "coordinates" -> listed(form, HoleInputs.Layout.of(name), language(argument));
            default -> form;
        };
    }

    private static Language language(String tag) {
        return Language.of(Locale.forLanguageTag(tag));
    }

    private static MemberForm listed(MemberForm form, HoleInputs.Layout layout, Language language) {
        return gridHoles(form, layout, language)
                .map(holes -> form.with(layout.holes(), Coordinates.write(holes, language))
                        .with(layout.mode(), HoleInputs.HOLES))
                .orElse(form);
    }
}
