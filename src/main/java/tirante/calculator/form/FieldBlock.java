package tirante.calculator.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Fields that stand together on the form.
 *
 * @param key its title, if it has one, is the message {@code form.block.<key>}
 * @param folded whether it stays closed until it is in use
 * @param rows set when its content repeats
 */
record FieldBlock(
        String key,
        boolean folded,
        List<MemberField> fields,
        @Nullable Rows rows) {
    /**
     * The rows of a list in the document.
     *
     * @param list the list's path
     * @param blocks the content of one row
     */
    record Rows(String list, int least, int most, List<FieldBlock> blocks) {
        Stream<MemberField> fields() {
            return blocks.stream().flatMap(block -> block.fields().stream());
        }
    }

    /** Blocks under one heading, {@code form.panel.<key>}. */
    record Panel(String key, List<FieldBlock> blocks) {}

    static FieldBlock open(String key, Condition condition, MemberField.Spec... fields) {
        return new FieldBlock(key, false, build(condition, fields), null);
    }

    static FieldBlock folded(String key, Condition condition, MemberField.Spec... fields) {
        return new FieldBlock(key, true, build(condition, fields), null);
    }

    FieldBlock inRow(int index) {
        return new FieldBlock(
                key, folded, fields.stream().map(field -> field.inRow(index)).toList(), null);
    }

    private static List<MemberField> build(Condition condition, MemberField.Spec... fields) {
        return Arrays.stream(fields).map(field -> field.when(condition).build()).toList();
    }
}
