package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.B;
import static tirante.engine.section.SectionSymbols.B2;
import static tirante.engine.section.SectionSymbols.T;

import java.util.Arrays;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.HoleLine;
import tirante.engine.member.Shape;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.text.Message;

/** EN 1993-1-8:2005, 3.10.3: an angle with one line of bolts in one leg. As in the course, d0 is d' and γM2 is γa2. */
public final class EurocodeAngle {
    static final String CLAUSE = "EN 1993-1-8, 3.10.3";
    private static final double SHORT_PITCH = 2.5;
    private static final double LONG_PITCH = 5;
    private static final double BETA_TWO_BOLTS = 0.4;
    private static final double BETA_MORE_BOLTS = 0.5;
    private static final double BETA_LONG_PITCH = 0.7;

    private EurocodeAngle() {}

    /** NBR 8800 has no rule for a single bolt, since lc is zero. */
    public static ShearLagResult oneBolt(JointContext joint, HoleGroup group, Variable an, Variable deduction) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(Message.of("heading.borrowed"));
        sheet.note("note.borrowed-one-bolt");
        if (!group.edgeKnown()) {
            return ShearLagResult.missing(group.field() + ".edge");
        }
        Variable edge = sheet.given(EDGE, group.leastY());
        Term ligament = joint.profile()
                .all(repeated(2, edge.minus(number(0.5).times(deduction))))
                .times(group.element().t());
        Term cap = an.times(ShearLag.connectedShare(joint));
        sheet.choice("choice.one-bolt-cap");
        return new ShearLagResult.Area(min(ligament, cap));
    }

    /** An unequal angle held by its short leg counts as an equal angle of that leg. */
    public static Variable netArea(JointContext joint, Variable an) {
        Shape.Angle angle = (Shape.Angle) joint.profile().shape();
        if (angle.b() >= angle.b2()) {
            return an;
        }
        Term excess =
                joint.profile().all(B2.of(angle.b2()).minus(B.of(angle.b()))).times(T.of(angle.t()));
        Variable equivalent = joint.sheet().step(AN, an.minus(excess), CLAUSE);
        joint.sheet().note("note.short-leg");
        return equivalent;
    }

    /** Takes Ct as β, which is linear in the pitch between 2.5 d' and 5 d'. */
    public static ShearLagResult severalBolts(JointContext joint, HoleLine line, Variable deduction) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(Message.of("heading.borrowed"));
        sheet.note("note.borrowed-beta");
        double[] pitches = line.pitches();
        Variable pitch = sheet.given(PITCH, Arrays.stream(pitches).min().orElseThrow());
        Term least = number(pitches.length == 1 ? BETA_TWO_BOLTS : BETA_MORE_BOLTS);
        Term rise = number(BETA_LONG_PITCH).minus(least);
        Term shortPitch = number(SHORT_PITCH).times(deduction);
        Term range = number(LONG_PITCH - SHORT_PITCH).times(deduction);
        Term beta = least.plus(rise.times(pitch.minus(shortPitch).over(range)));
        Variable ct = sheet.step(CT, min(max(beta, least), number(BETA_LONG_PITCH)), CLAUSE);
        return new ShearLagResult.Factor(ct, needed -> {
            if (needed.value() > BETA_LONG_PITCH || needed.value() <= least.value()) {
                sheet.note(needed.value() > BETA_LONG_PITCH ? "note.no-economic-length" : "note.any-length");
                return null;
            }
            return sheet.step(
                    ECONOMIC_LENGTH,
                    repeated(
                            pitches.length,
                            shortPitch.plus(range.times(needed.minus(least).over(rise)))));
        });
    }
}
