package tirante.engine.design;

import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.section.Element;

/** How readily a detailer would draw a group of bolts, from the most to the least. */
public enum BoltPlainness {
    USUAL,
    LARGE_BOLTS,
    LONG_LINE,
    LONG_LINE_OF_LARGE_BOLTS,
    STRAINED,
    VERY_STRAINED;

    private static final int USUAL_IN_A_LINE = 4;
    private static final int MOST_IN_A_PLAIN_LINE = 5;
    private static final int MOST_IN_A_STRAINED_LINE = 8;

    public static BoltPlainness of(int perLine, BoltSize bolt, Element element) {
        if (perLine > MOST_IN_A_PLAIN_LINE) {
            return perLine > MOST_IN_A_STRAINED_LINE ? VERY_STRAINED : STRAINED;
        }
        // The usual bolt is a quarter of the element's width, from 5/8" or M16 to 3/4" or M20.
        boolean large = !Tolerance.atMost(bolt.diameter(), Math.max(16, Math.min(20, element.width() / 4)));
        if (perLine > USUAL_IN_A_LINE) {
            return large ? LONG_LINE_OF_LARGE_BOLTS : LONG_LINE;
        }
        return large ? LARGE_BOLTS : USUAL;
    }

    /** Whether a heavier section is worth its mass to avoid this. */
    boolean isStrained() {
        return compareTo(STRAINED) >= 0;
    }
}
