package tirante.design;

import java.util.Comparator;
import java.util.Objects;
import tirante.member.Bolted;
import tirante.member.Connection;
import tirante.member.Member;
import tirante.member.Welded;
import tirante.member.geometry.HoleGroup;
import tirante.nbr8800.Calculation;

/** A member that passes. */
public record Proposal(Calculation calculation) {
    /** The least mass, then the fewest bolts or the least weld, then the shortest joint, then the smallest bolt. */
    static final Comparator<Proposal> BEST_FIRST = Comparator.comparingDouble(Proposal::mass)
            .thenComparingDouble(Proposal::fasteners)
            .thenComparingDouble(Proposal::jointLength)
            .thenComparingDouble(proposal -> proposal.member().connection() instanceof Bolted bolted
                    ? bolted.bolt().size().diameter()
                    : 0);

    public Member member() {
        return calculation.member();
    }

    /** In kg/m. */
    public double mass() {
        return calculation.profile().mass();
    }

    /** The bolts of one component, the volume of one element's fillets in mm³, or the diameter of the pin. */
    double fasteners() {
        Connection connection = member().connection();
        if (connection instanceof Welded welded) {
            return weldVolume(welded);
        }
        return connection instanceof Connection.Pin pin
                ? pin.diameter()
                : calculation.joint().bolts();
    }

    /** From the member's end to its last bolt, or the longest fillet. */
    double jointLength() {
        return member().connection() instanceof Welded welded
                ? welded.longitudinal().stream()
                        .mapToDouble(Double::doubleValue)
                        .max()
                        .orElse(0)
                : calculation.joint().holes().stream()
                        .mapToDouble(HoleGroup::greatestX)
                        .max()
                        .orElse(0);
    }

    static double weldVolume(Welded welded) {
        double leg = Objects.requireNonNull(welded.leg());
        double length =
                welded.longitudinal().stream().mapToDouble(Double::doubleValue).sum();
        return leg * leg / 2 * (length + Objects.requireNonNullElse(welded.transverse(), 0.0));
    }
}
