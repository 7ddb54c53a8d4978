package tirante.calculator.form;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import tirante.catalog.Steels;
import tirante.text.Keyed;
import tirante.text.Language;
import tirante.text.Message;

/**
 * The options of a select.
 *
 * @param labels of every value that the field can take
 * @param offered those that suit the rest of the form
 */
record Choices(Map<String, Function<Language, String>> labels, Function<Situation, List<String>> offered) {
    static final Choices NONE = new Choices(Map.of(), situation -> List.of());

    /** Labelled by the messages {@code <prefix>.<value>}. */
    static Choices of(String prefix, String... values) {
        return labelled(
                List.of(values),
                value ->
                        language -> capitalised(Message.of(prefix + "." + value).in(language)));
    }

    static Choices of(String prefix, Keyed[] values) {
        return of(prefix, Arrays.stream(values).map(Keyed::key).toArray(String[]::new));
    }

    /** Labelled by their own keys, such as A325. */
    static Choices plain(Keyed[] values) {
        return labelled(Arrays.stream(values).map(Keyed::key).toList(), value -> language -> value);
    }

    static Choices steels() {
        return labelled(
                        Steels.all().stream().map(Steels.Grade::name).toList(),
                        name -> language -> Steels.find(name).orElseThrow().label())
                .then(of("form.option.steel", MemberFields.OWN_STEEL));
    }

    Choices then(Choices more) {
        Map<String, Function<Language, String>> all = new LinkedHashMap<>(labels);
        all.putAll(more.labels);
        return labelled(List.copyOf(all.keySet()), value -> Objects.requireNonNull(all.get(value)));
    }

    Choices offering(Function<Situation, List<? extends Keyed>> suitable) {
        return new Choices(
                labels,
                situation -> suitable.apply(situation).stream().map(Keyed::key).toList());
    }

    /** A value that is no option stands for itself. */
    String label(String value, Language language) {
        Function<Language, String> label = labels.get(value);
        return label == null ? value : label.apply(language);
    }

    /** The sheet uses some labels in mid-sentence. A Greek letter is a symbol, and keeps its case. */
    private static String capitalised(String text) {
        return text.matches("[a-z].*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    private static Choices labelled(List<String> values, Function<String, Function<Language, String>> label) {
        Map<String, Function<Language, String>> labels = new LinkedHashMap<>();
        values.forEach(value -> labels.put(value, label.apply(value)));
        return new Choices(labels, situation -> values);
    }
}
