package tirante.engine.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tirante.engine.sheet.CheckId;

/**
 * What a search found.
 *
 * @param proposals best first: one for each section of a family, or several joints for a given section
 * @param rejected why each section failed that is lighter than the last proposal, lightest first
 * @param general what keeps every section from passing, such as the lack of a length
 * @param stopped whether the search reached the bound on its work, and left heavier sections untried
 * @param checks how many times the engine ran
 */
public record Design(
        List<Proposal> proposals, List<Obstacle> rejected, List<Obstacle> general, boolean stopped, int checks) {
    private static final int MOST_OBSTACLES = 3;

    /** Returns why the section just lighter than the best one fails. */
    public Optional<Obstacle> nextLighter() {
        return rejected.stream()
                .filter(obstacle -> !proposals.isEmpty()
                        && massOf(obstacle) < proposals.get(0).mass())
                .reduce((lighter, heavier) -> heavier);
    }

    /** When nothing passes, returns each different obstacle, with the heaviest section that it stops. */
    public List<Obstacle> obstacles() {
        if (!proposals.isEmpty() || !general.isEmpty()) {
            return general;
        }
        Map<Optional<CheckId>, Obstacle> byCheck = new LinkedHashMap<>();
        for (int i = rejected.size() - 1; i >= 0 && byCheck.size() < MOST_OBSTACLES; i--) {
            byCheck.putIfAbsent(Optional.ofNullable(rejected.get(i).check()), rejected.get(i));
        }
        return List.copyOf(byCheck.values());
    }

    private static double massOf(Obstacle obstacle) {
        return obstacle.profile() == null ? 0 : obstacle.profile().mass();
    }
}
