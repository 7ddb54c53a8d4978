package tirante.engine.design.joint;

import java.util.List;
import tirante.engine.design.Customary;
import tirante.engine.design.DimensionSteps;
import tirante.engine.formula.Term;
import tirante.engine.joint.HoleSize;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Gusset;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.nbr8800.edition.Edition;

/** The distances that a search tries for one size of bolt, in mm: all that the rules allow, or the customary one. */
record BoltRanges(Edition edition, Bolted given, BoltSize size, boolean customary) {
    /** A pitch or an end of more bolt diameters than these gains little, and looks wrong on a drawing. */
    private static final double LONGEST_PITCH = 6;

    private static final double LONGEST_END = 3;
    private static final double LEAST_CUSTOMARY_END = 1.5;

    static double greatestEdge(double thickness) {
        return DetailingLimits.greatestEdge(Term.millimetres(thickness)).value();
    }

    HoleSize hole() {
        return edition.holes().size(size, given.hole());
    }

    double leastEdge(boolean toEnd) {
        Bolted.EdgeFinish finish =
                toEnd ? given.options().endFinish() : given.options().sideFinish();
        return edition.edges().least(size, finish)
                + DetailingLimits.edgeAllowance(given.hole().kind(), toEnd) * size.diameter();
    }

    /** Returns the least distance between centres, along the force or across it. */
    double leastSpacing(boolean along) {
        Term bolt = Term.millimetres(size.diameter());
        HoleSize hole = hole();
        return Math.max(
                DetailingLimits.leastCentres(bolt).value(),
                DetailingLimits.leastClear(bolt).value() + (along ? hole.along() : hole.across()));
    }

    List<Double> pitches(double thickness) {
        if (customary) {
            return List.of(Math.max(Customary.pitch(size), DimensionSteps.up(leastSpacing(true))));
        }
        Gusset gusset = given.gusset();
        Term thinner = Term.millimetres(gusset == null ? thickness : Math.min(thickness, gusset.t()));
        double greatest = DetailingLimits.greatestPitch(thinner, given.options().bareWeathering())
                .value();
        return DimensionSteps.between(leastSpacing(true), Math.min(greatest, LONGEST_PITCH * size.diameter()));
    }

    List<Double> ends(double thickness) {
        if (customary) {
            // A thin part may not stand as far out from its bolt as is usual.
            return List.of(DimensionSteps.last(DimensionSteps.between(
                    Math.max(leastEdge(true), LEAST_CUSTOMARY_END * size.diameter()),
                    Math.min(greatestEdge(thickness), Customary.endDistance(size)))));
        }
        return DimensionSteps.fromTabled(
                leastEdge(true), Math.min(greatestEdge(thickness), DimensionSteps.up(LONGEST_END * size.diameter())));
    }
}
