package tirante.calculator.form;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import tirante.member.Shape;
import tirante.text.Keyed;
import tirante.text.TypedNumber;
import tirante.text.TypedUnit;

/** When a field applies. One that does not is hidden and stays out of the document, but keeps its text. */
@FunctionalInterface
interface Condition {
    Condition ALWAYS = (situation, field) -> true;

    boolean holds(Situation situation, MemberField field);

    default Condition and(Condition other) {
        return (situation, field) -> holds(situation, field) && other.holds(situation, field);
    }

    /** Another field has one of these values. */
    static Condition is(String name, String... values) {
        List<String> wanted = List.of(values);
        return (situation, field) -> wanted.contains(situation.text(field.sibling(name)));
    }

    static Condition is(String name, Keyed... values) {
        return is(name, Arrays.stream(values).map(Keyed::key).toArray(String[]::new));
    }

    static Condition filled(String name) {
        return (situation, field) -> !situation.text(field.sibling(name)).isBlank();
    }

    /** A count is anything but 1. */
    static Condition several(String name, boolean whenBlank) {
        return (situation, field) -> {
            String text = situation.text(field.sibling(name));
            return text.isBlank()
                    ? whenBlank
                    : !TypedNumber.read(text, TypedUnit.NONE).readings().equals(List.of(1.0));
        };
    }

    /** While a section's name is half typed its shape is unknown, and the fields in use stay where they are. */
    static Condition shape(Predicate<Shape.Kind> test) {
        return (situation, field) -> {
            Shape.Kind shape = situation.shape();
            return shape == null ? situation.form().isFilled(field) : test.test(shape);
        };
    }

    static Condition pair() {
        return (situation, field) -> situation.shape() == null
                ? situation.form().isFilled(field)
                        || situation.text("section.count").equals("2")
                : situation.pair();
    }
}
