package tirante.engine.formula;

/** Comparisons that ignore binary noise, so that a pitch of 54 meets a limit of 2.7 × 20. */
public final class Tolerance {
    private static final double RELATIVE = 1e-9;

    private Tolerance() {}

    public static boolean atMost(double value, double limit) {
        return value <= limit + RELATIVE * Math.abs(limit);
    }

    public static boolean atLeast(double value, double limit) {
        return atMost(-value, -limit);
    }

    public static boolean same(double value, double other) {
        return atMost(value, other) && atLeast(value, other);
    }
}
