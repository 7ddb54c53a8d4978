package tirante.app.editor.form;

import static tirante.engine.member.schema.ConnectionSchema.CT_CASE;
import static tirante.engine.member.schema.ConnectionSchema.THROUGH;
import static tirante.engine.member.schema.ConnectionSchema.TYPE;
import static tirante.engine.member.schema.MemberSchema.SHAPE;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import tirante.engine.catalog.Steels;
import tirante.engine.formula.Units;
import tirante.engine.member.schema.Field;
import tirante.engine.member.schema.MemberSchema;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * The options of a select.
 *
 * @param labels has every value that the select can take
 * @param offered gives those that suit the rest of the form
 */
public record FieldOptions(Map<String, Function<Language, String>> labels, Function<FormState, List<String>> offered) {
    private static final Map<Field<?>, Function<FormState, List<? extends Keyed>>> SUITABLE =
            Map.of(TYPE, FormState::connections, THROUGH, FormState::throughs, CT_CASE, FormState::ctCases);

    static FieldOptions of(Field<?> field) {
        if (field.type() == Field.Type.STEEL) {
            return steels().then(labelled("form.option.steel", List.of(Variant.OWN_STEEL)));
        }
        // A sheet spells out the course's mixture of editions, which is too long for a select.
        String labels = field.equals(MemberSchema.RULES) ? "form.option.rules" : field.optionLabels();
        FieldOptions all = labelled(labels, field.options());
        if (field.equals(SHAPE)) {
            return labelled("form.option.section.shape", List.of(Variant.BY_NAME))
                    .then(all);
        }
        Function<FormState, List<? extends Keyed>> suitable = SUITABLE.get(field);
        return suitable == null
                ? all
                : new FieldOptions(
                        all.labels,
                        state -> suitable.apply(state).stream().map(Keyed::key).toList());
    }

    /** Labels each value by the message {@code <prefix>.<value>}, or by itself if the prefix is empty. */
    static FieldOptions labelled(String prefix, List<String> values) {
        return of(
                values,
                value -> language -> prefix.isEmpty()
                        ? value
                        : capitalised(Message.of(prefix + "." + value).in(language)));
    }

    static FieldOptions units() {
        return labelled("", Arrays.stream(Units.values()).map(Units::key).toList());
    }

    /** A value that is no option stands for itself. */
    public String label(String value, Language language) {
        Function<Language, String> label = labels.get(value);
        return label == null ? value : label.apply(language);
    }

    private static FieldOptions steels() {
        return of(
                Steels.all().stream().map(Steels.Grade::name).toList(),
                name -> language -> Steels.find(name).orElseThrow().label());
    }

    private FieldOptions then(FieldOptions more) {
        Map<String, Function<Language, String>> all = new LinkedHashMap<>(labels);
        all.putAll(more.labels);
        return of(List.copyOf(all.keySet()), value -> Objects.requireNonNull(all.get(value)));
    }

    /** The sheet uses some labels in mid-sentence. A Greek letter is a symbol, and keeps its case. */
    private static String capitalised(String text) {
        return text.matches("[a-z].*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    private static FieldOptions of(List<String> values, Function<String, Function<Language, String>> label) {
        Map<String, Function<Language, String>> labels = new LinkedHashMap<>();
        values.forEach(value -> labels.put(value, label.apply(value)));
        return new FieldOptions(labels, state -> values);
    }
}
