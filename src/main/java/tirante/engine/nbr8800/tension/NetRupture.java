package tirante.engine.nbr8800.tension;

import static tirante.engine.nbr8800.context.Symbols.*;

import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.ValueKey;

/** 5.2.2 b: rupture of the effective net section. */
public final class NetRupture {
    public static final String CLAUSE = "5.2.2 b";

    private NetRupture() {}

    public static void check(MemberContext member, Variable an, ShearLagResult reduction) {
        SheetWriter sheet = member.sheet();
        sheet.report(ValueKey.NET_AREA, an);
        if (reduction instanceof ShearLagResult.None none) {
            sheet.check(none.outcome());
        } else if (reduction instanceof ShearLagResult.Area area) {
            check(member, area.ae(), EurocodeAngle.CLAUSE);
        } else {
            ShearLagResult.Factor factor = (ShearLagResult.Factor) reduction;
            check(member, sheet.report(ValueKey.CT, factor.ct()).times(an), "5.2.3");
            if (factor.length() != null && an.value() > 0) {
                economicLength(member, an, factor.length());
            }
        }
    }

    public static void check(MemberContext member, Term effectiveArea, String areaClause) {
        Variable ae =
                member.sheet().report(ValueKey.EFFECTIVE_AREA, member.sheet().step(AE, effectiveArea, areaClause));
        member.resist(
                CheckId.NET_RUPTURE,
                N_RUPTURE,
                ae.times(member.fu()),
                member.loading().rupture(),
                CLAUSE);
    }

    /** Writes the lc at which rupture equals yield. A longer connection adds nothing to the member. */
    private static void economicLength(MemberContext member, Variable an, ShearLagResult.LengthFor length) {
        SheetWriter sheet = member.sheet();
        sheet.heading(ECONOMIC_LENGTH.label());
        Term yield = member.loading().rupture().gamma().times(member.ag()).times(member.fy());
        Term rupture = member.loading().yielding().gamma().times(an).times(member.fu());
        Variable economic = length.write(sheet.step(CT_NEEDED, yield.over(rupture)));
        if (economic != null) {
            sheet.report(ValueKey.ECONOMIC_LENGTH, economic);
        }
    }
}
