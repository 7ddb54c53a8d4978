package tirante.engine.member.connection;

import org.jspecify.annotations.Nullable;
import tirante.engine.text.Keyed;

/**
 * The bolts of a joint.
 *
 * @param planes counts the shear planes of each bolt. By default each component of the section has one
 */
public record Bolt(
        Grade grade,
        BoltSize size,
        boolean threadsInPlane,
        @Nullable Integer planes) {
    /** ASTM grades and ISO classes. */
    public enum Grade implements Keyed {
        A307("A307"),
        A325("A325"),
        A490("A490"),
        ISO_4_6("4.6"),
        ISO_8_8("8.8"),
        ISO_10_9("10.9");

        private final String key;

        Grade(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public static Bolt of(Grade grade, BoltSize size) {
        return new Bolt(grade, size, true, null);
    }

    public Bolt withSize(BoltSize other) {
        return new Bolt(grade, other, threadsInPlane, planes);
    }

    public Bolt withThreadsInPlane(boolean other) {
        return new Bolt(grade, size, other, planes);
    }
}
