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
import tirante.engine.formula.Term;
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

    private final DesignRequest request;
    private final Welded given;
    private final JointTrials trials;

    WeldSearch(DesignRequest request, Welded given, JointTrials trials) {
        this.request = request;
        this.given = given;
        this.trials = trials;
    }

    @Override
    public List<Proposal> best(int most) {
        for (Welded setting : settings()) {
            List<Proposal> found = new ArrayList<>();
            for (double leg : legs(setting)) {
                double volumeToBeat = found.size() < most
                        ? Double.MAX_VALUE
                        : found.get(most - 1).fasteners();
                List<Welded> joints = joints(setting, leg).stream()
                        .filter(joint -> Proposal.weldVolume(joint) <= volumeToBeat)
                        .toList();
                least(joints).ifPresent(found::add);
                found.sort(Proposal.BEST_FIRST);
            }
            if (!found.isEmpty()) {
                return found.stream().limit(most).toList();
            }
        }
        return List.of();
    }

    /** Lists the connected elements with their gusset, best first. A slotted tube tries the thinnest plate first. */
    List<Welded> settings() {
        List<Welded> settings = new ArrayList<>();
        for (ConnectedElements through : request.throughs()) {
            if (through == ConnectedElements.SLOT && given.gusset() == null) {
                double wall = trials.profile().geometry().welded(through).get(0).thickness();
                Customary.PLATES.stream()
                        .filter(t -> t >= wall)
                        .forEach(t -> settings.add(setting(through, Gusset.ofThickness(t))));
            } else {
                settings.add(setting(through, given.gusset()));
            }
        }
        return settings;
    }

    /** Returns whole millimetres, from the least leg that the thinnest part allows to the thickest part. */
    List<Double> legs(Welded setting) {
        if (given.leg() != null) {
            return List.of(given.leg());
        }
        List<Double> thicknesses =
                elements(setting).stream().map(Element::thickness).toList();
        Gusset gusset = setting.gusset();
        double thinnest = Math.min(Collections.min(thicknesses), gusset == null ? Double.MAX_VALUE : gusset.t());
        double least = trials.edition().welds().leastLeg(thinnest);
        double greatest = Math.max(least, Math.min(LARGEST_LEG, Math.ceil(Collections.max(thicknesses))));
        return IntStream.rangeClosed((int) least, (int) greatest)
                .asDoubleStream()
                .boxed()
                .toList();
    }

    /** Returns the joints with one size of leg, shortest first. */
    List<Welded> joints(Welded setting, double leg) {
        if (!request.leaves(OpenSize.FILLETS)) {
            return List.of(joint(setting, given.longitudinal(), given.transverse(), leg));
        }
        if (trials.profile().kind().isTube() && setting.through() == ConnectedElements.ALL) {
            double allRound = Math.floor(elements(setting).get(0).width());
            return List.of(joint(setting, List.of(), Objects.requireNonNullElse(given.transverse(), allRound), leg));
        }
        List<Welded> joints = new ArrayList<>();
        if (given.transverse() != null) {
            joints.add(joint(setting, List.of(), given.transverse(), leg));
        }
        double least = DetailingLimits.leastFilletLength(Term.millimetres(leg)).value();
        double limit = Objects.requireNonNullElse(request.limits().jointLength(), Limits.LENGTH);
        double longest = Math.min(limit, Math.min(LONGEST_IN_LEGS * leg, trials.reach()));
        for (double length : DimensionSteps.between(least, longest)) {
            if (length <= longest) {
                joints.add(joint(
                        setting,
                        List.of(length, DimensionSteps.up(Math.max(least, partner(setting, length)))),
                        given.transverse(),
                        leg));
            }
        }
        if (joints.isEmpty()) {
            trials.whyUntried(Message.of("design.obstacle.too-short"));
        }
        return joints;
    }

    private Optional<Proposal> least(List<Welded> joints) {
        // A transverse fillet alone falls under another case of Ct, and may pass where short side fillets do not.
        boolean aloneServes =
                !joints.isEmpty() && joints.get(0).longitudinal().isEmpty() && trials.passes(joints.get(0));
        int first = aloneServes ? 0 : DimensionSteps.firstPassing(joints, trials::passes);
        return first < 0 ? Optional.empty() : trials.proposal(joints.get(first));
    }

    /** Returns the other fillet's length: the same, or on an angle's toe that which balances the welds. */
    private double partner(Welded setting, double length) {
        if (setting.through() != ConnectedElements.LEG || !(trials.profile().shape() instanceof Shape.Angle angle)) {
            return length;
        }
        double centroid = new AngleGeometry(angle)
                .heelToCentroid(trials.profile().properties().centroid());
        double halfTransverse = Objects.requireNonNullElse(given.transverse(), 0.0) / 2;
        return Math.min(length, (length + halfTransverse) * centroid / (angle.b() - centroid) - halfTransverse);
    }

    private List<Element> elements(Welded setting) {
        return trials.profile().geometry().welded(Objects.requireNonNullElse(setting.through(), ConnectedElements.ALL));
    }

    private Welded setting(ConnectedElements through, @Nullable Gusset gusset) {
        Welded.Electrode electrode = Objects.requireNonNullElse(given.electrode(), Welded.Electrode.E70);
        return given.withParts(request.written(through), electrode, gusset).withFillets(List.of(), null, null);
    }

    private static Welded joint(Welded setting, List<Double> longitudinal, @Nullable Double transverse, double leg) {
        return setting.withFillets(longitudinal, transverse, leg);
    }
}
