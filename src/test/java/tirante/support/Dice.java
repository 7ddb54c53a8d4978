package tirante.support;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import tirante.engine.text.Keyed;

/** Seeded choices for the random members. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    /** Both ends included. */
    int whole(int least, int most) {
        return random.nextInt(least, most + 1);
    }

    /** To one decimal, as people type. */
    double between(double least, double most) {
        return tenths(least + random.nextDouble() * (most - least));
    }

    static double tenths(double value) {
        return Math.round(value * 10) / 10.0;
    }

    <T> T of(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String key(Keyed[] choices) {
        return of(Arrays.asList(choices)).key();
    }
}
