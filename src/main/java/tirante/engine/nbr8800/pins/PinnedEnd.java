package tirante.engine.nbr8800.pins;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.pi;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.context.Symbols.*;
import static tirante.engine.section.SectionSymbols.B;
import static tirante.engine.section.SectionSymbols.T;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.tension.NetRupture;
import tirante.engine.section.RoundBarGeometry;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Message;

/** 5.2.6 and 6.4: a plate on a pin, and the pin. */
public final class PinnedEnd {
    private static final String PLATE_CLAUSE = "5.2.6";
    private static final String PIN_CLAUSE = "6.4";

    /** A pin in a hole more than this many times its diameter bears on a line, and not on its width. */
    private static final double LOOSEST_HOLE = 1.10;

    private PinnedEnd() {}

    public static void check(JointContext joint, Connection.Pin pin, @Nullable Material pinSteel) {
        SheetWriter sheet = joint.sheet();
        Shape.Plate plate = (Shape.Plate) joint.profile().shape();
        Variable b = B.of(plate.b());
        Variable t = T.of(plate.t());

        Variable dp = sheet.given(DP, pin.diameter());
        Variable dh = sheet.given(DH, pin.hole());
        Variable a = sheet.given(PIN_END, pin.end());
        Variable bef = sheet.step(
                BEF, min(repeated(2, t).plus(millimetres(16)), b.minus(dh).over(2)), PLATE_CLAUSE);
        NetRupture.check(
                joint.member(),
                joint.profile().all(repeated(2, t)).times(sheet.report(ValueKey.PIN_EFFECTIVE_WIDTH, bef)),
                PLATE_CLAUSE);

        sheet.part(Part.Topic.CONNECTION);
        sheet.heading(CheckId.PIN_PLATE_SHEAR);
        Variable asf = sheet.step(ASF, joint.profile().all(repeated(2, t)).times(a.plus(dp.over(2))), PLATE_CLAUSE);
        joint.resist(
                CheckId.PIN_PLATE_SHEAR,
                N_PIN_PLATE,
                number(0.60).times(asf).times(joint.member().fu()),
                joint.rupture(),
                PLATE_CLAUSE);

        sheet.heading(CheckId.PIN_BEARING);
        Term fy = joint.member().fy();
        if (pinSteel == null) {
            sheet.assumed("note.pin-steel-unknown");
        } else {
            fy = min(fy, sheet.given(FY_PIN, pinSteel.fy()));
        }
        Connection.Fork fork = pin.fork();
        Term plies = joint.profile().all(t);
        if (fork != null) {
            plies = min(plies, repeated(joint.profile().pair() ? 1 : 2, FORK_T.of(fork.t())));
            sheet.assumed("assumed.fork-steel");
        }
        sheet.unconfirmed("unconfirmed.pin-bearing");
        joint.resist(
                CheckId.PIN_BEARING,
                N_PIN_BEARING,
                number(1.8).times(dp).times(plies).times(fy),
                joint.rupture(),
                PIN_CLAUSE);

        sheet.heading(CheckId.PIN_GEOMETRY);
        List<Comparison> proportions = new ArrayList<>();
        proportions.add(Comparison.atLeast(a, number(1.33).times(bef)));
        proportions.add(Comparison.atLeast(b, repeated(2, bef).plus(dp)));
        if (pin.turns()) {
            proportions.add(Comparison.atMost(dh, dp.plus(millimetres(1))));
        }
        Comparison loose = Comparison.atMost(dh, number(LOOSEST_HOLE).times(dp));
        if (!loose.holds()) {
            proportions.add(loose.toleratedIf(true));
        }
        if (fork != null && joint.profile().gap() > 0) {
            proportions.add(Comparison.atLeast(GAP.of(joint.profile().gap()), FORK_T.of(fork.t())));
        }
        proportions.forEach(sheet::compare);
        sheet.unconfirmed("unconfirmed.pin-geometry");
        if (pin.hole() > pin.diameter()) {
            sheet.check(Check.of(CheckId.PIN_GEOMETRY, PLATE_CLAUSE, proportions, List.of()));
        } else {
            sheet.state(CheckId.PIN_GEOMETRY, Status.FAIL, PLATE_CLAUSE, "reason.pin-no-clearance");
        }
        checkPin(joint, dp, t, pinSteel == null ? null : fy, fork);
        sheet.outOfScope("scope.fork");
    }

    private static void checkPin(
            JointContext joint, Variable dp, Variable t, @Nullable Term fy, Connection.@Nullable Fork fork) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(Message.of("heading.pin"));
        if (fy == null || fork == null) {
            List<String> missing = new ArrayList<>(fy == null ? List.of("connection.steel") : List.of());
            if (fork == null) {
                missing.add("connection.fork");
            }
            sheet.notChecked(CheckId.PIN_SHEAR, PIN_CLAUSE, missing);
            sheet.notChecked(CheckId.PIN_BENDING, PIN_CLAUSE, missing);
            return;
        }
        Variable forkT = sheet.given(FORK_T, fork.t());
        // A pair held further apart than the plate between them needs leaves that much pin to span.
        Term spanned = GAP.of(joint.profile().gap()).minus(forkT).over(2);
        Variable gap = Tolerance.atMost(spanned.value(), fork.gap())
                ? sheet.given(FORK_GAP, fork.gap())
                : sheet.step(FORK_GAP, max(spanned, millimetres(fork.gap())));
        sheet.unconfirmed("unconfirmed.pin-fy");
        Variable area = sheet.step(AP, RoundBarGeometry.circleArea(dp));
        Term shear =
                PLANES.of(2).times(number(0.60)).times(number(0.75)).times(area).times(fy);
        joint.resist(CheckId.PIN_SHEAR, N_PIN_SHEAR, shear, joint.yielding(), PIN_CLAUSE);

        Variable modulus = sheet.step(W, pi().times(dp.power(3)).over(32));
        Variable moment = sheet.step(
                M_PIN,
                number(1.2).times(modulus).times(fy).over(joint.yielding().gamma()),
                PIN_CLAUSE);
        Variable inner = joint.profile().pair() ? forkT : t;
        Variable outer = joint.profile().pair() ? t : forkT;
        Variable force = sheet.step(
                N_PIN_BENDING,
                repeated(8, moment).over(inner.plus(repeated(4, gap)).plus(repeated(2, outer))));
        sheet.choice("choice.pin-moment");
        joint.verify(CheckId.PIN_BENDING, force, joint.yielding(), PIN_CLAUSE);
    }
}
