package tirante.engine.design.joint;

import java.util.List;
import tirante.engine.design.DimensionSteps;
import tirante.engine.formula.Term;
import tirante.engine.joint.HoleSize;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Gusset;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.nbr8800.edition.Edition;

/** The distances that the engine's rules allow one size of bolt, in mm. */
public record BoltRanges(Edition edition, Bolted given, BoltSize size) {
    /** A pitch or an end of more bolt diameters than these gains little, and looks wrong on a drawing. */
    private static final double LONGEST_PITCH = 6;

    private static final double LONGEST_END = 3;

    static double greatestEdge(double thickness) {
        return DetailingLimits.greatestEdge(Term.millimetres(thickness)).value();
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
        HoleSize hole = edition.holes().size(size, given.hole());
        return Math.max(
                DetailingLimits.leastCentres(bolt).value(),
                DetailingLimits.leastClear(bolt).value() + (along ? hole.along() : hole.across()));
    }

    List<Double> pitches(double thickness) {
        Gusset gusset = given.gusset();
        Term thinner = Term.millimetres(gusset == null ? thickness : Math.min(thickness, gusset.t()));
        double greatest = DetailingLimits.greatestPitch(thinner, given.options().bareWeathering())
                .value();
        return DimensionSteps.between(leastSpacing(true), Math.min(greatest, LONGEST_PITCH * size.diameter()));
    }

    List<Double> ends(double thickness) {
        return DimensionSteps.fromTabled(
                leastEdge(true), Math.min(greatestEdge(thickness), DimensionSteps.up(LONGEST_END * size.diameter())));
    }
}
