package tirante.engine.nbr8800;

import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.function.DoubleUnaryOperator;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.nbr8800.bolts.BoltShear;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.edition.BoltStrength;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.RoundBarGeometry;

/** The design resistances of one bolt in a normal combination, in N, for the reference table. */
public record BoltResistances(double tension, double shearThreadExcluded, double shearThreadInPlane) {
    private static final double TENSION_FACTOR = 0.75;

    public static BoltResistances of(RuleSet rules, Bolt.Grade grade, BoltSize size) {
        BoltStrength strength = Edition.of(rules).bolts();
        Bolt inPlane = Bolt.of(grade, size);
        DoubleUnaryOperator resistance = factor -> BoltShear.perPlane(
                        factor,
                        RoundBarGeometry.circleArea(DB.of(size.diameter())),
                        FUB.of(strength.fub(inPlane)),
                        GAMMA_A2.of(LimitState.NORMAL_A2))
                .value();
        return new BoltResistances(
                resistance.applyAsDouble(TENSION_FACTOR),
                resistance.applyAsDouble(strength.shearFactor(inPlane.withThreadsInPlane(false))),
                resistance.applyAsDouble(strength.shearFactor(inPlane)));
    }
}
