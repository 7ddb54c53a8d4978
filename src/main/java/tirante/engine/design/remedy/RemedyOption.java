package tirante.engine.design.remedy;

import static tirante.engine.member.schema.ConnectionSchema.*;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import tirante.engine.member.schema.Field;
import tools.jackson.databind.node.DoubleNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * One input that a remedy may change.
 *
 * @param changes run from the smallest to the largest, and each edits a copy of the member's document
 */
record RemedyOption(String key, Field<?> input, List<Consumer<ObjectNode>> changes) {

    static RemedyOption setting(String key, Field<?> field, Stream<Double> values) {
        return of(key, field, values.map(DoubleNode::valueOf), field::setIn);
    }

    static RemedyOption naming(String key, Field<?> field, Stream<String> names) {
        return of(key, field, names.map(StringNode::valueOf), field::setIn);
    }

    static <T> RemedyOption of(String key, Field<?> input, Stream<T> values, BiConsumer<ObjectNode, T> change) {
        return new RemedyOption(
                key,
                input,
                values.<Consumer<ObjectNode>>map(value -> changed -> change.accept(changed, value))
                        .toList());
    }

    /** Returns this option with an edit before each change. */
    RemedyOption after(Consumer<ObjectNode> first) {
        return new RemedyOption(key, input, changes.stream().map(first::andThen).toList());
    }

    /** Returns this option with a further edit after each change, which keeps the rest of the member in step. */
    RemedyOption then(Consumer<ObjectNode> further) {
        return new RemedyOption(
                key,
                input,
                changes.stream().map(change -> change.andThen(further)).toList());
    }
}
