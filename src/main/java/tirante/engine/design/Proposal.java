package tirante.engine.design;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Element;

/** A member that passes. */
public record Proposal(Calculation calculation) {
    /** Prefers the least mass, then the fewest bolts or least weld, then the shortest joint, then the smallest bolt. */
    public static final Comparator<Proposal> BEST_FIRST = Comparator.comparingDouble(Proposal::mass)
            .thenComparingDouble(Proposal::fasteners)
            .thenComparingDouble(Proposal::jointLength)
            .thenComparingDouble(proposal -> proposal.member().connection() instanceof Bolted bolted
                    ? bolted.bolt().size().diameter()
                    : 0);

    /** Prefers, of equal mass, a plain joint and then a bolt of the usual size. */
    private static final Comparator<Proposal> PLAIN_FIRST = Comparator.comparingDouble(Proposal::mass)
            .thenComparing(Proposal::isStrained)
            .thenComparing(Proposal::boltPlainness)
            .thenComparing(BEST_FIRST);

    public static Comparator<Proposal> order(Stock stock) {
        return stock == Stock.COMMON ? PLAIN_FIRST : BEST_FIRST;
    }

    public Member member() {
        return calculation.member();
    }

    /** Returns the mass in kg/m. */
    public double mass() {
        return calculation.profile().mass();
    }

    /** Returns the bolts of one component, the volume of one element's fillets in mm³, or the diameter of the pin. */
    public double fasteners() {
        Connection connection = member().connection();
        return switch (connection.type()) {
            case BOLTED -> calculation.joint().bolts();
            case WELDED -> weldVolume((Welded) connection);
            case PIN -> ((Connection.Pin) connection).diameter();
            case BUTT, THREADED, CONTINUOUS, UNKNOWN -> 0;
        };
    }

    /** Returns the distance from the member's end to its last bolt, or the length of the longest fillet. */
    public double jointLength() {
        Stream<Double> reaches = member().connection() instanceof Welded welded
                ? welded.longitudinal().stream()
                : calculation.joint().holes().stream().map(HoleGroup::greatestX);
        return reaches.reduce(0.0, Math::max);
    }

    /** Whether the joint has a longer line of bolts, or a longer fillet, than a detailer would like. */
    public boolean isStrained() {
        if (member().connection() instanceof Welded welded) {
            Element element = calculation
                    .profile()
                    .geometry()
                    .welded(calculation.joint().through())
                    .get(0);
            return jointLength() > Customary.longestPlainFillet(Objects.requireNonNullElse(welded.leg(), 0.0), element);
        }
        return boltPlainness().isStrained();
    }

    /** Whether a line has so many bolts that a much heavier section is worth its mass. */
    public boolean isVeryStrained() {
        return boltPlainness() == BoltPlainness.VERY_STRAINED;
    }

    private BoltPlainness boltPlainness() {
        if (!(member().connection() instanceof Bolted bolted)) {
            return BoltPlainness.USUAL;
        }
        HoleGroup holes = calculation.joint().holes().get(0);
        return BoltPlainness.of(
                holes.fullestLine().holes().size(), bolted.bolt().size(), holes.element());
    }

    public static double weldVolume(Welded welded) {
        double leg = Objects.requireNonNull(welded.leg());
        double length =
                welded.longitudinal().stream().mapToDouble(Double::doubleValue).sum();
        return leg * leg / 2 * (length + Objects.requireNonNullElse(welded.transverse(), 0.0));
    }
}
