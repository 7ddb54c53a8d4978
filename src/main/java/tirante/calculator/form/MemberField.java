package tirante.calculator.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.text.Keyed;
import tirante.text.Message;
import tirante.text.TypedUnit;

/**
 * One field of the member form. Its name is its path in the member document, with a list's index after a dot. In the
 * table, {@code #} stands for that index.
 */
public final class MemberField {
    /** What a field takes. */
    public enum Kind implements Keyed {
        NUMBER,
        TEXT,
        /** Lines of {@code x; y}. */
        COORDINATES,
        FLAG,
        CHOICE,
        /** A choice that the document holds as a number. */
        NUMBER_CHOICE,
        /** A choice of which other fields apply. The document has no such field. */
        MODE;

        public boolean isChoice() {
            return this == CHOICE || this == NUMBER_CHOICE || this == MODE;
        }
    }

    /** How much of the form's width a field takes. */
    public enum Width implements Keyed {
        THIRD,
        HALF,
        TWO_THIRDS,
        FULL
    }

    /** A choice that stands to reason when the field {@code cause} is filled in. */
    private record Implied(String option, String cause) {}

    private final String name;
    private final Spec spec;

    private MemberField(String name, Spec spec) {
        this.name = name;
        this.spec = spec;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return spec.kind;
    }

    /** What a bare number is taken to be in. */
    public TypedUnit unit() {
        return spec.unit;
    }

    /** A label that stands alone, away from the form's headings. */
    public Message label() {
        return FieldLabels.of(name);
    }

    /** The values of a choice. */
    public List<String> options() {
        return List.copyOf(spec.choices.labels().keySet());
    }

    /** The value that the document leaves out, or an empty text. */
    public String fallback() {
        return spec.fallback;
    }

    /** The field's messages are {@code form.field.<key>}, {@code form.hint.<key>} and {@code form.blank.<key>}. */
    String key() {
        return spec.key;
    }

    Width width() {
        return spec.width;
    }

    Choices choices() {
        return spec.choices;
    }

    /** Whether it is written to the document even when blank, because its presence says which form a part takes. */
    boolean required() {
        return spec.required;
    }

    /** The value of the field when none was sent. */
    String defaultIn(Map<String, String> typed) {
        for (Implied implied : spec.implied) {
            if (!typed.getOrDefault(sibling(implied.cause()), "").isBlank()) {
                return implied.option();
            }
        }
        return spec.fallback;
    }

    boolean appliesIn(Situation situation) {
        return spec.condition.holds(situation, this);
    }

    List<String> usualFor(Outline outline) {
        return spec.usual == null ? List.of() : spec.usual.apply(outline, this);
    }

    boolean hasUsualValues() {
        return spec.usual != null;
    }

    MemberField inRow(int index) {
        return new MemberField(name.replace("#", String.valueOf(index)), spec);
    }

    /** A name that starts with a dot is that of a field in the same object or row. */
    String sibling(String other) {
        return other.startsWith(".") ? name.substring(0, name.lastIndexOf('.')) + other : other;
    }

    /** A line of the table, as it is being written. */
    static final class Spec {
        private final String name;
        private final Kind kind;
        private String key;
        private TypedUnit unit = TypedUnit.NONE;
        private Width width;
        private Choices choices = Choices.NONE;
        private String fallback = "";
        private boolean required;
        private Condition condition = Condition.ALWAYS;
        private @Nullable BiFunction<Outline, MemberField, List<String>> usual;
        private final List<Implied> implied = new ArrayList<>();

        private Spec(String name, Kind kind) {
            this.name = name;
            this.kind = kind;
            this.key = name.replace(".#", "");
            this.width = kind == Kind.FLAG || kind == Kind.COORDINATES ? Width.FULL : Width.HALF;
        }

        static Spec number(String name, TypedUnit unit) {
            Spec spec = new Spec(name, Kind.NUMBER);
            spec.unit = unit;
            return spec;
        }

        static Spec number(String name) {
            return number(name, TypedUnit.NONE);
        }

        static Spec length(String name) {
            return number(name, TypedUnit.MM);
        }

        static Spec text(String name) {
            return new Spec(name, Kind.TEXT);
        }

        static Spec coordinates(String name) {
            Spec spec = new Spec(name, Kind.COORDINATES);
            spec.unit = TypedUnit.MM;
            return spec.required();
        }

        static Spec flag(String name, boolean fallback) {
            return new Spec(name, Kind.FLAG).fallback(String.valueOf(fallback));
        }

        static Spec choice(String name, Choices choices) {
            return choice(name, Kind.CHOICE, choices);
        }

        static Spec choice(String name, Kind kind, Choices choices) {
            Spec spec = new Spec(name, kind);
            spec.choices = choices;
            return spec;
        }

        Spec key(String shared) {
            key = shared;
            return this;
        }

        Spec width(Width other) {
            width = other;
            return this;
        }

        Spec fallback(String value) {
            fallback = value;
            return this;
        }

        Spec fallback(Keyed value) {
            return fallback(value.key());
        }

        Spec required() {
            required = true;
            return this;
        }

        Spec implied(String option, String cause) {
            implied.add(new Implied(option, cause));
            return this;
        }

        Spec when(Condition further) {
            condition = condition.and(further);
            return this;
        }

        Spec usualAt(BiFunction<Outline, MemberField, List<String>> values) {
            usual = values;
            return this;
        }

        Spec usual(Function<Outline, List<String>> values) {
            return usualAt((outline, field) -> values.apply(outline));
        }

        MemberField build() {
            return new MemberField(name, this);
        }
    }
}
