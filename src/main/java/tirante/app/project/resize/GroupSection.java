package tirante.app.project.resize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.family.Standardisation;
import tirante.engine.section.Profile;

/**
 * The one section that the members of a group are to share.
 *
 * @param searches stand for the members that can be designed, each looking for this many components
 */
record GroupSection(Profile component, int count, List<SharedSearch> searches) {

    /**
     * Finds the lightest section that serves searches which have all been solved alone. Where some look for single
     * sections and some for pairs, it tries both.
     */
    static Optional<GroupSection> lightest(List<SharedSearch> solved, DesignLimits limits, int shortlist) {
        return solved.stream()
                .map(SharedSearch::count)
                .distinct()
                .sorted()
                .flatMap(count -> of(count, solved, limits, shortlist).stream())
                .min(Comparator.comparingDouble(GroupSection::mass));
    }

    /** Returns the mass in kg/m. */
    double mass() {
        return count * component.mass();
    }

    private static Optional<GroupSection> of(int count, List<SharedSearch> solved, DesignLimits limits, int shortlist) {
        List<SharedSearch> searches = new ArrayList<>();
        for (SharedSearch own : solved) {
            SharedSearch search = own;
            if (own.count() != count) {
                search = own.withCount(count);
                search.run(limits, shortlist);
            }
            if (!search.isSolved()) {
                return Optional.empty();
            }
            searches.add(search);
        }
        return Standardisation.choose(searches.stream().map(SharedSearch::need).toList(), 1, () -> {})
                .map(chosen -> new GroupSection(chosen.get(0), count, searches));
    }
}
