package tirante.engine.nbr8800.gusset;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.nbr8800.context.Symbols.GAP;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;

/** The gap of a pair is where its gusset lies, so it says how thick that plate can be, whether or not it is given. */
public final class GussetGap {

    /** A gap may exceed the plate by this many mm before the joint needs fillers. */
    private static final double CLEARANCE = 2;

    private static final Symbol LEAST_THICKNESS = new Symbol("least-gusset", "t_c,min", Quantity.DIMENSION);

    private GussetGap() {}

    /** {@code leastThickness} gives the plate that the fasteners need in a steel, or null when there is no demand. */
    public static void check(JointContext joint, Function<Material, @Nullable Term> leastThickness) {
        if (!joint.straddlesGusset()) {
            return;
        }
        SheetWriter sheet = joint.sheet();
        Variable gap = GAP.of(joint.profile().gap());
        GussetPlate gusset = joint.gusset();
        if (gusset != null) {
            sheet.heading(CheckId.GUSSET_THICKNESS);
            if (Tolerance.atMost(gap.value(), gusset.t().value() + CLEARANCE)) {
                sheet.checkLimits(CheckId.GUSSET_THICKNESS, "", Comparison.atLeast(gap, gusset.t()));
            } else {
                sheet.state(
                        CheckId.GUSSET_THICKNESS,
                        Status.NOT_CHECKED,
                        "",
                        "reason.needs-fillers",
                        gap,
                        gusset.t(),
                        millimetres(CLEARANCE));
            }
        } else if (gap.value() == 0) {
            sheet.heading(CheckId.GUSSET_THICKNESS);
            sheet.state(CheckId.GUSSET_THICKNESS, Status.WARNING, "", "reason.no-gap");
        } else if (joint.profile().geometry().welded(joint.through()).size() == 1) {
            // With more elements connected, other gussets take a share of the force that is not known.
            unknownPlate(joint, gap, leastThickness.apply(joint.plateSteel()));
        }
    }

    private static void unknownPlate(JointContext joint, Variable gap, @Nullable Term leastThickness) {
        if (leastThickness != null) {
            SheetWriter sheet = joint.sheet();
            sheet.heading(CheckId.GUSSET_THICKNESS);
            sheet.assumed("assumed.plate-in-gap", JointContext.nameOf(joint.plateSteel()));
            Variable least = sheet.step(LEAST_THICKNESS, leastThickness);
            sheet.checkLimits(CheckId.GUSSET_THICKNESS, "", Comparison.atLeast(gap, least));
        }
    }
}
