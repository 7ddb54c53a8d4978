package tirante.engine.design.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.BoltPlainness;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.OpenSize;
import tirante.engine.design.Proposal;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.nbr8800.edition.BoltStrength;
import tirante.engine.section.Element;
import tirante.engine.sheet.CheckId;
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
    private final double shearDemand;
    private boolean anyTore;

    /** A layout with a number of bolts in each line. */
    private record Fit(BoltLayout layout, int perLine) {
        int bolts() {
            return perLine * layout.boltsPerRow();
        }
    }

    /** A joint that is settled on the member's side, and passes on the most generous gusset. */
    private record Sized(Fit fit, double pitch, double end, Proposal proposal) {}

    BoltSearch(DesignRequest request, Bolted given, JointTrials trials, ConnectedElements through) {
        this.request = request;
        this.given = given;
        this.trials = trials;
        this.through = through;
        this.shearDemand = request.demand().nominalInRupture();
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
                .sorted(Comparator.comparing(
                        Sized::proposal, Proposal.order(request.limits().stock())))
                .limit(most)
                .map(this::withLeastGusset)
                .toList();
    }

    @Override
    public boolean anyPasses() {
        return promising(holdingInShear(layouts())).stream()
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
        List<BoltLayout> layouts = new ArrayList<>(promising(holdingInShear(layouts())));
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

    /** Drops the layouts that have too few bolts at their fullest. If all do, the widest shows how near it came. */
    private List<BoltLayout> holdingInShear(List<BoltLayout> layouts) {
        List<BoltLayout> possible =
                layouts.stream().filter(layout -> !counts(layout).isEmpty()).toList();
        if (possible.size() < layouts.size()) {
            trials.whyUntried(Message.of("design.obstacle.too-short"));
        }
        List<BoltLayout> holding = possible.stream()
                .filter(layout -> holdsInShear(layout, DimensionSteps.last(counts(layout))))
                .toList();
        if (holding.isEmpty()) {
            possible.stream()
                    .max(Comparator.comparingDouble(BoltLayout::rowWidth))
                    .ifPresent(widest -> passes(widest.withLongestEnds(
                            DimensionSteps.last(counts(widest)),
                            widest.pitches().get(0))));
        }
        return holding;
    }

    /** Returns the numbers of bolts in a line that fit in the joint's length. */
    private static List<Integer> counts(BoltLayout layout) {
        return layout.perLine().stream().filter(layout::hasRoomFor).toList();
    }

    /** A long grip or a long joint can only take from this strength. The bolts of a web that the user drew add to it. */
    private boolean holdsInShear(BoltLayout layout, int perLine) {
        Bolt bolt = layout.given().bolt();
        BoltStrength strength = trials.edition().bolts();
        double diameter = bolt.size().diameter();
        double perPlane = strength.shearFactor(bolt) * Math.PI * diameter * diameter / 4 * strength.fub(bolt);
        int planes = Objects.requireNonNullElse(bolt.planes(), trials.profile().count());
        return layout.lines() == null
                || given.webPattern() != null
                || Tolerance.atMost(
                        shearDemand / (perLine * layout.boltsPerRow() * planes * perPlane),
                        request.limits().utilisation());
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
                        widestFirst, layout -> !trials.fails(layout.twoRows(reach), CheckId.NET_RUPTURE));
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
        List<Integer> enough = counts(layout).stream()
                .filter(count -> holdsInShear(layout, count)
                        && (toMatch == null || bestFirst.compare(new Fit(layout, count), toMatch) <= 0))
                .toList();
        if (enough.isEmpty()) {
            return Optional.empty();
        }
        // Where one layout tears, the next is likely to, and then the cheap test goes first.
        if (anyTore && tears(layout, DimensionSteps.last(enough))) {
            return Optional.empty();
        }
        if (passes(layout.longestWith(enough.get(0)))) {
            return Optional.of(new Fit(layout, enough.get(0)));
        }
        if (enough.size() == 1 || tears(layout, DimensionSteps.last(enough))) {
            return Optional.empty();
        }
        // A cap on the length shortens the pitch as bolts are added, so bisection holds only with the cap lifted.
        int first = 1
                + DimensionSteps.firstPassingNear(
                        enough.subList(1, enough.size()),
                        0,
                        count -> !trials.failsEvenIfShort(generous(layout, count)));
        for (int count : first == 0 ? List.<Integer>of() : enough.subList(first, enough.size())) {
            if (passes(layout.longestWith(count))) {
                return Optional.of(new Fit(layout, count));
            }
        }
        return Optional.empty();
    }

    /**
     * Whether a layout tears with any number of bolts up to these. Two rows as far apart are much cheaper to check, and
     * have as good a Ct and as long a block, with fewer holes in it.
     */
    private boolean tears(BoltLayout layout, int most) {
        if (most * layout.boltsPerRow() <= MANY_BOLTS || !twoRowsBoundCt()) {
            return false;
        }
        Bolted bound = layout.twoRows(layout.reach(most));
        boolean tears = trials.fails(bound, CheckId.NET_RUPTURE) || trials.fails(bound, CheckId.BLOCK_SHEAR);
        anyTore |= tears;
        return tears;
    }

    private Connection generous(BoltLayout layout, int count) {
        return gussets.widest(layout.withLongestEnds(count, DimensionSteps.last(layout.pitches())));
    }

    /** A longer pitch may allow a shorter end, so pitches are tried until even the shortest end could not win. */
    private Sized shortest(Fit fit) {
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
        Connection joint = gussets.widest(layout.joint(bolts, bestPitch, bestEnd, longestGussetEnd));
        return new Sized(fit, bestPitch, bestEnd, trials.proposal(joint).orElseThrow());
    }

    private Proposal withLeastGusset(Sized sized) {
        BoltLayout layout = sized.fit.layout;
        Bolted shortest = firstPassing(layout.gussetEnds().stream()
                .map(gussetEnd -> layout.joint(sized.fit.perLine, sized.pitch, sized.end, gussetEnd)));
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
