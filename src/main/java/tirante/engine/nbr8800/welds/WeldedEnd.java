package tirante.engine.nbr8800.welds;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.ConnectionFit;
import tirante.engine.joint.GussetLayout;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.gusset.GussetGap;
import tirante.engine.nbr8800.tension.NetArea;
import tirante.engine.nbr8800.tension.NetRupture;
import tirante.engine.nbr8800.tension.ShearLag;
import tirante.engine.nbr8800.tension.ShearLagResult;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Warning;

/** A fillet-welded end: its net section, then its welds and gusset. */
public final class WeldedEnd {

    private WeldedEnd() {}

    /** Checks the end, and returns what a drawing shows of its gussets. */
    public static List<GussetLayout> check(JointContext joint, Welded welded) {
        SheetWriter sheet = joint.sheet();

        List<Variable> longitudinal = new ArrayList<>();
        for (double length : welded.longitudinal()) {
            longitudinal.add(sheet.given(LW.numbered(longitudinal.size() + 1), length));
        }
        Variable transverse = welded.transverse() == null ? null : sheet.given(LW_TRANSVERSE, welded.transverse());
        JointContext pulled = joint.under(Sign.TENSION);
        if (pulled != null) {
            checkRupture(pulled, welded);
        }

        sheet.part(Part.Topic.CONNECTION);
        sheet.heading(CheckId.WELD_METAL);
        Variable leg = welded.leg() == null ? null : sheet.given(LEG, welded.leg());
        Fillets fillets =
                new Fillets(joint.profile().geometry().welded(joint.through()), longitudinal, transverse, leg);
        WeldMetal.check(joint, fillets, welded.electrode());
        BaseMetal.check(joint, fillets);
        WeldDetailing.check(joint, fillets);
        GussetGap.check(joint, steel -> BaseMetal.leastThickness(joint, fillets, steel));
        if (welded.slotWidth() != null) {
            doubtSlot(joint, fillets, SLOT.of(welded.slotWidth()));
        }
        if (joint.gusset() == null) {
            boolean allRound = joint.profile().kind().isTube() && joint.through() == ConnectedElements.ALL;
            sheet.outOfScope(allRound ? "scope.other-part" : "scope.gusset");
            return List.of();
        }
        return WeldedGusset.check(joint, joint.gusset(), fillets);
    }

    private static void checkRupture(JointContext joint, Welded welded) {
        Variable an = netArea(joint, welded);
        ShearLagResult reduction = new ShearLag(joint).welded(welded);
        if (an == null) {
            joint.sheet().notChecked(CheckId.NET_RUPTURE, NetRupture.CLAUSE, List.of("connection.gusset.t"));
        } else {
            NetRupture.check(joint.member(), an, reduction);
        }
    }

    /** A slot holds a plate no thicker than itself, and a fillet cannot bridge a wide gap beside that plate. */
    private static void doubtSlot(JointContext joint, Fillets fillets, Variable slot) {
        GussetPlate gusset = joint.gusset();
        if (slot.value() == 0) {
            joint.sheet().note("note.slot-made-good");
        } else if (gusset == null) {
            Term least = BaseMetal.leastThickness(joint, fillets, joint.plateSteel());
            if (least != null && !Tolerance.atLeast(slot.value(), least.value())) {
                joint.sheet()
                        .warning(
                                Warning.Cause.NARROW_SLOT,
                                slot,
                                millimetres(least.value()),
                                JointContext.nameOf(joint.plateSteel()));
            }
        } else if (!Tolerance.atMost(slot.value(), gusset.t().value() + 2 * ConnectionFit.SLOT_CLEARANCE)) {
            joint.sheet().warning(Warning.Cause.LOOSE_SLOT, slot, gusset.t());
        }
    }

    /** Writes the gross area less a tube's two slots, or returns null when nothing says how wide they are. */
    private static @Nullable Variable netArea(JointContext joint, Welded welded) {
        SheetWriter sheet = joint.sheet();
        if (joint.through() != ConnectedElements.SLOT) {
            return sheet.step(AN, joint.member().ag(), NetArea.CLAUSE);
        }
        Variable slot;
        if (welded.slotWidth() != null) {
            slot = sheet.given(SLOT, welded.slotWidth());
        } else if (joint.gusset() != null) {
            slot = sheet.step(SLOT, joint.gusset().t().plus(millimetres(ConnectionFit.SLOT_CLEARANCE)));
            sheet.choice("choice.slot-width");
        } else {
            return null;
        }
        Variable t =
                joint.profile().geometry().welded(ConnectedElements.SLOT).get(0).t();
        return sheet.step(AN, joint.member().ag().minus(repeated(2, t).times(slot)), NetArea.CLAUSE);
    }
}
