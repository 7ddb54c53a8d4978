package tirante.app.editor.form;

import static tirante.engine.member.schema.ConnectionSchema.BOLT_SIZE;
import static tirante.engine.member.schema.ConnectionSchema.THROUGH;
import static tirante.engine.member.schema.MemberSchema.SHAPE;
import static tirante.engine.member.schema.MemberSchema.STEEL;

import java.util.List;
import java.util.Map;
import java.util.Set;
import tirante.engine.member.schema.Field;
import tirante.engine.text.Keyed;
import tirante.engine.text.TypedUnit;

/**
 * One control of the member form.
 *
 * @param name is its path in the member document, with a list's index after a dot, or {@code #} for any index
 * @param key finds its messages {@code form.field.<key>}, {@code form.hint.<key>} and {@code form.blank.<key>}
 * @param input is the schema's field that it edits. A {@link Kind#MODE} edits none, and is shown wherever this one is
 * @param fallback is the value that the document leaves out, or an empty text
 */
public record FormField(String name, String key, Kind kind, Field<?> input, FieldOptions choices, String fallback) {
    /** What a control takes. */
    public enum Kind implements Keyed {
        NUMBER,
        TEXT,
        /** It takes lines of {@code x; y}. */
        COORDINATES,
        FLAG,
        CHOICE,
        /** The document holds the chosen option as a number. */
        NUMBER_CHOICE,
        /** The choice belongs to the form alone, as that of a {@link Variant} does. */
        MODE;

        public boolean isChoice() {
            return this == CHOICE || this == NUMBER_CHOICE || this == MODE;
        }
    }

    /** Left blank, these would drop their part from the document, or get an error that speaks of JSON. */
    private static final Set<String> NEVER_LEFT_OUT =
            Set.of("steel.fu", "openings.x", THROUGH.path(), BOLT_SIZE.path());

    static FormField of(Field<?> input) {
        Kind kind = switch (input.type()) {
            case NUMBER, INTEGER -> input.options().isEmpty() ? Kind.NUMBER : Kind.NUMBER_CHOICE;
            case TEXT, BOLT_SIZE -> Kind.TEXT;
            case FLAG -> Kind.FLAG;
            case CHOICE, STEEL -> Kind.CHOICE;
            case COORDINATES -> Kind.COORDINATES;
            case LIST, OBJECT -> throw new IllegalArgumentException(input.path() + " has no control of its own");
        };
        String fallback = input.equals(SHAPE) ? Variant.BY_NAME : input.preselected();
        return new FormField(input.path(), keyOf(input.path()), kind, input, FieldOptions.of(input), fallback);
    }

    static FormField mode(String name, Field<?> shownWith, FieldOptions choices, String fallback) {
        return new FormField(name, keyOf(name), Kind.MODE, shownWith, choices, fallback);
    }

    /** Returns the unit that a bare number is taken to be in. */
    public TypedUnit unit() {
        return kind == Kind.MODE ? TypedUnit.NONE : input.unit();
    }

    List<String> options() {
        return List.copyOf(choices.labels().keySet());
    }

    /** Whether it is written to the document even when blank, because its presence says which form a part takes. */
    boolean required() {
        return Variant.ledBy(input) != null || NEVER_LEFT_OUT.contains(key);
    }

    /** Returns the value of the control when none was sent. */
    String defaultIn(Map<String, String> typed) {
        for (Variant variant : kind.isChoice() ? Variant.ALL : List.<Variant>of()) {
            if (inSameRow(variant.select()).equals(name)
                    && !variant.option().equals(fallback)
                    && !typed.getOrDefault(inSameRow(variant.evidence()), "").isBlank()) {
                return variant.option();
            }
        }
        return fallback;
    }

    public List<String> usualFor(PartialMember partial) {
        return UsualValues.of(this, partial);
    }

    public FormField inRow(int index) {
        return new FormField(name.replace("#", String.valueOf(index)), key, kind, input, choices, fallback);
    }

    /** Returns the name of a field in the same object or row, given as in {@code .gauge}. */
    public String sibling(String other) {
        return name.substring(0, name.lastIndexOf('.') + 1) + other.substring(1);
    }

    /** Returns the name that a path of the schema has in this control's row. */
    String inSameRow(String path) {
        int index = path.indexOf('#');
        return index >= 0 && name.regionMatches(0, path, 0, index) ? sibling(path.substring(index + 1)) : path;
    }

    /** Both elements' holes share their words, and so do the strengths of all steels. */
    private static String keyOf(String name) {
        return name.replace(".#", "")
                .replaceFirst("^connection\\.(webG|g)rid\\.", "grid.")
                .replaceFirst("^connection\\.(webL|l)ayout$", "layout")
                .replaceFirst("^connection\\.(holes|webHoles)$", "$1")
                .replaceFirst("^.*steel\\.", "steel.");
    }
}
