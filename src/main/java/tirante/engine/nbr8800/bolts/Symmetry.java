package tirante.engine.nbr8800.bolts;

import static tirante.engine.formula.Term.millimetres;

import java.util.List;
import tirante.engine.joint.HoleGroup;
import tirante.engine.section.Element;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Warning;

/** Bolts off the member's axis bend it, and bending is not checked. */
final class Symmetry {
    private Symmetry() {}

    static void check(SheetWriter sheet, List<HoleGroup> groups) {
        for (HoleGroup group : groups) {
            Element.Kind kind = group.element().kind();
            boolean symmetricElement =
                    kind == Element.Kind.PLATE || kind == Element.Kind.WEB || kind == Element.Kind.FLANGE;
            double offset = Math.abs(
                            group.leastY() + group.greatestY() - group.element().width())
                    / 2;
            if (kind == Element.Kind.FLANGE && !group.onBothSides()) {
                sheet.state(CheckId.SYMMETRY, Status.NOT_CHECKED, "5.2.5 c", "reason.one-sided-flange");
            } else if (symmetricElement && offset > group.size().across() / 2) {
                sheet.warning(Warning.Cause.OFF_AXIS, kind.label(), millimetres(offset));
            }
        }
    }
}
