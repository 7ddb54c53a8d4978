package tirante.engine.nbr8800.gusset;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class GussetTest {
    private static final double TAN_30 = 1 / Math.sqrt(3);

    private final Specimen bolted =
            Specimen.boltedPlate().with("connection.gusset", "{'t':8,'end':35,'width':400,'steel':'A572-50'}");
    private final Specimen welded = Specimen.weldedPlate()
            .with("connection.longitudinal", "[200,100]")
            .with("connection.gusset", "{'t':8,'width':400}");

    @Test
    void withoutOneItsChecksAreAbsentAndTheScopeSaysSo() {
        Specimen.boltedPlate()
                .lacks("checks.gusset-yield")
                .lacks("checks.gusset-bearing")
                .says("scope.gusset")
                .gives("verdict", "pass");
        Specimen.weldedPlate()
                .lacks("checks.gusset-block-shear")
                .says("scope.gusset")
                .gives("verdict", "pass");
        bolted.omits("scope.gusset").says("scope.beyond-gusset");
    }

    @Test
    void bearingStartsFromTheOtherEnd() {
        bolted.resists("gusset-bearing", 2 * (1.2 * 24 + 2 * 48) * 8 * 450 / 1.35);
        bolted.with("section.count", 2).resists("gusset-bearing", 2 * (28.8 + 96) * 8 * 450 / 1.35);
        // From the gusset's edge the holes are at 35 and 90 mm, and at 45 mm.
        bolted.holes("[[40,50],[95,50],[85,150]]").resists("gusset-bearing", 1.2 * (24 + 33 + 34) * 8 * 450 / 1.35);
        bolted.without("connection.gusset.end")
                .leavesUnchecked("gusset-bearing", "connection.gusset.end")
                .leavesUnchecked("gusset-block-shear", "connection.gusset.end");
    }

    @Test
    void eachLegOfAnAngleHasItsOwnPlate() {
        Specimen legs = Specimen.boltedAngle()
                .with("connection.through", "both-legs")
                .holes("[[40,45],[110,45],[75,150],[145,150]]")
                .with("connection.gusset", "{'t':8,'end':35,'width':100}");
        legs.resists("gusset-bearing", 2 * (28.8 + 48) * 8 * 400 / 1.35)
                .resists("gusset-block-shear", 2 * 8 * (150 * 105 + 400 * (50 - 12)) / 1.35)
                .resists("gusset-yield", 2 * 140 * TAN_30 * 8 * 250 / 1.10)
                .shows("whitmore-width-2", 140 * TAN_30);
    }

    @Test
    void aBoltedBlockTearsBetweenTheLinesOrToANearEdge() {
        // Each line shears 175 mm gross and 115 mm net, and 0.6 × 450 × 115 is under 0.6 × 345 × 175.
        bolted.resists("gusset-block-shear", 8 * (270 * 230 + 450 * 76) / 1.35).omits("note.gusset-sides-unknown");
        bolted.with("connection.gusset.width", 160)
                .resists("gusset-block-shear", 8 * (270 * 115 + 450 * (130 - 36)) / 1.35);
        Specimen open = bolted.without("connection.gusset.width").says("note.gusset-sides-unknown");
        open.resists("gusset-block-shear", 8 * (270 * 230 + 450 * 76) / 1.35);
        open.with("connection.grid.lines", 1).without("connection.gusset.end").lacks("checks.gusset-block-shear");
    }

    @Test
    void theWhitmoreWidthIsNoWiderThanThePlate() {
        double width = 100 + 2 * 140 * TAN_30;
        bolted.resists("gusset-yield", width * 8 * 345 / 1.10)
                .resists("gusset-rupture", (width - 48) * 8 * 450 / 1.35)
                .omits("note.whitmore-width")
                .omits("scope.gusset-width");
        bolted.without("connection.gusset.width").says("note.whitmore-width").says("scope.gusset-width");
        Specimen narrow = bolted.with("connection.gusset.width", 200)
                .resists("gusset-yield", 200 * 8 * 345 / 1.10)
                .resists("gusset-rupture", 152 * 8 * 450 / 1.35);
        narrow.with("demand.force", 405.3).passes("gusset-rupture");
        narrow.with("demand.force", 405.4).fails("gusset-rupture").passes("gusset-yield");
        narrow.with("demand.force", 501.9).fails("gusset-yield");
        bolted.without("connection.gusset.width")
                .resists("gusset-yield", width * 8 * 345 / 1.10)
                .reads("at least 261.66 mm");
        Specimen.boltedShape("i", "flanges")
                .with("connection.gusset.t", 8)
                .resists("gusset-rupture", 2 * (width - 48) * 8 * 400 / 1.35);
    }

    @Test
    void oneRowSpreadsNothingAndOneBoltIsNotChecked() {
        bolted.with("connection.grid.perLine", 1).resists("gusset-rupture", (100 - 24) * 8 * 450 / 1.35);
        bolted.holes("[[40,100]]")
                .leavesUnchecked("gusset-yield")
                .leavesUnchecked("gusset-rupture")
                .says("reason.whitmore-one-bolt");
    }

    @Test
    void aWeldedBlockLiesInsideTheFillets() {
        welded.resists("gusset-block-shear", 8 * (150 * 300 + 400 * 100) / 1.35)
                .omits("note.gusset-end-unused")
                .resists("gusset-yield", (100 + 300 * TAN_30) * 8 * 250 / 1.10)
                .resists("gusset-rupture", (100 + 300 * TAN_30) * 8 * 400 / 1.35);
        welded.with("demand.force", 503.7).passes("gusset-block-shear");
        welded.with("demand.force", 503.8).fails("gusset-block-shear");
        welded.with("connection.gusset.end", 40).says("note.gusset-end-unused");
        welded.with("connection.gusset.width", 80)
                .resists("gusset-yield", 80 * 8 * 250 / 1.10)
                .resists("gusset-block-shear", 8 * (45_000 + 400 * 80) / 1.35);
        welded.with("connection.transverse", 60)
                .resists("gusset-block-shear", 8 * 85_000 / 1.35)
                .without("connection.longitudinal")
                .resists("gusset-yield", 60 * 8 * 250 / 1.10);
    }

    @Test
    void eachWeldedElementHasItsPlate() {
        Specimen shape = welded.with("section", Specimen.flanged("i")).with("connection.through", "all");
        shape.resists("gusset-block-shear", 8 * (3 * 45_000 + 400 * (2 * 200 + 276)) / 1.35)
                .shows("block-2", 8 * (45_000 + 400 * 276) / 1.35)
                .resists("gusset-yield", (2 * (200 + 300 * TAN_30) + 400) * 8 * 250 / 1.10)
                .shows("whitmore-width-2", 400);
        shape.with("section.shape", "channel")
                .with("connection.through", "web")
                .resists("gusset-block-shear", 8 * (45_000 + 400 * 300) / 1.35);
        Specimen tube = welded.with("section", "{'shape':'rect-tube','h':80,'b':120,'t':5}");
        tube.with("connection.through", "slot").resists("gusset-block-shear", 8 * (45_000 + 400 * 120) / 1.35);
        tube.with("connection.through", "side-plates")
                .resists("gusset-block-shear", 2 * 8 * (45_000 + 400 * 120) / 1.35);
    }
}
