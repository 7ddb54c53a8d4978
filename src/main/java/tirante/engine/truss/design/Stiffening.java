package tirante.engine.truss.design;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.engine.sheet.Status;
import tirante.engine.truss.analysis.TrussAnalysis;
import tirante.engine.truss.check.Deflection;

/** Meets the deflection limit, one section at a time, in the group where a kilogram takes off the most. */
final class Stiffening {
    /** A step adds at least this share of mass, or a long catalogue would take hundreds of them. */
    private static final double LEAST_STEP = 1.03;

    private Stiffening() {}

    /** Returns the places in their families that meet the limit, or null if none do or the effort is spent. */
    static @Nullable Map<String, Integer> of(
            TrussBrief brief, Map<String, Integer> start, double plate, Effort effort) {
        Trial now = Trial.of(brief, start, plate, effort);
        while (now.deflection().status() == Status.FAIL) {
            Trial best = null;
            double bestGain = 0;
            for (GroupBrief group : brief.groups().values()) {
                int place = now.places().getOrDefault(group.name(), 0);
                if (effort.isSpent()) {
                    return null;
                }
                if (place < group.heaviest()) {
                    Map<String, Integer> places = new HashMap<>(now.places());
                    places.put(group.name(), next(group, place));
                    Trial trial = Trial.of(brief, places, plate, effort);
                    double gain =
                            (now.deflection().utilisation() - trial.deflection().utilisation())
                                    / (trial.mass() - now.mass());
                    if (gain > bestGain) {
                        best = trial;
                        bestGain = gain;
                    }
                }
            }
            if (best == null) {
                return null;
            }
            now = best;
        }
        return now.places();
    }

    private static int next(GroupBrief group, int place) {
        double least = LEAST_STEP * group.family().get(place).mass();
        return IntStream.range(place, group.heaviest())
                .filter(each -> group.family().get(each).mass() >= least)
                .findFirst()
                .orElse(group.heaviest());
    }

    private record Trial(Map<String, Integer> places, double mass, Deflection deflection) {
        static Trial of(TrussBrief brief, Map<String, Integer> places, double plate, Effort effort) {
            TrussAnalysis analysis = effort.analyse(brief.withSections(places, plate));
            return new Trial(places, analysis.mass(), Objects.requireNonNull(Deflection.of(analysis)));
        }
    }
}
