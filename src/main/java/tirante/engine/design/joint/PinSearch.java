package tirante.engine.design.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tirante.engine.design.Customary;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.OpenSize;
import tirante.engine.design.Proposal;
import tirante.engine.member.Limits;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.material.Steel;

/** Finds the thinnest pin, then the shortest end. A thicker pin weakens the plate, so every diameter is tried in turn. */
final class PinSearch implements JointSearch {
    private static final double THINNEST = 10;
    private static final double HOLE_CLEARANCE = 1;
    private static final double FORK_GAP = 2;
    /** An end of more plate widths than this is stronger than the plate itself. */
    private static final double LONGEST_END = 1.5;

    private final DesignRequest request;
    private final Connection.Pin given;
    private final JointTrials trials;
    private final Shape.Plate plate;

    PinSearch(DesignRequest request, Connection.Pin given, JointTrials trials) {
        this.request = request;
        this.given = given;
        this.trials = trials;
        this.plate = (Shape.Plate) trials.profile().shape();
    }

    @Override
    public List<Proposal> best(int most) {
        List<Proposal> found = new ArrayList<>();
        for (double diameter : diameters()) {
            List<Connection.Pin> joints = joints(diameter);
            int first = found.size() < most ? DimensionSteps.firstPassing(joints, trials::passes) : -1;
            if (first >= 0) {
                trials.proposal(joints.get(first)).ifPresent(found::add);
            }
        }
        return found;
    }

    List<Double> diameters() {
        if (!request.leaves(OpenSize.PIN_DIAMETER)) {
            return List.of(given.diameter());
        }
        return request.leaves(OpenSize.PIN_HOLE)
                ? DimensionSteps.between(THINNEST, plate.b() - DimensionSteps.STEP)
                : List.of(Math.max(given.hole() - HOLE_CLEARANCE, given.hole() / 2));
    }

    /** Returns the joints of one diameter, shortest end first. Unless given, the pin is of the member's steel. */
    List<Connection.Pin> joints(double diameter) {
        double hole = request.leaves(OpenSize.PIN_HOLE) ? diameter + HOLE_CLEARANCE : given.hole();
        Steel steel = Objects.requireNonNullElse(given.steel(), request.given().steel());
        Connection.Fork fork = Objects.requireNonNullElseGet(given.fork(), this::fork);
        double longest = Math.min(Limits.DIMENSION, Math.min(LONGEST_END * plate.b(), trials.reach() - hole));
        return DimensionSteps.fixedOr(
                        request.leaves(OpenSize.PIN_END) ? null : given.end(),
                        DimensionSteps.between(DimensionSteps.STEP, longest))
                .stream()
                .map(end -> given.withParts(diameter, hole, end, steel, fork))
                .toList();
    }

    /** Gives the fork as much steel as the member: two cheeks of half its thickness, or one plate inside a pair. */
    private Connection.Fork fork() {

        double least = request.limits().common() ? Customary.THINNEST_GUSSET : 0;
        double matching = Customary.plateFrom(Math.max(least, trials.profile().pair() ? 2 * plate.t() : plate.t() / 2));
        return new Connection.Fork(matching, FORK_GAP);
    }
}
