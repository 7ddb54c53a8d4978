package tirante.engine.nbr8800.gusset;

import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.HoleGroup;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Message;

/** Yield and rupture of the gusset on the Whitmore width: a textbook method, not a clause. */
public final class Whitmore {
    private static final String METHOD = "Whitmore";
    private static final double SPREAD = Math.tan(Math.toRadians(30));

    private final JointContext joint;
    private final SheetWriter sheet;
    private final GussetPlate gusset;
    private final List<Term> grossWidths = new ArrayList<>();
    private final List<Term> netWidths = new ArrayList<>();

    /**
     * The place where one welded element lies on its gusset.
     *
     * @param spacing the distance between the longitudinal fillets
     */
    public record Lap(Variable spacing, int plates) {}

    private Whitmore(JointContext joint, GussetPlate gusset) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.gusset = gusset;
        sheet.heading(Message.of("heading.whitmore"));
    }

    public static void checkBolted(JointContext joint, GussetPlate gusset, List<HoleGroup> groups, Variable deduction) {
        Whitmore whitmore = new Whitmore(joint, gusset);
        List<HoleGroup> plates = HoleGroup.byGussetPlate(groups);
        if (plates.stream().anyMatch(plate -> plate.holes().size() == 1)) {
            for (CheckId id : List.of(CheckId.GUSSET_YIELD, CheckId.GUSSET_RUPTURE)) {
                joint.sheet().state(id, Status.NOT_CHECKED, METHOD, "reason.whitmore-one-bolt");
            }
            return;
        }
        for (HoleGroup plate : plates) {
            int index = plates.size() == 1 ? 0 : whitmore.grossWidths.size() + 1;
            Variable gauge = GAUGE.of(plate.outerGauge());
            Variable gross = whitmore.width(
                    index,
                    gauge,
                    LC.of(plate.fullestLine().length()),
                    plate.element().copies());
            Term net = gross.minus(repeated(plate.lines().size(), deduction));
            if (gross.value() < gauge.value() + deduction.value()) {
                // So short a joint spreads less than half a hole, and only the inner halves of the outer holes count.
                net = gauge.minus(number(plate.lines().size() - 1).times(deduction));
            }
            whitmore.netWidths.add(
                    repeated(plate.element().copies(), joint.sheet().step(WHITMORE_NET.numbered(index), net)));
        }
        whitmore.verify();
    }

    public static void checkWelded(JointContext joint, GussetPlate gusset, List<Lap> laps, Variable lc) {
        Whitmore whitmore = new Whitmore(joint, gusset);
        for (Lap lap : laps) {
            whitmore.width(laps.size() == 1 ? 0 : whitmore.grossWidths.size() + 1, lap.spacing(), lc, lap.plates());
        }
        whitmore.netWidths.addAll(whitmore.grossWidths);
        whitmore.verify();
    }

    private Variable width(int index, Variable spacing, Variable lc, int plates) {
        Term spread = spacing.plus(repeated(2, lc).times(TAN_30.of(SPREAD)));
        Variable width = sheet.step(
                WHITMORE.numbered(index), gusset.width() == null ? spread : min(spread, gusset.width()), METHOD);
        if (gusset.width() == null) {
            sheet.warning(Warning.Cause.WHITMORE_WIDTH, width);
            sheet.outOfScope("scope.gusset-width", width);
        }
        grossWidths.add(repeated(plates, width));
        return width;
    }

    private void verify() {
        joint.resist(
                CheckId.GUSSET_YIELD,
                N_GUSSET_YIELD,
                sum(grossWidths).times(gusset.t()).times(gusset.fy()),
                joint.yielding(),
                METHOD);
        joint.resist(
                CheckId.GUSSET_RUPTURE,
                N_GUSSET_RUPTURE,
                sum(netWidths).times(gusset.t()).times(gusset.fu()),
                joint.rupture(),
                METHOD);
        sheet.outOfScope("scope.beyond-gusset");
    }
}
