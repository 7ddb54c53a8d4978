package tirante.engine.design.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Customary;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.OpenSize;
import tirante.engine.design.Proposal;
import tirante.engine.design.Stock;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.section.AngleGeometry;
import tirante.engine.section.Element;
import tirante.engine.text.Message;

/** Finds the least weld metal. A longer fillet is never weaker, so each leg's length is found by bisection. */
final class WeldSearch implements JointSearch {
    /** A fillet longer than this many legs is poor practice, since its ends take most of the force. */
    private static final double LONGEST_IN_LEGS = 100;

    private static final double LARGEST_LEG = 25;

    /** Fillets may grow by this factor for the sake of a thinner gusset. */
    private static final double LONGER_FOR_A_THINNER_PLATE = 1.1;

    /** The usual leg, which is asked for wherever the part is thick enough. */
    private static final double USUAL_LEG = 5;

    /** The greatest leg on a tube, in wall thicknesses. */
    private static final double LARGEST_ON_A_WALL = 1.5;

    private final DesignRequest request;
    private final Welded given;
    private final JointTrials trials;
    private final ConnectedElements through;
    private final List<Element> elements;
    private final GussetSizes gussets;
    private final Welded.Electrode electrode;

    WeldSearch(DesignRequest request, Welded given, JointTrials trials, ConnectedElements through) {
        this.request = request;
        this.given = given;
        this.trials = trials;
        this.through = through;
        this.elements = trials.profile().geometry().welded(through);
        this.gussets = new GussetSizes(request, trials, through);
        this.electrode = Objects.requireNonNullElse(given.electrode(), Welded.Electrode.E70);
    }

    @Override
    public List<Proposal> best(int most) {
        return request.limits().common() ? customary(most) : leastMetal(most);
    }

    /** Takes the thinnest gusset with which any joint passes, and on it the legs that need the least weld metal. */
    private List<Proposal> leastMetal(int most) {
        List<Proposal> found = new ArrayList<>();
        for (Welded setting : settings(0)) {
            for (double leg : legs(setting)) {
                double volumeToBeat = found.size() < most
                        ? Double.MAX_VALUE
                        : found.get(most - 1).fasteners();
                List<Welded> joints = joints(setting, leg).stream()
                        .filter(joint -> Proposal.weldVolume(joint) <= volumeToBeat)
                        .toList();
                shortest(joints).map(gussets::finished).ifPresent(found::add);
                if (found.isEmpty() && !joints.isEmpty() && trials.lacksNetArea(DimensionSteps.last(joints))) {
                    // A thicker plate would only take a wider slot out of it.
                    return List.of();
                }
                found.sort(Proposal.BEST_FIRST);
            }
            if (!found.isEmpty()) {
                break;
            }
        }
        return found.stream().limit(most).toList();
    }

    /** Takes the smallest usual legs that give a plain joint. */
    private List<Proposal> customary(int most) {
        List<Proposal> found = new ArrayList<>();
        for (double leg : customaryLegs()) {
            if (found.stream().filter(proposal -> !proposal.isStrained()).count() < most) {
                withBestGusset(leg).map(gussets::finished).ifPresent(found::add);
            }
        }
        return found.stream().sorted(Proposal.order(Stock.COMMON)).limit(most).toList();
    }

