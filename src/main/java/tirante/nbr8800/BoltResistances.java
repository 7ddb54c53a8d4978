package tirante.nbr8800;

import static tirante.nbr8800.context.Symbols.*;

import java.util.function.DoubleUnaryOperator;
import tirante.member.Bolt;
import tirante.member.BoltSize;
import tirante.member.RuleSet;
import tirante.member.geometry.RoundBarGeometry;
import tirante.nbr8800.bolts.BoltShear;
import tirante.nbr8800.context.LimitState;
import tirante.nbr8800.edition.BoltStrength;
import tirante.nbr8800.edition.Edition;

/** The design resistances of one bolt in a normal combination, in N, for the reference table. */
public record BoltResistances(double tension, double shearThreadExcluded, double shearThreadInPlane) {
    private static final double TENSION_FACTOR = 0.75;

    public static BoltResistances of(RuleSet rules, Bolt.Grade grade, BoltSize size) {
        BoltStrength strength = Edition.of(rules).bolts();
        Bolt inPlane = new Bolt(grade, size, true, null);
        DoubleUnaryOperator resistance = factor -> BoltShear.perPlane(
                        factor,
                        RoundBarGeometry.circleArea(DB.of(size.diameter())),
                        FUB.of(strength.fub(inPlane)),
                        GAMMA_A2.of(LimitState.NORMAL_A2))
                .value();
        return new BoltResistances(
                resistance.applyAsDouble(TENSION_FACTOR),
                resistance.applyAsDouble(strength.shearFactor(new Bolt(grade, size, false, null))),
                resistance.applyAsDouble(strength.shearFactor(inPlane)));
    }
}
