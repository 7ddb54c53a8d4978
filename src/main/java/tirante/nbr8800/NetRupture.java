package tirante.nbr8800;

import static tirante.nbr8800.Symbols.*;

import tirante.formula.CheckId;
import tirante.formula.SheetWriter;
import tirante.formula.Term;
import tirante.formula.Term.Variable;
import tirante.formula.ValueKey;

/** 5.2.2 b: rupture of the effective net section. */
final class NetRupture {
    static final String CLAUSE = "5.2.2 b";

    private NetRupture() {}

    static void check(Tie tie, Variable an, Reduction reduction) {
        SheetWriter sheet = tie.sheet();
        sheet.report(ValueKey.NET_AREA, an);
        if (reduction instanceof Reduction.None none) {
            sheet.check(none.outcome());
        } else if (reduction instanceof Reduction.Area area) {
            check(tie, area.ae(), EurocodeAngle.CLAUSE);
        } else {
            Reduction.Factor factor = (Reduction.Factor) reduction;
            check(tie, sheet.report(ValueKey.CT, factor.ct()).times(an), "5.2.3");
            if (factor.length() != null && an.value() > 0) {
                economicLength(tie, an, factor.length());
            }
        }
    }

    static void check(Tie tie, Term effectiveArea, String areaClause) {
        Variable ae = tie.sheet().report(ValueKey.EFFECTIVE_AREA, tie.sheet().step(AE, effectiveArea, areaClause));
        tie.resist(CheckId.NET_RUPTURE, N_RUPTURE, ae.times(tie.fu()), tie.rupture(), CLAUSE);
    }

    /** The lc at which rupture equals yield: a longer connection adds nothing to the member. */
    private static void economicLength(Tie tie, Variable an, Reduction.LengthFor length) {
        SheetWriter sheet = tie.sheet();
        sheet.heading(ECONOMIC_LENGTH.label());
        Term yield = tie.rupture().gamma().times(tie.ag()).times(tie.fy());
        Term rupture = tie.yielding().gamma().times(an).times(tie.fu());
        Variable economic = length.write(sheet.step(CT_NEEDED, yield.over(rupture)));
        if (economic != null) {
            sheet.report(ValueKey.ECONOMIC_LENGTH, economic);
        }
    }
}
