package tirante.member;

import org.jspecify.annotations.Nullable;
import tirante.text.Keyed;

/** How Ct is found: by a case of the standard, or with the engineer's own {@code ec}, {@code lc} or value. */
public record CtChoice(
        Case method,
        @Nullable Double ec,
        @Nullable Double lc,
        @Nullable Double value) {
    public static final CtChoice AUTO = new CtChoice(Case.AUTO, null, null, null);

    /** The rule to apply. */
    public enum Case implements Keyed {
        AUTO,
        /** Case c on a plate, with ec = t/2. */
        ECCENTRIC,
        /** The β of EN 1993-1-8, 3.10.3, on an angle with one line of bolts. */
        EN1993
    }
}
