package tirante.nbr8800;

import static tirante.formula.Term.millimetres;
import static tirante.nbr8800.Symbols.*;

import java.util.List;
import tirante.formula.Part;
import tirante.formula.SheetWriter;
import tirante.formula.Term;
import tirante.formula.Term.Variable;
import tirante.formula.ValueKey;
import tirante.member.Bolted;
import tirante.member.CtChoice;
import tirante.member.HoleSpec;
import tirante.member.Through;
import tirante.member.geometry.HoleGroup;
import tirante.member.geometry.HoleSize;
import tirante.text.Message;

/** A bolted end: its net section, then its bolts, holes, blocks and gusset. */
final class BoltedEnd {
    private static final double PUNCHING_DAMAGE = 2;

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

        this.holes = writeHoles(sheet, bolted, groups.get(0).size());
    }

    static JointLayout check(JointContext joint, Bolted bolted, List<HoleGroup> groups) {
        BoltedEnd end = new BoltedEnd(joint, bolted, groups);
        List<RupturePath> paths = end.checkRupture();
        return new JointLayout(joint.through(), groups, paths, end.checkConnection());
    }

    private List<RupturePath> checkRupture() {
        NetArea.Result net = NetArea.write(joint, bolted, groups, holes.deduction());
        HoleGroup group = groups.get(0);
        CtChoice ct = bolted.ct();
        boolean oneBolt = joint.through() == Through.LEG && group.holes().size() == 1;
        if (oneBolt && ct.value() == null && ct.lc() == null) {
            if (ct.ec() != null) {
                sheet.note("note.ct-choice-unused");
            }
            NetRupture.check(
                    joint.member(), net.an(), EurocodeAngle.oneBolt(joint, group, net.an(), holes.deduction()));
        } else if (ct.method() == CtChoice.Case.EN1993) {
            Variable an = EurocodeAngle.netArea(joint, net.an());
            NetRupture.check(
                    joint.member(), an, EurocodeAngle.severalBolts(joint, group.fullestLine(), holes.deduction()));
        } else {
            NetRupture.check(joint.member(), net.an(), new ShearLag(joint).bolted(group));
        }
        return net.paths();
    }

    private List<Block> checkConnection() {
        sheet.part(Part.Topic.CONNECTION);
        Symmetry.check(sheet, groups);
        BoltShear shear = BoltShear.check(joint, bolted, groups, holes.db());
        Bearing.check(joint, bolted, groups, holes, shear);
        Slip.check(joint, bolted, shear);
        HoleDetailing.check(joint, bolted, groups, holes);
        BlockShear blockShear = new BlockShear(joint, holes, bolted.options().cts());
        List<Block> blocks = blockShear.checkMember(groups);
        GussetPlate gusset = joint.gusset();
        if (gusset == null) {
            sheet.outOfScope("scope.gusset");
        } else {
            blockShear.checkGusset(gusset, groups);
            Whitmore.checkBolted(joint, gusset, groups, holes.deduction());
        }
        return blocks;
    }

    private static BoltHoles writeHoles(SheetWriter sheet, Bolted bolted, HoleSize size) {
        HoleSpec spec = bolted.hole();
        sheet.fact(
                "fact.bolts",
                Message.of(
                        "fact.bolt",
                        bolted.bolt().size().label(),
                        bolted.bolt().grade().key()));
        sheet.fact(
                "fact.holes",
                Message.of(
                        spec.drilled() ? "fact.drilled" : "fact.punched",
                        spec.kind().label()));
        Variable db = sheet.given(DB, bolted.bolt().size().diameter());
        Variable across = spec.diameter() != null || spec.kind().slotAcross()
                ? sheet.given(HOLE, size.across())
                : sheet.step(HOLE, db.plus(millimetres(size.across() - db.value())), "6.3");
        Variable deduction = sheet.report(
                ValueKey.HOLE_DEDUCTION, sheet.step(HOLE_DEDUCTION, withDamage(across, spec), NetArea.CLAUSE));
        if (size.along() == size.across()) {
            return new BoltHoles(db, across, across, deduction, deduction);
        }
        Variable along = sheet.given(HOLE_ALONG, size.along());
        return new BoltHoles(db, across, along, deduction, sheet.step(HOLE_DEDUCTION_ALONG, withDamage(along, spec)));
    }

    private static Term withDamage(Variable hole, HoleSpec spec) {
        return spec.drilled() ? hole : hole.plus(millimetres(PUNCHING_DAMAGE));
    }
}
