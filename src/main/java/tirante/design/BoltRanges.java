package tirante.design;

import java.util.List;
import tirante.formula.Term;
import tirante.member.BoltSize;
import tirante.member.Bolted;
import tirante.member.Gusset;
import tirante.member.geometry.HoleSize;
import tirante.nbr8800.edition.DetailingLimits;
import tirante.nbr8800.edition.Edition;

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
        return Steps.between(leastSpacing(true), Math.min(greatest, LONGEST_PITCH * size.diameter()));
    }

    List<Double> ends(double thickness) {
        return Steps.fromTabled(
                leastEdge(true), Math.min(greatestEdge(thickness), Steps.up(LONGEST_END * size.diameter())));
    }
}
