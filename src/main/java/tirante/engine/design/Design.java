package tirante.engine.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Keyed;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/**
 * What a search found.
 *
 * @param proposals best first: one for each section of a family, or several joints for a given section
 * @param rejected why sections lighter than the last proposal are not proposed, lightest first
 * @param general what keeps every section from passing, such as the lack of a length
 * @param unavoidable the warnings that no joint escapes, given the values that the user fixed
 * @param alternatives lighter members that the request, as it stands, rules out
 * @param stopped whether the search reached the bound on its work, and left heavier sections untried
 * @param checks how many times the engine ran
 */
public record Design(
        List<Proposal> proposals,
        List<Obstacle> rejected,
        List<Obstacle> general,
        List<Warning> unavoidable,
        Map<Alternative, Proposal> alternatives,
        boolean stopped,
        int checks) {
    private static final int MOST_OBSTACLES = 3;

    /** What a lighter member than those proposed would take. */
    public enum Alternative implements Keyed {
        /** A round bar that is erected with pretension, and so has no limit of slenderness. */
        PRETENSIONED,
        /** Any section of the catalogue, with any joint that passes. */
        LIGHTEST
    }

    /** Adds the best member of another search, if it weighs less than a share of this one's best. */
    public Design with(Alternative kind, Design other, double shareOfMass) {
        Map<Alternative, Proposal> more = new TreeMap<>(alternatives);
        other.best()
                .filter(found -> proposals.isEmpty()
                        || found.mass() < shareOfMass * proposals.get(0).mass())
                .ifPresent(found -> more.put(kind, found));
        return new Design(proposals, rejected, general, unavoidable, more, stopped, checks + other.checks);
    }

    public Optional<Proposal> best() {
        return proposals.stream().findFirst();
    }

    /** Returns how much less than the best proposal an alternative weighs, in kg/m, if there is a proposal. */
    public Optional<Double> massSavedBy(Proposal alternative) {
        return best().map(best -> best.mass() - alternative.mass());
    }

    /** Returns what the engineer should know beside the proposals, each under its id in the API. */
    public Map<String, Message> hints() {
        Map<String, Message> hints = new LinkedHashMap<>();
        Proposal taut = alternatives.get(Alternative.PRETENSIONED);
        if (taut != null) {
            hints.put(
                    Alternative.PRETENSIONED.key(),
                    Message.of(
                            "design.hint.pretensioned",
                            taut.calculation().profile().name(Language.ENGLISH)));
        }
        for (Warning warning : unavoidable) {
            hints.put(warning.id().key(), Message.of("design.hint.unavoidable", warning.message()));
        }
        best().stream()
                .flatMap(best -> best.calculation().sheet().warnings().stream())
                .filter(warning -> warning.id() == Warning.Cause.ECCENTRIC_STRUT)
                .forEach(warning -> hints.put(warning.id().key(), Message.of("design.hint.eccentric-strut")));
        return hints;
    }

    /** Returns why the section just lighter than the best one fails. */
    public Optional<Obstacle> nextLighter() {
        return rejected.stream()
                .filter(obstacle -> !proposals.isEmpty()
                        && obstacle.mass() < proposals.get(0).mass())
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
}