    /** Returns the joint on the thinnest gusset that does not make its fillets much longer. */
    private Optional<Welded> withBestGusset(double leg) {
        List<Welded> settings = settings(leg);
        Welded best = null;
        double longestAllowed = Double.MAX_VALUE;
        // A thinner plate can pass where a thicker one fails, since it takes a narrower slot and a smaller leg.
        for (int i = settings.size() - 1; i >= 0; i--) {
            double bound = longestAllowed;
            Optional<Welded> found = shortest(joints(settings.get(i), leg).stream()
                    .filter(joint -> Proposal.weldVolume(joint) <= bound)
                    .toList());
            if (found.isPresent()) {
                best = found.get();
                longestAllowed = Math.min(bound, LONGER_FOR_A_THINNER_PLATE * Proposal.weldVolume(best));
            } else if (best != null) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Returns the joint, still without fillets, on each gusset that suits a leg. The thinnest comes first. */
    List<Welded> settings(double leg) {
        if (!gussets.isOpen()) {
            return List.of(setting(gussets.given()));
        }
        return gussets.open(gussets.matchingAFillet(leg, electrode)).stream()
                .map(this::setting)
                .toList();
    }

    /** Returns whole millimetres, from the least leg that the thinnest part allows to the thickest part. */
    List<Double> legs(Welded setting) {
        if (given.leg() != null) {
            return List.of(given.leg());
        }
        List<Double> thicknesses = elements.stream().map(Element::thickness).toList();
        Gusset gusset = setting.gusset();
        double thinnest = Math.min(Collections.min(thicknesses), gusset == null ? Double.MAX_VALUE : gusset.t());
        double least = trials.edition().welds().leastLeg(thinnest);
        double greatest = Math.max(least, Math.min(LARGEST_LEG, Math.ceil(Collections.max(thicknesses))));
        return IntStream.rangeClosed((int) least, (int) greatest)
                .asDoubleStream()
                .boxed()
                .toList();
    }

    /** Returns the usual legs that the section can take: from 5 mm, or 4 mm on a part too thin for that. */
    private List<Double> customaryLegs() {
        if (given.leg() != null) {
            return List.of(given.leg());
        }
        double t = elements.stream().mapToDouble(Element::thickness).min().orElseThrow();
        double edge = trials.edition().welds().greatestLeg(Term.millimetres(t)).value();
        // On a tube, a leg thicker than the wall adds no strength.
        double greatest =
                trials.profile().kind().isTube() ? Math.max(t, Math.min(USUAL_LEG, LARGEST_ON_A_WALL * t)) : edge;
        List<Double> legs = Customary.FILLET_LEGS.stream()
                .filter(leg -> Tolerance.atMost(leg, greatest) && (leg >= USUAL_LEG || greatest < USUAL_LEG))
                .toList();
        if (legs.isEmpty()) {
            trials.whyUntried(Message.of("design.obstacle.too-thin", Customary.FILLET_LEGS.get(0)));
        }
        return legs;
    }

    /** Returns the joints with one size of leg, shortest first. */
    List<Welded> joints(Welded setting, double leg) {
        if (!request.leaves(OpenSize.FILLETS)) {
            return List.of(joint(setting, given.longitudinal(), given.transverse(), leg));
        }
        if (trials.profile().kind().isTube() && through == ConnectedElements.ALL) {
            double allRound = Math.floor(elements.get(0).width());
            return List.of(joint(setting, List.of(), Objects.requireNonNullElse(given.transverse(), allRound), leg));
        }
        List<Welded> joints = new ArrayList<>();
        if (given.transverse() != null) {
            joints.add(joint(setting, List.of(), given.transverse(), leg));
        }
        double least = DetailingLimits.leastFilletLength(Term.millimetres(leg)).value();
        double limit = Objects.requireNonNullElse(request.limits().jointLength(), Limits.LENGTH);
        double longest = Math.min(limit, Math.min(LONGEST_IN_LEGS * leg, trials.reach()));
        // A detailer makes the longer fillet no shorter than the distance between the two, where there is room.
        double first = request.limits().common() ? Math.min(elements.get(0).width(), longest - DimensionSteps.STEP) : 0;
        for (double length : DimensionSteps.between(Math.max(least, first), longest)) {
            if (length <= longest) {
                joints.add(joint(
                        setting,
                        List.of(length, DimensionSteps.up(Math.max(least, partner(length)))),
                        given.transverse(),
                        leg));
            }
        }
        if (joints.isEmpty()) {
            trials.whyUntried(Message.of("design.obstacle.too-short"));
        }
        return joints;
    }

    private Optional<Welded> shortest(List<Welded> joints) {
        // A transverse fillet alone falls under another case of Ct, and may pass where short side fillets do not.
        boolean aloneServes = !joints.isEmpty() && joints.get(0).longitudinal().isEmpty() && passes(joints.get(0));
        int first = aloneServes ? 0 : DimensionSteps.firstPassing(joints, this::passes);
        return first < 0 ? Optional.empty() : Optional.of(joints.get(first));
    }

    private boolean passes(Welded joint) {
        return trials.passes(gussets.widest(joint));
    }

    /** Returns the other fillet's length: the same, or on an angle's toe that which balances the welds. */
    private double partner(double length) {
        if (through != ConnectedElements.LEG || !(trials.profile().shape() instanceof Shape.Angle angle)) {
            return length;
        }
        double centroid = new AngleGeometry(angle)
                .heelToCentroid(trials.profile().properties().centroid());
        double halfTransverse = Objects.requireNonNullElse(given.transverse(), 0.0) / 2;
        return Math.min(length, (length + halfTransverse) * centroid / (angle.b() - centroid) - halfTransverse);
    }

    private Welded setting(@Nullable Gusset gusset) {
        return given.withParts(request.written(through), electrode, gusset).withFillets(List.of(), null, null);
    }

    private static Welded joint(Welded setting, List<Double> longitudinal, @Nullable Double transverse, double leg) {
        return setting.withFillets(longitudinal, transverse, leg);
    }
}
