package tirante.engine.design.family;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tirante.engine.design.DesignRequest;
import tirante.engine.section.Profile;

/** Finds a few sections that serve many members with the least mass. */
public final class Standardisation {
    /** Beyond so many pairs of a member and a section, only sections that are some member's own best are weighed. */
    private static final int MOST_PAIRS = 30_000;

    /**
     * Members with one request.
     *
     * @param metres of single components, over all pieces
     * @param lightest the lightest sections that serve them, lightest first; at least one
     */
    public record Need(DesignRequest request, double metres, List<Profile> lightest) {}

    private Standardisation() {}

    /**
     * Chooses at most {@code most} sections, or is empty when none were found that serve every need.
     *
     * @param weighed told of each need as it is weighed, which may happen twice
     */
    public static Optional<List<Profile>> choose(List<Need> needs, int most, Runnable weighed) {
        List<Profile> ownBest =
                distinct(needs.stream().map(need -> need.lightest().get(0)));
        if (ownBest.size() <= most) {
            return Optional.of(ownBest);
        }
        if (needs.stream().map(need -> need.request().shape()).distinct().count() > most) {
            return Optional.empty();
        }
        List<Profile> everySection = distinct(needs.stream().flatMap(Standardisation::family));
        if (needs.stream().mapToLong(need -> family(need).count()).sum() <= MOST_PAIRS) {
            return among(everySection, needs, most, weighed);
        }
        return among(distinct(needs.stream().flatMap(need -> need.lightest().stream())), needs, most, weighed)
                .or(() -> among(everySection, needs, most, weighed));
    }

    private static Optional<List<Profile>> among(List<Profile> sections, List<Need> needs, int most, Runnable weighed) {
        Map<BitSet, Double> metres = new LinkedHashMap<>();
        for (Need need : needs) {
            BitSet serving = new BitSet();
            for (int i = 0; i < sections.size(); i++) {
                Profile section = sections.get(i);
                serving.set(i, mayServe(need, section) && DesignSearch.serves(need.request(), section));
            }
            metres.merge(serving, need.metres(), Double::sum);
            weighed.run();
        }
        double[] masses = sections.stream().mapToDouble(Profile::mass).toArray();
        return new SectionSubsetSearch(masses, metres)
                .choose(most)
                .map(chosen -> chosen.stream().mapToObj(sections::get).toList());
    }

    private static Stream<Profile> family(Need need) {
        return need.request().family().stream().filter(section -> mayServe(need, section));
    }

    private static boolean mayServe(Need need, Profile section) {
        return section.kind() == need.request().shape()
                && section.mass() >= need.lightest().get(0).mass();
    }

    private static List<Profile> distinct(Stream<Profile> sections) {
        return sections.distinct()
                .sorted(Comparator.comparingDouble(Profile::mass))
                .toList();
    }
}
