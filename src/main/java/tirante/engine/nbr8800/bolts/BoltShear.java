package tirante.engine.nbr8800.bolts;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.context.Loading;
import tirante.engine.nbr8800.edition.BoltStrength;
import tirante.engine.nbr8800.edition.LongJoint;
import tirante.engine.section.RoundBarGeometry;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Warning;

/**
 * 6.3: shear of the bolts.
 *
 * @param oneBolt the resistance of one bolt over all its planes
 * @param state the force on the bolts, raised in a long joint
 */
public record BoltShear(Variable bolts, Variable planes, Variable oneBolt, LimitState state) {
    private static final String CLAUSE = "6.3.3.2";
    private static final String GRIP_CLAUSE = "6.3.7";
    private static final String LONG_JOINT_CLAUSE = "6.3.8";
    private static final int LONG_GRIP_DIAMETERS = 5;

    static BoltShear check(JointContext joint, Bolted bolted, List<HoleGroup> groups, Variable db) {
        SheetWriter sheet = joint.sheet();
        Bolt bolt = bolted.bolt();
        BoltStrength strength = joint.edition().bolts();
        sheet.heading(CheckId.BOLT_SHEAR);
        int count = 0;
        for (HoleGroup group : groups) {
            count += group.bolts();
        }
        Variable bolts = sheet.given(BOLTS, count);
        Variable planes = sheet.given(
                PLANES,
                Objects.requireNonNullElse(bolt.planes(), joint.profile().count()));
        if (bolt.planes() == null) {
            sheet.assumed(joint.profile().pair() ? "assumed.two-planes" : "assumed.one-plane");
        }
        if (joint.profile().pair()
                && joint.profile().kind() != Shape.Kind.PLATE
                && joint.through() != ConnectedElements.LEG
                && joint.through() != ConnectedElements.WEB) {
            sheet.note("note.twin-bolts");
        }
        Variable fub = sheet.given(FUB, strength.fub(bolt));
        LimitState state = longJoint(joint, groups);
        Variable area = sheet.step(AB, RoundBarGeometry.circleArea(db));
        Variable grip = bolted.slip() == null ? longGrip(joint, groups, db) : null;
        Term shank = grip == null ? area : grip.times(area);
        Variable perPlane =
                sheet.step(BOLT_SHEAR, perPlane(strength.shearFactor(bolt), shank, fub, state.gamma()), CLAUSE);
        sheet.report(ValueKey.BOLT_SHEAR, perPlane);
        if (BoltStrength.isCommon(bolt.grade())) {
            sheet.note("note.common-bolt");
        } else {
            sheet.note(bolt.threadsInPlane() ? "note.thread-in-plane" : "note.thread-excluded");
        }
        Variable oneBolt = planes.value() == 1 ? perPlane : sheet.step(ONE_BOLT, planes.times(perPlane));
        sheet.step(FORCE_PER_BOLT, (state.force() == null ? joint.referenceForce() : state.force()).over(bolts));
        sheet.note(state.force() == null ? "note.per-bolt-at-yield" : "note.per-bolt", oneBolt);
        joint.verify(CheckId.BOLT_SHEAR, N_BOLTS, bolts.times(oneBolt), state, CLAUSE);
        DoubtfulBolts.check(joint, bolt, groups, planes);
        return new BoltShear(bolts, planes, oneBolt, state);
    }

    /** Returns the force on the bolts under one sign, raised as in the sign that governs their shear. */
    LimitState stateUnder(Loading loading) {
        LimitState own = loading.rupture();
        Variable force = own.force();
        if (Objects.equals(own.designForce(), state.designForce()) || force == null) {
            return state;
        }
        double factor = state.longJointFactor();
        return factor == 1 ? own : own.inLongJoint(N_LONG_JOINT.of(factor * force.value()), factor);
    }

    /** Returns the resistance of one bolt in a combination whose γ may differ from the one that governs shear. */
    Term oneBoltIn(LimitState other) {
        return other.gamma().equals(state.gamma())
                ? oneBolt
                : oneBolt.times(number(state.gamma().value())).over(other.gamma());
    }

    /** The factor is 0.75 in tension, and the edition's k in shear. */
    public static Term perPlane(double factor, Term area, Term fub, Term gamma) {
        return number(factor).times(area).times(fub).over(gamma);
    }

    /** Writes the share of its shear that a long bolt keeps, or returns null when the known plies are not that thick. */
    private static @Nullable Variable longGrip(JointContext joint, List<HoleGroup> groups, Variable db) {
        Variable thickest = groups.get(0).element().t();
        for (HoleGroup group : groups) {
            thickest = group.element().thickness() > thickest.value()
                    ? group.element().t()
                    : thickest;
        }
        Term plies = thickest;
        if (joint.straddlesGusset()) {
            plies = repeated(2, thickest).plus(GAP.of(joint.profile().gap()));
        } else if (joint.gusset() != null) {
            plies = thickest.plus(joint.gusset().t());
        }
        if (Tolerance.atMost(plies.value(), LONG_GRIP_DIAMETERS * db.value())) {
            return null;
        }
        Variable grip = joint.sheet().step(GRIP, plies);
        Term steps = grip.minus(repeated(LONG_GRIP_DIAMETERS, db)).over(millimetres(1.5));
        Term kept = Term.one().minus(number(0.01).times(steps));
        return joint.sheet().step(GRIP_FACTOR, kept.value() < 0 ? Term.max(kept, number(0)) : kept, GRIP_CLAUSE);
    }

    private static LimitState longJoint(JointContext joint, List<HoleGroup> groups) {
        LongJoint rule = joint.edition().longJoint();
        double length = 0;
        for (HoleGroup group : groups) {
            length = Math.max(length, group.greatestX() - group.leastX());
        }
        LimitState state = joint.rupture();
        if (Tolerance.atMost(length, rule.over())) {
            return state;
        }
        joint.sheet().given(JOINT_LENGTH, length);
        joint.sheet().warning(Warning.Cause.LONG_JOINT, millimetres(rule.over()), rule.factor());
        joint.sheet().choice("choice.long-joint");
        if (rule == LongJoint.OF_2008) {
            joint.sheet().unconfirmed("unconfirmed.long-joint");
        }
        Variable force = state.force();
        return state.inLongJoint(
                force == null
                        ? null
                        : joint.sheet().step(N_LONG_JOINT, number(rule.factor()).times(force), LONG_JOINT_CLAUSE),
                rule.factor());
    }
}
