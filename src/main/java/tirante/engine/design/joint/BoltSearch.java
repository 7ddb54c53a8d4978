package tirante.engine.design.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.Proposal;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.text.Message;

/**
 * Finds the fewest bolts, then the shortest joint. More bolts, a longer pitch and a longer end never weaken a joint
 * that is not long, so each is found by bisection with the others at their most generous.
 */
final class BoltSearch implements JointSearch {
    private final DesignRequest request;
    private final BoltLayouts layouts;
    private final JointTrials trials;

    /** A layout with the fewest bolts in each line that can pass. */
    private record Fit(BoltLayout layout, int perLine) {
        int bolts() {
            return perLine * layout.boltsPerRow();
        }
    }

    BoltSearch(DesignRequest request, Bolted given, JointTrials trials) {
        this.request = request;
        this.layouts = new BoltLayouts(request, given, trials);
        this.trials = trials;
    }

    @Override
    public List<Proposal> best(int most) {
        for (ConnectedElements through : request.throughs()) {
            List<Fit> fits = fewestBolts(layouts.through(through), most);
            if (!fits.isEmpty()) {
                return fits.stream()
                        .map(this::shortest)
                        .sorted(Proposal.BEST_FIRST)
                        .limit(most)
                        .toList();
            }
        }
        return List.of();
    }

    @Override
    public boolean anyPasses() {
        return request.throughs().stream()
                .flatMap(through -> layouts.through(through).stream())
                .anyMatch(layout -> fit(layout, Integer.MAX_VALUE).isPresent());
    }

    /** Returns the fits that have no more bolts than the last of the best {@code most}. */
    private List<Fit> fewestBolts(List<BoltLayout> candidates, int most) {
        List<Fit> fits = new ArrayList<>();
        int mostBolts = Integer.MAX_VALUE;
        for (BoltLayout layout : candidates) {
            fit(layout, mostBolts).ifPresent(fits::add);
            fits.sort(Comparator.comparingInt(Fit::bolts));
            mostBolts = fits.size() < most ? mostBolts : fits.get(most - 1).bolts();
        }
        int bound = mostBolts;
        return fits.stream().filter(fit -> fit.bolts() <= bound).toList();
    }

    private Optional<Fit> fit(BoltLayout layout, int mostBolts) {
        List<Integer> counts = layout.perLine().stream()
                .filter(count -> count * layout.boltsPerRow() <= mostBolts
                        && !layout.pitchesFor(count).isEmpty())
                .toList();
        if (counts.isEmpty()) {
            trials.whyUntried(Message.of("design.obstacle.too-short"));
        }
        // A cap on the length shortens the pitch as bolts are added, so bisection holds only with the cap lifted.
        int first = DimensionSteps.firstPassing(
                counts,
                count ->
                        !trials.failsEvenIfShort(layout.withLongestEnds(count, DimensionSteps.last(layout.pitches()))));
        for (int count : first < 0 ? List.<Integer>of() : counts.subList(first, counts.size())) {
            if (trials.passes(layout.withLongestEnds(count, DimensionSteps.last(layout.pitchesFor(count))))) {
                return Optional.of(new Fit(layout, count));
            }
        }
        return Optional.empty();
    }

    /** A longer pitch may allow a shorter end, so pitches are tried until even the shortest end could not win. */
    private Proposal shortest(Fit fit) {
        BoltLayout layout = fit.layout();
        int bolts = fit.perLine();
        double longestGussetEnd = DimensionSteps.last(layout.gussetEnds());
        List<Double> pitches = layout.pitchesFor(bolts);
        int first = DimensionSteps.firstPassing(pitches, pitch -> trials.passes(layout.withLongestEnds(bolts, pitch)));
        double bestPitch = pitches.get(first);
        double bestEnd = DimensionSteps.last(layout.ends());
        for (double pitch : pitches.subList(first, pitches.size())) {
            double endToBeat = bestEnd - (bolts - 1) * (pitch - bestPitch);
            List<Double> shorter =
                    layout.ends().stream().filter(end -> end < endToBeat).toList();
            int passing = DimensionSteps.firstPassing(
                    shorter, end -> trials.passes(layout.joint(bolts, pitch, end, longestGussetEnd)));
            if (passing >= 0) {
                bestPitch = pitch;
                bestEnd = shorter.get(passing);
            }
        }
        return withShortestGusset(layout, bolts, bestPitch, bestEnd);
    }

    private Proposal withShortestGusset(BoltLayout layout, int bolts, double pitch, double end) {
        List<Bolted> joints = layout.gussetEnds().stream()
                .map(gussetEnd -> layout.joint(bolts, pitch, end, gussetEnd))
                .toList();
        return trials.proposal(joints.get(DimensionSteps.firstPassing(joints, trials::passes)))
                .orElseThrow();
    }
}
