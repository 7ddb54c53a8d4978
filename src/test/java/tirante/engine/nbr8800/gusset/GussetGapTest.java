package tirante.engine.nbr8800.gusset;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class GussetGapTest {
    private final Specimen bolted =
            Specimen.boltedAngle().with("section.count", 2).with("demand.force", 300);
    private final Specimen welded =
            Specimen.weldedPlate().with("section.count", 2).with("demand.force", 300);

    @Test
    void aGivenGussetMustFillTheGap() {
        Specimen plated = bolted.with("connection.gusset", "{'t':10,'end':40,'width':250}");
        plated.passes("gusset-thickness").says("assumed.gap-of-gusset");
        plated.with("section.gap", 12).passes("gusset-thickness").omits("assumed.gap-of-gusset");
        plated.with("section.gap", 12.1).leavesUnchecked("gusset-thickness");
        plated.with("section.gap", 9.9).fails("gusset-thickness").holds("gusset-thickness", 9.9, 10);
    }

    @Test
    void theGapBoundsAPlateThatWasNotGiven() {
        double bearing = 300_000 * 1.35 / (3 * 2.4 * 20 * 400);
        bolted.with("section.gap", 7).fails("gusset-thickness").holds("gusset-thickness", 7, bearing);
        bolted.with("section.gap", 7.1).passes("gusset-thickness").says("assumed.plate-in-gap");
        bolted.with("section.gap", 7)
                .with("connection.holeDeformationLimited", false)
                .holds("gusset-thickness", 7, bearing * 2.4 / 3);
        welded.with("section.gap", 7)
                .fails("gusset-thickness")
                .holds("gusset-thickness", 7, 300_000 * 1.10 / (0.6 * 300 * 250));
        welded.with("section.gap", 7)
                .with("steel", "{'fy':400,'fu':470}")
                .holds("gusset-thickness", 7, 300_000 * 1.35 / (0.6 * 300 * 470));
        bolted.with("section.gap", 7).without("demand").lacks("checks.gusset-thickness");
        welded.with("section.gap", 7).without("demand").lacks("checks.gusset-thickness");
    }

    @Test
    void aPairWithNoGapWarns() {
        bolted.warns("gusset-thickness").says("assumed.no-gap");
        welded.warns("gusset-thickness");
    }

    @Test
    void itIsAbsentWhereNoGussetLiesInAGap() {
        Specimen.boltedAngle().lacks("checks.gusset-thickness");
        Specimen.boltedShape("channel", "flanges").with("section.count", 2).lacks("checks.gusset-thickness");
        welded.with("connection", "{'type':'butt'}").lacks("checks.gusset-thickness");
    }
}
