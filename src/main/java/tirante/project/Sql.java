package tirante.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The positional parameters of {@link Summary#addTo}. */
final class Sql {
    private Sql() {}

    static final class Row {
        private final List<@Nullable Object> values = new ArrayList<>();

        Row and(@Nullable Object... more) {
            values.addAll(Arrays.asList(more));
            return this;
        }
    }
}
