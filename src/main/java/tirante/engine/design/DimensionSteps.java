package tirante.engine.design;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Tolerance;

/** The dimensions that a drawing may give: multiples of 5 mm. */
public final class DimensionSteps {
    public static final double STEP = 5;
    private static final double NOISE = 1e-9;

    private DimensionSteps() {}

    public static double up(double length) {
        return Math.ceil(length / STEP - NOISE) * STEP + 0.0;
    }

    /** Returns every step from {@code least} to {@code most}, and the first even when it is past {@code most}. */
    public static List<Double> between(double least, double most) {
        List<Double> steps = new ArrayList<>();
        double step = up(least);
        do {
            steps.add(step);
            step += STEP;
        } while (Tolerance.atMost(step, most));
        return steps;
    }

    /** Returns the steps from a tabled minimum, which itself comes first if it is a whole millimetre. */
    public static List<Double> fromTabled(double least, double most) {
        List<Double> steps = between(least, most);
        if (least == Math.rint(least) && least < steps.get(0)) {
            steps.removeIf(step -> step > most);
            steps.add(0, least);
        }
        return steps;
    }

    /** Returns the user's value alone if there is one, and otherwise the steps. */
    public static List<Double> fixedOr(@Nullable Double fixed, List<Double> steps) {
        return fixed == null ? steps : List.of(fixed);
    }

    public static <T> T last(List<T> steps) {
        return steps.get(steps.size() - 1);
    }

    /** Bisects for the index of the first step that passes, given that all after it do. Returns −1 if none does. */
    public static <T> int firstPassing(List<T> steps, Predicate<T> passes) {
        if (steps.isEmpty() || !passes.test(last(steps))) {
            return -1;
        }
        return bisect(steps, -1, steps.size() - 1, passes);
    }

    /** Finds the same index outwards from a guess, which takes two trials when it is right or one step short. */
    public static <T> int firstPassingNear(List<T> steps, int guess, Predicate<T> passes) {
        int last = steps.size() - 1;
        int known = Math.max(0, Math.min(last, guess));
        boolean passed = passes.test(steps.get(known));
        for (int stride = 1; known != (passed ? 0 : last); stride *= 2) {
            int next = passed ? Math.max(0, known - stride) : Math.min(last, known + stride);
            if (passes.test(steps.get(next)) != passed) {
                return bisect(steps, Math.min(known, next), Math.max(known, next), passes);
            }
            known = next;
        }
        return passed ? 0 : -1;
    }

    private static <T> int bisect(List<T> steps, int fails, int holds, Predicate<T> passes) {
        int failing = fails;
        int passing = holds;
        while (passing - failing > 1) {
            int middle = (failing + passing) / 2;
            if (passes.test(steps.get(middle))) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }
}
