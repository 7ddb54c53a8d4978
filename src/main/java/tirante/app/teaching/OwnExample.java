package tirante.app.teaching;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An example as its author sees it.
 *
 * @param published what students see; both this and {@code visibility} are null until the example is published
 */
public record OwnExample(
        String id,
        ExampleContent draft,
        @Nullable ExampleContent published,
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

    /** Returns the draft as students would see it. */
    public Optional<Example> preview(String author) {
        return draft.calculation()
                .map(calculation -> new Example(id, draft, calculation, author, false, Commentary.NONE));
    }
}
