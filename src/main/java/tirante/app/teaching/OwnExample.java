package tirante.app.teaching;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An example as its author sees it.
 *
 * @param published null while it is unpublished, and so is {@code visibility}
 */
public record OwnExample(
        String id,
        Content draft,
        @Nullable Content published,
        @Nullable Visibility visibility) {
    public String address() {
        return Example.address(id);
    }

    public String editor() {
        return "/teach/examples/" + id;
    }

    public boolean hasUnpublishedEdits() {
        return published != null && !published.version().equals(draft.version());
    }

    /** The draft as students would see it. */
    public Optional<Example> preview(String author) {
        return draft.calculation()
                .map(calculation -> new Example(id, draft, calculation, author, false, Commentary.NONE));
    }
}
