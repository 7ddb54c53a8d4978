package tirante.engine.design.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.BoltPlainness;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.OpenSize;
import tirante.engine.design.Proposal;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.section.Element;
import tirante.engine.sheet.Sign;
import tirante.engine.text.Message;

/**
 * Finds the fewest bolts, then the shortest joint, then the thinnest and narrowest gusset. More bolts, a longer pitch, a
 * longer end and a larger gusset never weaken a joint that is not long, so each is found by bisection with the others at
 * their most generous.
 */
final class BoltSearch implements JointSearch {
    /** With no more layouts than this, trying each costs no more than sorting out the hopeless ones. */
    private static final int FEW_LAYOUTS = 3;

    private static final int MANY_BOLTS = 16;

    private final DesignRequest request;
    private final Bolted given;
    private final JointTrials trials;
    private final ConnectedElements through;
    private final GussetSizes gussets;
    private final Comparator<Fit> bestFirst;
    private final Map<BoltSize, Double> boltsForShear = new HashMap<>();
    private double widestSheared;

    /** A layout with a number of bolts in each line. */
    private record Fit(BoltLayout layout, int perLine) {
        int bolts() {
            return perLine * layout.boltsPerRow();
        }
    }

    BoltSearch(DesignRequest request, Bolted given, JointTrials trials, ConnectedElements through) {
        this.request = request;
        this.given = given;
        this.trials = trials;
        this.through = through;
        this.gussets = new GussetSizes(request, trials, through);
        Element element = trials.profile().geometry().bolted(through).get(0);
        this.bestFirst = request.limits().common()
                ? Comparator.comparing((Fit fit) -> BoltPlainness.of(
                                fit.perLine, fit.layout.given().bolt().size(), element))
                        .thenComparingInt(Fit::bolts)
                : Comparator.comparingInt(Fit::bolts);
    }

    @Override
    public List<Proposal> best(int most) {
        return bestFits(most).stream()
                .map(this::shortest)
                .sorted(Proposal.order(request.limits().stock()))
                .limit(most)
                .toList();
    }

    @Override
    public boolean anyPasses() {
        return promising(layouts()).stream()
                .anyMatch(layout -> fit(layout, null).isPresent());
    }

    /** Returns every layout that the request allows, each with the thickest gusset. */
    List<BoltLayout> layouts() {
        BoltLayouts layouts = new BoltLayouts(request, given, trials);
        if (!gussets.isOpen()) {
            return layouts.through(through, gussets.given());
        }
        List<Gusset> plates = plates();
        return plates.isEmpty() ? List.of() : layouts.through(through, DimensionSteps.last(plates));
    }

    /** Returns the fits that rank no lower than the last of the best {@code most}. */
    private List<Fit> bestFits(int most) {
        List<BoltLayout> layouts = new ArrayList<>(promising(layouts()));
        layouts.sort(Comparator.comparing(layout -> new Fit(layout, 1), bestFirst));
        List<Fit> fits = new ArrayList<>();
        for (BoltLayout layout : layouts) {
            fit(layout, fits.size() < most ? null : fits.get(most - 1)).ifPresent(fits::add);
            fits.sort(bestFirst);
        }
        return fits.stream()
                .filter(fit -> fits.size() < most || bestFirst.compare(fit, fits.get(most - 1)) <= 0)
                .toList();
    }

    /**
     * Drops the layouts whose holes leave too little steel. Two rows as far apart as any layout reaches give the best
     * possible Ct, and if the net section breaks even so, it breaks with any wider row of holes too.
     */
    private List<BoltLayout> promising(List<BoltLayout> layouts) {
        if (layouts.size() <= FEW_LAYOUTS || !twoRowsBoundCt()) {
            return layouts;
        }
        double reach = layouts.stream()
                .mapToDouble(
                        layout -> layout.perLine().isEmpty() ? 0 : layout.reach(DimensionSteps.last(layout.perLine())))
                .max()
                .orElseThrow();
        List<BoltLayout> widestFirst = layouts.stream()
                .sorted(Comparator.comparingDouble(BoltLayout::rowWidth).reversed())
                .toList();
        int first = reach <= 0
                ? 0
                : DimensionSteps.firstPassing(
                        widestFirst, layout -> !trials.ruptures(layout.withLongestEnds(2, reach)));
        // Clearances can put a slightly wider row of fewer holes ahead, so only rows of no fewer holes are dropped.
        List<BoltLayout> broken = first < 0
                ? widestFirst.subList(layouts.size() - 1, layouts.size())
                : widestFirst.subList(Math.max(0, first - 1), first);
        return layouts.stream()
                .filter(layout -> broken.stream().noneMatch(layout::losesNoLessThan))
                .toList();
    }

    /** Whether the net section is pulled, and depends only on one straight row of tabled holes and the joint's length. */
    private boolean twoRowsBoundCt() {
        return request.demand().has(Sign.TENSION)
                && given.pattern() instanceof HolePattern.Grid grid
                && grid.stagger() == 0
                && given.webPattern() == null
                && given.hole().diameter() == null
                && given.ct().equals(CtChoice.AUTO)
                && request.leaves(OpenSize.PER_LINE);
    }

