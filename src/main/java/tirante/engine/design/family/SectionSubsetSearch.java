package tirante.engine.design.family;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses at most so many sections, so that every member has one that serves and the total mass is least. */
final class SectionSubsetSearch {
    /** Beyond this many pairs of a member and a choice, the exhaustive search gives way to exchanges. */
    private static final double MOST_EXHAUSTIVE_WORK = 5e6;
    /** This mass in kg outweighs any real structure, so that serving every member comes first. */
    private static final double UNSERVED = 1e12;

    private final double[] masses;
    private final List<Map.Entry<BitSet, Double>> needs;

    /**
     * Takes the sections, lightest first, and what is needed of them.
     *
     * @param masses the mass of each section, in kg/m
     * @param metres for each set of sections, the length of the members that any one of the set serves
     */
    SectionSubsetSearch(double[] masses, Map<BitSet, Double> metres) {
        this.masses = masses.clone();
        this.needs = List.copyOf(metres.entrySet());
    }

    /** Returns the chosen sections, or empty when no choice was found that serves every member. */
    Optional<BitSet> choose(int most) {
        int size = Math.min(most, masses.length);
        double choices = 1;
        for (int i = 0; i < size; i++) {
            choices *= (masses.length - i) / (i + 1.0);
        }
        BitSet chosen =
                choices * needs.size() <= MOST_EXHAUSTIVE_WORK ? bestOfAll(new BitSet(), 0, size) : byExchanges(size);
        return mass(chosen) < UNSERVED ? Optional.of(chosen) : Optional.empty();
    }

    double mass(BitSet chosen) {
        double total = 0;
        for (Map.Entry<BitSet, Double> need : needs) {
            int lightest = chosen.nextSetBit(0);
            while (lightest >= 0 && !need.getKey().get(lightest)) {
                lightest = chosen.nextSetBit(lightest + 1);
            }
            total += lightest < 0 ? UNSERVED : masses[lightest] * need.getValue();
        }
        return total;
    }

    /** Adds the most useful section one at a time, then exchanges one for another while that saves mass. */
    BitSet byExchanges(int size) {
        BitSet chosen = new BitSet();
        for (int i = 0; i < size; i++) {
            chosen = bestOfAll(chosen, 0, 1);
        }
        boolean saved = true;
        while (saved) {
            saved = false;
            for (int section : chosen.stream().toArray()) {
                BitSet without = (BitSet) chosen.clone();
                without.clear(section);
                BitSet exchanged = bestOfAll(without, 0, 1);
                if (mass(exchanged) < mass(chosen)) {
                    chosen = exchanged;
                    saved = true;
                }
            }
        }
        return chosen;
    }

    /** Returns the best way to add {@code more} sections from {@code first} on. */
    private BitSet bestOfAll(BitSet chosen, int first, int more) {
        BitSet best = chosen;
        double least = Double.MAX_VALUE;
        for (int section = first; more > 0 && section <= masses.length - more; section++) {
            BitSet with = (BitSet) chosen.clone();
            with.set(section);
            BitSet completed = bestOfAll(with, section + 1, more - 1);
            double mass = mass(completed);
            if (mass < least) {
                best = completed;
                least = mass;
            }
        }
        return best;
    }
}
