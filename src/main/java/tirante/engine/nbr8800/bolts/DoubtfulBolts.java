package tirante.engine.nbr8800.bolts;

import java.util.List;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleGroup;
import tirante.engine.member.connection.Bolt;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.edition.SlipRules;
import tirante.engine.section.Element;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Warning;

/** Finds bolts that the arithmetic would count, but that cannot be had or cannot work as the document says. */
final class DoubtfulBolts {

    /** A325 and A490 bolts are made from M12 to 1.1/2", in mm. */
    private static final double SMALLEST_STRUCTURAL = 12;

    private static final double LARGEST_STRUCTURAL = 38.1;

    /** An element counts as connected while its share of the bolts is at least this much of its share of the area. */
    private static final double LEAST_SHARE = 0.4;

    private DoubtfulBolts() {}

    static void check(JointContext joint, Bolt bolt, List<HoleGroup> groups, Variable planes) {
        double diameter = bolt.size().diameter();
        if (SlipRules.canBePretensioned(bolt.grade())
                && (diameter < SMALLEST_STRUCTURAL || !Tolerance.atMost(diameter, LARGEST_STRUCTURAL))) {
            joint.sheet()
                    .warning(
                            Warning.Cause.BOLT_NOT_MADE,
                            bolt.grade().key(),
                            bolt.size().label());
        }
        tokenBolts(joint, HoleGroup.byGussetPlate(groups));
        shearPlanes(joint, planes);
    }

    /** Ct is 1 when every element is bolted, which one bolt in a wide element would achieve only on paper. */
    private static void tokenBolts(JointContext joint, List<HoleGroup> groups) {
        if (groups.size() == 1) {
            return;
        }
        List<Element> elements = joint.profile().geometry().welded(joint.through());
        int bolts = groups.stream().mapToInt(HoleGroup::bolts).sum();
        for (int i = 0; i < groups.size(); i++) {
            Element element = elements.get(i);
            double areaShare = element.copies()
                    * element.grossWidth()
                    * element.thickness()
                    / joint.profile().properties().area();
            if (groups.get(i).bolts() < LEAST_SHARE * areaShare * bolts) {
                joint.sheet()
                        .warning(
                                Warning.Cause.FEW_BOLTS_IN_ELEMENT,
                                element.kind().label(),
                                groups.get(i).bolts(),
                                bolts);
            }
        }
    }

    /** A ply has two faces, and the second of them needs a plate of its own. */
    private static void shearPlanes(JointContext joint, Variable planes) {
        int components = joint.profile().count();
        if (planes.value() <= components) {
            return;
        }
        SheetWriter sheet = joint.sheet();
        sheet.heading(CheckId.SHEAR_PLANES);
        Comparison faces = Comparison.atMost(planes, Term.number(2 * components));
        if (faces.holds() && joint.gusset() != null) {
            sheet.state(CheckId.SHEAR_PLANES, Status.NOT_CHECKED, "", "reason.second-plate", planes, components);
        } else {
            sheet.choice("choice.two-faces");
            sheet.checkLimits(CheckId.SHEAR_PLANES, "", faces);
        }
    }
}
