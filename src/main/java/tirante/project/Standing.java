package tirante.project;

import org.jspecify.annotations.Nullable;
import tirante.formula.Verdict;
import tirante.text.Keyed;
import tirante.text.Message;

/** Where a stored member stands: a verdict, or none because the engine rejects its document. */
public enum Standing implements Keyed {
    PASS,
    FAIL,
    INCOMPLETE,
    NOT_CHECKED;

    static Standing of(@Nullable Verdict verdict) {
        return verdict == null ? NOT_CHECKED : valueOf(verdict.name());
    }

    public Message label() {
        return Message.of((this == NOT_CHECKED ? "status." : "verdict.") + key());
    }
}
