package tirante.app.editor.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A block of fields, or one row of a list, as the template shows it.
 *
 * @param title is empty when it has none
 * @param pinned says that it is a fold which this member needs, so that it stands open like any other block
 * @param filled says whether any of its fields departs from its default
 * @param rows is set on a list
 */
public record BlockView(
        String id,
        String title,
        boolean shown,
        boolean folded,
        boolean pinned,
        boolean filled,
        List<FieldView> fields,
        @Nullable Rows rows) {

    /** Blocks under one heading. */
    public record Panel(String id, String title, List<BlockView> blocks) {}

    /** The rows of a list, with the button that adds one. */
    public record Rows(List<Row> rows, FieldView.Offer add, boolean full) {}

    /** One row, with the command that removes it. */
    public record Row(String id, String title, String remove, List<BlockView> blocks) {}

    /** Whether a folded block starts unfolded. */
    public boolean open() {
        return pinned || filled || fields.stream().anyMatch(FieldView::invalid);
    }
}
