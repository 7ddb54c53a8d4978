package tirante.engine.nbr8800.welds;

import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.GussetLap;
import tirante.engine.joint.GussetLayout;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.gusset.BlockShear;
import tirante.engine.nbr8800.gusset.GussetAssumptions;
import tirante.engine.nbr8800.gusset.Whitmore;
import tirante.engine.section.Element;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;

/** The gusset of a welded end: the block inside the fillets, and the Whitmore section. */
final class WeldedGusset {

    private WeldedGusset() {}

    static List<GussetLayout> check(JointContext joint, GussetPlate gusset, Fillets fillets) {
        SheetWriter sheet = joint.sheet();
        Term lengths = fillets.longitudinal().isEmpty() ? millimetres(0) : sum(fillets.longitudinal());
        List<GussetLap> laps = fillets.elements().stream()
                .map(element -> lap(joint, gusset, fillets, element, lengths.value() / 2))
                .toList();
        GussetAssumptions.write(sheet, laps);
        if (gusset.end() != null) {
            sheet.note("note.gusset-end-unused");
        }
        JointContext pulled = joint.under(Sign.TENSION);
        if (pulled != null) {
            blockShear(pulled, gusset, laps, lengths);
        }
        Whitmore.WidthNeeds needs = new Whitmore.WidthNeeds(leastWidth(laps, fillets), null);
        return Whitmore.check(joint, gusset, laps, null, Map.of(), needs);
    }

    private static void blockShear(JointContext joint, GussetPlate gusset, List<GussetLap> laps, Term lengths) {
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.GUSSET_BLOCK_SHEAR);
        Variable agv = sheet.step(AGV, lengths.times(gusset.t()));
        List<Term> blocks = new ArrayList<>();
        for (GussetLap lap : laps) {
            int index = laps.size() == 1 ? 0 : blocks.size() + 1;
            Variable spacing = TENSION_WIDTH.of(lap.fasteners().width());
            Variable ant = sheet.step(ANT.numbered(index), spacing.times(gusset.t()));
            Term block = BlockShear.resistance(agv, agv, ant, CTS.of(1), gusset.fy(), gusset.fu(), joint.rupture());
            blocks.add(repeated(lap.plates(), sheet.step(F_BLOCK.numbered(index), block, BlockShear.CLAUSE)));
        }
        joint.verify(CheckId.GUSSET_BLOCK_SHEAR, N_GUSSET_BLOCK, sum(blocks), joint.rupture(), BlockShear.CLAUSE);
    }

    /** A gusset of unknown width was checked as the wider part, so it needs a shelf beside each fillet. */
    private static double leastWidth(List<GussetLap> laps, Fillets fillets) {
        double shelves = fillets.leg() == null || fillets.longitudinal().isEmpty()
                ? 0
                : 2 * fillets.leg().value();
        double least = 0;
        for (GussetLap lap : laps) {
            least = Math.max(
                    least, lap.liesBetweenFlanges() ? 0 : lap.fasteners().width() + shelves);
        }
        return least;
    }

    private static GussetLap lap(
            JointContext joint, GussetPlate gusset, Fillets fillets, Element element, double length) {
        double spacing = joint.profile().geometry().lapWidth(element);
        if (fillets.transverse() != null && fillets.longitudinal().isEmpty()) {
            spacing = Math.min(spacing, fillets.transverse().value());
        }
        if (gusset.width() != null) {
            spacing = Math.min(spacing, gusset.width().value());
        }
        int plates = joint.through() == ConnectedElements.SLOT ? 1 : element.copies();
        return GussetLap.welded(joint.profile().geometry(), element, plates, spacing, length);
    }
}
