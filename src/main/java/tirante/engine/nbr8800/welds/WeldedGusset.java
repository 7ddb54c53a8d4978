package tirante.engine.nbr8800.welds;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.gusset.BlockShear;
import tirante.engine.nbr8800.gusset.Whitmore;
import tirante.engine.section.Element;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;

/** The gusset of a welded end: the block inside the fillets, and the Whitmore section. */
final class WeldedGusset {

    private WeldedGusset() {}

    static void check(JointContext joint, GussetPlate gusset, Fillets fillets) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.GUSSET_BLOCK_SHEAR);
        if (gusset.end() != null) {
            sheet.note("note.gusset-end-unused");
        }
        List<Whitmore.Lap> laps = fillets.elements().stream()
                .map(element -> lap(joint, gusset, fillets, element))
                .toList();
        Term lengths = fillets.longitudinal().isEmpty() ? millimetres(0) : sum(fillets.longitudinal());
        Variable agv = sheet.step(AGV, lengths.times(gusset.t()));
        List<Term> blocks = new ArrayList<>();
        for (Whitmore.Lap lap : laps) {
            int index = laps.size() == 1 ? 0 : blocks.size() + 1;
            Variable ant = sheet.step(ANT.numbered(index), lap.spacing().times(gusset.t()));
            Term block = BlockShear.resistance(agv, agv, ant, CTS.of(1), gusset.fy(), gusset.fu(), joint.rupture());
            blocks.add(repeated(lap.plates(), sheet.step(F_BLOCK.numbered(index), block, BlockShear.CLAUSE)));
        }
        joint.verify(CheckId.GUSSET_BLOCK_SHEAR, N_GUSSET_BLOCK, sum(blocks), joint.rupture(), BlockShear.CLAUSE);
        Whitmore.checkWelded(joint, gusset, laps, LC.of(lengths.value() / 2));
    }

    private static Whitmore.Lap lap(JointContext joint, GussetPlate gusset, Fillets fillets, Element element) {
        double spacing = joint.profile().geometry().lapWidth(element);
        if (fillets.transverse() != null && fillets.longitudinal().isEmpty()) {
            spacing = Math.min(spacing, fillets.transverse().value());
        }
        if (gusset.width() != null) {
            spacing = Math.min(spacing, gusset.width().value());
        }
        return new Whitmore.Lap(
                TENSION_WIDTH.of(spacing), joint.through() == ConnectedElements.SLOT ? 1 : element.copies());
    }
}