    /** Returns the fewest bolts that pass, unless they would rank below {@code toMatch}. */
    private Optional<Fit> fit(BoltLayout layout, @Nullable Fit toMatch) {
        List<Integer> counts = layout.perLine().stream()
                .filter(count -> (toMatch == null || bestFirst.compare(new Fit(layout, count), toMatch) <= 0)
                        && !layout.pitchesFor(count).isEmpty())
                .toList();
        if (counts.isEmpty()) {
            trials.whyUntried(Message.of("design.obstacle.too-short"));
            return Optional.empty();
        }
        int start = firstInShear(layout, counts);
        if (start == counts.size()) {
            // The strongest of the layouts that shear is tried all the same, so that the obstacle is a near miss.
            if (toMatch == null && layout.rowWidth() > widestSheared) {
                widestSheared = layout.rowWidth();
                passes(layout.withLongestEnds(
                        DimensionSteps.last(counts), layout.pitches().get(0)));
            }
            return Optional.empty();
        }
        List<Integer> enough = counts.subList(start, counts.size());
        // A cap on the length shortens the pitch as bolts are added, so bisection holds only with the cap lifted.
        Predicate<Integer> mayPass = count -> !trials.failsEvenIfShort(generous(layout, count));
        boolean fewestMayPass = mayPass.test(enough.get(0));
        // Two rows are much cheaper to check than the most bolts, and often show as well that these cannot pass.
        if (!fewestMayPass
                && DimensionSteps.last(enough) * layout.boltsPerRow() > MANY_BOLTS
                && twoRowsBoundCt()
                && trials.ruptures(layout.withLongestEnds(2, layout.reach(DimensionSteps.last(enough))))) {
            return Optional.empty();
        }
        int first = fewestMayPass ? 0 : DimensionSteps.firstPassing(enough, mayPass);
        for (int count : first < 0 ? List.<Integer>of() : enough.subList(first, enough.size())) {
            if (passes(layout.withLongestEnds(count, DimensionSteps.last(layout.pitchesFor(count))))) {
                return Optional.of(new Fit(layout, count));
            }
        }
        return Optional.empty();
    }

    /** Returns the index of the first count whose bolts hold in shear, which one small joint of each size tells. */
    private int firstInShear(BoltLayout layout, List<Integer> counts) {
        if (counts.size() == 1 || given.webPattern() != null) {
            return 0;
        }
        double needed = boltsForShear.computeIfAbsent(
                layout.given().bolt().size(),
                size -> counts.get(0) * layout.boltsPerRow() * trials.boltsWanted(generous(layout, counts.get(0))));
        return (int) counts.stream()
                .filter(count -> !Tolerance.atLeast(count * layout.boltsPerRow(), needed))
                .count();
    }

    private Connection generous(BoltLayout layout, int count) {
        return gussets.widest(layout.withLongestEnds(count, DimensionSteps.last(layout.pitches())));
    }

    /** A longer pitch may allow a shorter end, so pitches are tried until even the shortest end could not win. */
    private Proposal shortest(Fit fit) {
        BoltLayout layout = fit.layout();
        int bolts = fit.perLine();
        double longestGussetEnd = DimensionSteps.last(layout.gussetEnds());
        List<Double> pitches = layout.pitchesFor(bolts);
        int first = DimensionSteps.firstPassing(pitches, pitch -> passes(layout.withLongestEnds(bolts, pitch)));
        double bestPitch = pitches.get(first);
        double bestEnd = DimensionSteps.last(layout.ends());
        for (double pitch : pitches.subList(first, pitches.size())) {
            double endToBeat = bestEnd - (bolts - 1) * (pitch - bestPitch);
            List<Double> shorter =
                    layout.ends().stream().filter(end -> end < endToBeat).toList();
            int passing = DimensionSteps.firstPassing(
                    shorter, end -> passes(layout.joint(bolts, pitch, end, longestGussetEnd)));
            if (passing >= 0) {
                bestPitch = pitch;
                bestEnd = shorter.get(passing);
            }
        }
        return withLeastGusset(layout, bolts, bestPitch, bestEnd);
    }

    private Proposal withLeastGusset(BoltLayout layout, int bolts, double pitch, double end) {
        Bolted shortest =
                firstPassing(layout.gussetEnds().stream().map(gussetEnd -> layout.joint(bolts, pitch, end, gussetEnd)));
        if (!gussets.isOpen()) {
            return gussets.finished(shortest);
        }
        double gussetEnd =
                Objects.requireNonNull(Objects.requireNonNull(shortest.gusset()).end());
        return gussets.finished(firstPassing(plates().stream()
                .map(plate ->
                        shortest.withLayout(shortest.pattern(), shortest.webPattern(), plate.withEnd(gussetEnd)))));
    }

    private List<Gusset> plates() {
        return gussets.open(gussets.matchingTheMember());
    }

    /** Returns the first of some joints, of which the last is known to pass. */
    private Bolted firstPassing(Stream<Bolted> leastFirst) {
        List<Bolted> joints = leastFirst.toList();
        return joints.get(DimensionSteps.firstPassing(joints, this::passes));
    }

    private boolean passes(Bolted joint) {
        return trials.passes(gussets.widest(joint));
    }
}
