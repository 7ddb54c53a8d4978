package tirante.app.editor.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Units;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Hole;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.TypedNumber;
import tools.jackson.databind.JsonNode;

/** What stands in the member form, as text, whether or not it is a valid member. It is immutable. */
public final class MemberForm {
    /** The form's own buttons send their command in this parameter. */
    private static final String COMMAND = "do";

    /**
     * The outcome of checking the form.
     *
     * @param calculation is null when there are errors
     */
    public record Checked(@Nullable Calculation calculation, List<FieldError> errors) {}

    private final Map<String, String> typed;
    private final boolean editing;
    /** What the engineer had typed in the fields that {@link JointFit} changed. */
    private final Map<String, String> replaced;

    private MemberForm(Map<String, String> typed, boolean editing, Map<String, String> replaced) {
        this.typed = Map.copyOf(typed);
        this.replaced = Map.copyOf(replaced);
        this.editing = editing;
    }

    public static MemberForm of(Member member, Language language) {
        return of(MemberDocument.write(member), language);
    }

    /** Fills the form from a document, even one that the reader refuses. Fields that the form lacks are left out. */
    public static MemberForm of(JsonNode document, Language language) {
        Map<String, String> typed = new HashMap<>();
        flatten("", document, typed, language);
        typed.keySet().removeIf(name -> FormFields.named(name).isEmpty());
        return new MemberForm(typed, false, Map.of());
    }

    /** Reads a posted form or an address, and does what a pressed button asks. Other parameters are ignored. */
    public static MemberForm of(Map<String, String[]> parameters) {
        String[] commands = parameters.getOrDefault(COMMAND, new String[0]);
        MemberForm form = new MemberForm(
                TypedRows.renumbered(FormQuery.read(parameters)),
                commands.length > 0,
                FormQuery.readReplaced(parameters));
        return FormCommands.apply(form, commands);
    }

    /** Whether the parameters hold anything of a member. */
    public static boolean isIn(Map<String, String[]> parameters) {
        return FormQuery.read(parameters).keySet().stream().anyMatch(name -> !name.equals(FormFields.UNITS));
    }

    /** Returns the hanger of the course, which a first visit shows. */
    public static MemberForm example(Language language) {
        return of(CourseHanger.member(language), language);
    }

    /** Whether one of the form's own buttons sent it, so that it is to be shown again and not saved. */
    public boolean editing() {
        return editing;
    }

    /** Returns what a field holds, which is its default when nothing was sent for it. */
    public String text(String name) {
        String text = typed.get(name);
        if (text != null && !text.isBlank()) {
            return text;
        }
        return FormFields.named(name)
                .filter(field -> text == null || !field.fallback().isEmpty())
                .map(field -> field.defaultIn(typed))
                .orElse(Objects.requireNonNullElse(text, ""));
    }

    public MemberForm with(String name, String text) {
        Map<String, String> changed = new HashMap<>(typed);
        changed.put(name, text);
        return withTyped(changed);
    }

    public Units units() {
        return text(FormFields.UNITS).equals(Units.MM.key()) ? Units.MM : Units.CM;
    }

    /** Returns the query of an address that reopens this input, without the question mark. */
    public String query() {
        return FormQuery.encode(parameters());
    }

    /** Returns the parameters of {@link #query()}, for a form to carry in hidden fields. */
    public Map<String, String> parameters() {
        Map<String, String> given = new LinkedHashMap<>();
        for (FormField field : fields()) {
            String text = text(field.name());
            if (!text.equals(field.defaultIn(typed))) {
                given.put(field.name(), text);
            }
        }
        TypedRows.markBlankRows(typed, given);
        return FormQuery.shortened(given);
    }

    public TypedDocument document() {
        return TypedDocument.of(FormState.of(this));
    }

    public Checked check() {
        TypedDocument document = document();
        try {
            Calculation calculation = Nbr8800.check(document.json());
            return new Checked(document.errors().isEmpty() ? calculation : null, document.errors());
        } catch (InvalidInputException invalid) {
            return new Checked(null, document.with(invalid.errors()));
        }
    }

    /** Returns the calculation, or throws an {@link InvalidInputException} with all errors. */
    public Calculation calculation() {
        Checked checked = check();
        if (checked.calculation() == null) {
            throw new InvalidInputException(checked.errors());
        }
        return checked.calculation();
    }

    /** Returns every field with each of its rows, whether it applies or not. */
    public List<FormField> fields() {
        return FormFields.blocks().flatMap(this::fieldsOf).toList();
    }

    public int rowCount(FieldBlock.Rows rows) {
        return TypedRows.count(typed, rows);
    }

    public boolean isFilled(FormField field) {
        String text = text(field.name());
        return !text.isBlank() && !text.equals(field.fallback());
    }

    Map<String, String> typed() {
        return typed;
    }

    MemberForm withTyped(Map<String, String> other) {
        return new MemberForm(other, editing, replaced);
    }

    /** Whether the form changed this field by itself, to suit a new section. */
    public boolean wasFitted(FormField field) {
        return replaced.containsKey(field.name());
    }

    /** Returns what the fitted fields held before, for the form to send back in its hidden field. */
    public String replaced() {
        return FormQuery.encode(new TreeMap<>(replaced));
    }

    /** Returns the form with what the engineer had typed in place of the fitted values. */
    MemberForm restored() {
        Map<String, String> own = new HashMap<>(typed);
        own.putAll(replaced);
        return new MemberForm(own, editing, Map.of());
    }

    /** Returns the form with a record of the fields in which it differs from the engineer's own. */
    MemberForm replacing(MemberForm own) {
        Map<String, String> changed = new HashMap<>();
        typed.keySet().stream()
                .filter(name -> !text(name).equals(own.text(name)))
                .forEach(name -> changed.put(name, own.text(name)));
        return new MemberForm(typed, editing, changed);
    }

    private Stream<FormField> fieldsOf(FieldBlock block) {
        FieldBlock.Rows rows = block.rows();
        return rows == null
                ? block.fields().stream()
                : IntStream.range(0, rowCount(rows))
                        .boxed()
                        .flatMap(index -> rows.fields().map(field -> field.inRow(index)));
    }

    private static void flatten(String name, JsonNode value, Map<String, String> typed, Language language) {
        FormField.Kind kind = FormFields.named(name).map(FormField::kind).orElse(null);
        String prefix = name.isEmpty() ? "" : name + ".";
        if (kind == FormField.Kind.COORDINATES) {
            List<Hole> holes = value.valueStream()
                    .map(pair -> new Hole(pair.path(0).asDouble(0), pair.path(1).asDouble(0)))
                    .toList();
            typed.put(name, Coordinates.write(holes, language));
        } else if (value.isObject()) {
            value.forEachEntry((child, content) -> flatten(prefix + child, content, typed, language));
        } else if (value.isArray()) {
            for (int i = 0; i < value.size(); i++) {
                flatten(prefix + i, value.get(i), typed, language);
            }
        } else if (value.isNumber()) {
            // An option's value is the same in every language.
            Language spelling = kind == FormField.Kind.NUMBER_CHOICE ? Language.ENGLISH : language;
            typed.put(name, TypedNumber.write(value.doubleValue(), spelling));
        } else if (!value.isNull()) {
            typed.put(name, value.asString());
        }
    }
}
