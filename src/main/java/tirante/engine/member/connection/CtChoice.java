package tirante.engine.member.connection;

import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;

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
        /** A plate takes case c, with ec = t/2. */
        ECCENTRIC,
        /** An angle with one line of bolts takes the β of EN 1993-1-8, 3.10.3. */
        EN1993
    }
}
