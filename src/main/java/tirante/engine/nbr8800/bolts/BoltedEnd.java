package tirante.engine.nbr8800.bolts;

import static tirante.engine.nbr8800.context.Symbols.FU_GUSSET;

import java.util.List;
import java.util.Map;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.GussetLap;
import tirante.engine.joint.GussetLayout;
import tirante.engine.joint.HoleGroup;
import tirante.engine.joint.JointLayout;
import tirante.engine.joint.RupturePath;
import tirante.engine.joint.ShearBlock;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.gusset.BlockShear;
import tirante.engine.nbr8800.gusset.GussetAssumptions;
import tirante.engine.nbr8800.gusset.GussetGap;
import tirante.engine.nbr8800.gusset.Whitmore;
import tirante.engine.nbr8800.tension.BoltHoles;
import tirante.engine.nbr8800.tension.EurocodeAngle;
import tirante.engine.nbr8800.tension.NetArea;
import tirante.engine.nbr8800.tension.NetRupture;
import tirante.engine.nbr8800.tension.ShearLag;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Sign;

/** A bolted end: its net section, then its bolts, holes, blocks and gusset. */
public final class BoltedEnd {

    private final JointContext joint;
    private final SheetWriter sheet;
    private final Bolted bolted;
    private final List<HoleGroup> groups;
    private final BoltHoles holes;

    private BoltedEnd(JointContext joint, Bolted bolted, List<HoleGroup> groups) {
        this.joint = joint;
        this.sheet = joint.sheet();
        this.bolted = bolted;
        this.groups = groups;
        this.holes = BoltHoles.write(
                sheet, bolted, groups.get(0).size(), joint.edition().holes(), joint.under(Sign.TENSION) != null);
    }

    public static JointLayout check(JointContext joint, Bolted bolted, List<HoleGroup> groups) {
        BoltedEnd end = new BoltedEnd(joint, bolted, groups);
        JointContext pulled = joint.under(Sign.TENSION);
        return end.checkConnection(pulled == null ? List.of() : end.checkRupture(pulled));
    }

    private List<RupturePath> checkRupture(JointContext pulled) {
        NetArea.Result net = NetArea.write(pulled, bolted, groups, holes.deduction());
        HoleGroup group = groups.get(0);
        CtChoice ct = bolted.ct();
        boolean oneBolt =
                pulled.through() == ConnectedElements.LEG && group.holes().size() == 1;
        if (oneBolt && ct.value() == null) {
            if (ct.ec() != null || ct.lc() != null) {
                sheet.note("note.ct-choice-unused");
            }
            NetRupture.check(
                    pulled.member(), net.an(), EurocodeAngle.oneBolt(pulled, group, net.an(), holes.deduction()));
        } else if (ct.method() == CtChoice.Case.EN1993) {
            Variable an = EurocodeAngle.netArea(pulled, net.an());
            NetRupture.check(
                    pulled.member(), an, EurocodeAngle.severalBolts(pulled, group.fullestLine(), holes.deduction()));
        } else {
            NetRupture.check(pulled.member(), net.an(), new ShearLag(pulled).bolted(group));
        }
        return net.paths();
    }

    private JointLayout checkConnection(List<RupturePath> paths) {
        sheet.part(Part.Topic.CONNECTION);
        List<GussetLap> laps = GussetLap.bolted(joint.profile().geometry(), groups);
        BoltShear shear = BoltShear.check(joint, bolted, groups, holes.db());
        Bearing.check(joint, bolted, groups, holes, shear);
        SlipResistance.check(joint, bolted, shear);
        HoleDetailing detailing = new HoleDetailing(joint, bolted, groups, holes);
        detailing.check(laps);
        BoltRoom.check(joint, bolted.bolt(), groups, holes.db());
        JointContext pulled = joint.under(Sign.TENSION);
        BlockShear blockShear = pulled == null
                ? null
                : new BlockShear(pulled, holes, bolted.options().cts());
        List<ShearBlock> blocks = blockShear == null ? List.of() : blockShear.checkMember(groups);
        GussetGap.check(joint, steel -> Bearing.leastThickness(bolted, shear, holes.db(), FU_GUSSET.of(steel.fu())));

        GussetPlate gusset = joint.gusset();
        List<GussetLayout> gussets = List.of();
        if (gusset == null) {
            sheet.outOfScope("scope.gusset");
        } else {
            GussetAssumptions.write(sheet, laps);
            Map<Integer, ShearBlock> gussetBlocks =
                    blockShear == null ? Map.of() : blockShear.checkGusset(gusset, laps);
            Whitmore.WidthNeeds needs = new Whitmore.WidthNeeds(
                    detailing.leastGussetWidth(laps),
                    blockShear == null || gusset.end() == null
                            ? null
                            : width -> blockShear.gussetResistance(gusset, laps, width));
            gussets = Whitmore.check(joint, gusset, laps, holes.deduction(), gussetBlocks, needs);
        }
        return new JointLayout(joint.through(), groups, paths, blocks, gussets);
    }
}
