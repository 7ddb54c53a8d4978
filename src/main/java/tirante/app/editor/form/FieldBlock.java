package tirante.app.editor.form;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Controls that stand together on the form.
 *
 * @param key finds its title, if it has one, as the message {@code form.block.<key>}
 * @param folded says that it stays closed until it is in use
 * @param rows is set when its content repeats
 */
public record FieldBlock(
        String key,
        boolean folded,
        List<FormField> fields,
        @Nullable Rows rows) {
    /**
     * The rows of a list in the document.
     *
     * @param list is the list's path
     * @param blocks make up one row
     */
    public record Rows(String list, int least, int most, List<FieldBlock> blocks) {
        public Stream<FormField> fields() {
            return blocks.stream().flatMap(block -> block.fields().stream());
        }
    }

    /** Blocks under one heading, {@code form.panel.<key>}. */
    public record Panel(String key, List<FieldBlock> blocks) {}

    public FieldBlock inRow(int index) {
        return new FieldBlock(
                key, folded, fields.stream().map(field -> field.inRow(index)).toList(), null);
    }
}
