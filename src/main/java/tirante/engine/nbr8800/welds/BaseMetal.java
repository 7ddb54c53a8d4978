package tirante.engine.nbr8800.welds;

import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;

/** 6.2: shear of the base metal along the fillets, in the member and in the gusset. */
final class BaseMetal {
    private final JointContext joint;
    private final List<JointContext.Mode> modes = new ArrayList<>();

    private BaseMetal(JointContext joint) {
        this.joint = joint;
    }

    static void check(JointContext joint, Fillets fillets) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.WELD_BASE);
        BaseMetal base = new BaseMetal(joint);
        GussetPlate gusset = joint.gusset();
        Term length = sum(fillets.lengths());
        Term thicknesses = sum(fillets.elements().stream()
                .map(element -> repeated(joint.profile().count() * element.copies(), element.t()))
                .toList());
        base.add(
                gusset == null ? 0 : 1,
                sheet.step(BASE_AREA, thicknesses.times(length)),
                joint.member().fy(),
                joint.member().fu());
        sheet.choice("choice.base-metal");
        if (gusset != null) {
            // Fillets on its two faces, as with a pair or a slotted tube, shear the same plane of the gusset.
            int plates = joint.through() == ConnectedElements.SLOT ? 1 : fillets.sets();
            base.add(
                    2,
                    sheet.step(GUSSET_BASE_AREA, repeated(plates, gusset.t()).times(length)),
                    gusset.fy(),
                    gusset.fu());
            if (joint.profile().pair() || joint.through() == ConnectedElements.SLOT) {
                sheet.choice("choice.shared-plane");
            }
        }
        joint.verifyWorst(CheckId.WELD_BASE, Fillets.CLAUSE, base.modes);
    }

    /** Returns the thinnest plate whose base metal could take the force, or null when there is no demand. */
    static @Nullable Term leastThickness(JointContext joint, Fillets fillets, Material steel) {
        Variable yieldForce = joint.yielding().force();
        Variable ruptureForce = joint.rupture().force();
        if (yieldForce == null || ruptureForce == null) {
            return null;
        }
        Term sheared = number(0.60).times(sum(fillets.lengths()));
        return Term.max(
                yieldForce.times(joint.yielding().gamma()).over(sheared.times(FY_GUSSET.of(steel.fy()))),
                ruptureForce.times(joint.rupture().gamma()).over(sheared.times(FU_GUSSET.of(steel.fu()))));
    }

    private void add(int index, Variable area, Variable fy, Variable fu) {
        add(BASE_YIELD.numbered(index), area, fy, joint.yielding());
        add(BASE_RUPTURE.numbered(index), area, fu, joint.rupture());
    }

    private void add(Symbol symbol, Variable area, Variable strength, LimitState state) {
        Term resistance = number(0.60).times(area).times(strength).over(state.gamma());
        modes.add(new JointContext.Mode(joint.sheet().step(symbol, resistance, Fillets.CLAUSE), state));
    }
}
