package tirante.nbr8800;

import static tirante.formula.Term.millimetres;
import static tirante.formula.Term.repeated;
import static tirante.nbr8800.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.formula.Check;
import tirante.formula.CheckId;
import tirante.formula.Item;
import tirante.formula.Part;
import tirante.formula.SheetWriter;
import tirante.formula.Term.Variable;
import tirante.member.Through;
import tirante.member.Welded;
import tirante.member.geometry.Elements;

/** A fillet-welded end: its net section, then its welds and gusset. */
final class WeldedEnd {
    /** mm by which a tube's slot is taken to be wider than its plate. */
    static final double SLOT_CLEARANCE = 2;

    private WeldedEnd() {}

    static void check(Tie tie, Welded welded) {
        SheetWriter sheet = tie.sheet();
        sheet.part(Part.Topic.RUPTURE);
        sheet.figure(Item.Figure.JOINT);
        List<Variable> longitudinal = new ArrayList<>();
        for (double length : welded.longitudinal()) {
            longitudinal.add(sheet.given(LW.numbered(longitudinal.size() + 1), length));
        }
        Variable transverse = welded.transverse() == null ? null : sheet.given(LW_TRANSVERSE, welded.transverse());
        Variable an = netArea(tie, welded);
        Reduction reduction = new ShearLag(tie).welded(welded);
        if (an == null) {
            sheet.check(Check.notChecked(CheckId.NET_RUPTURE, NetRupture.CLAUSE, List.of("connection.gusset.t")));
        } else {
            NetRupture.check(tie, an, reduction);
        }

        sheet.part(Part.Topic.CONNECTION);
        sheet.heading(CheckId.WELD_METAL);
        Variable leg = welded.leg() == null ? null : sheet.given(LEG, welded.leg());
        Fillets fillets =
                new Fillets(Elements.welded(tie.profile().shape(), tie.through()), longitudinal, transverse, leg);
        WeldMetal.check(tie, fillets, welded.electrode());
        BaseMetal.check(tie, fillets);
        WeldDetailing.check(tie, fillets);
        if (tie.gusset() == null) {
            boolean allRound = tie.profile().kind().isTube() && tie.through() == Through.ALL;
            sheet.outOfScope(allRound ? "scope.other-part" : "scope.gusset");
        } else {
            WeldedGusset.check(tie, tie.gusset(), fillets);
        }
    }

    /** The gross area, less a tube's two slots. Null when nothing says how wide they are. */
    private static @Nullable Variable netArea(Tie tie, Welded welded) {
        SheetWriter sheet = tie.sheet();
        if (tie.through() != Through.SLOT) {
            return sheet.step(AN, tie.ag(), NetArea.CLAUSE);
        }
        Variable slot;
        if (welded.slotWidth() != null) {
            slot = sheet.given(SLOT, welded.slotWidth());
        } else if (tie.gusset() != null) {
            slot = sheet.step(SLOT, tie.gusset().t().plus(millimetres(SLOT_CLEARANCE)));
            sheet.choice("choice.slot-width");
        } else {
            return null;
        }
        Variable t = tie.thickness(
                Elements.welded(tie.profile().shape(), Through.SLOT).get(0));
        return sheet.step(AN, tie.ag().minus(repeated(2, t).times(slot)), NetArea.CLAUSE);
    }
}
