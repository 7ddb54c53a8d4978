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
                .passes("gusset-yield")
                .omits("scope.gusset-width");
        bolted.without("connection.gusset.width")
                .warns("gusset-yield")
                .warns("gusset-rupture")
                .says("scope.gusset-width");
        Specimen narrow = bolted.with("connection.gusset.width", 200)
                .resists("gusset-yield", 200 * 8 * 345 / 1.10)
                .resists("gusset-rupture", 152 * 8 * 450 / 1.35);
        narrow.with("demand.force", 405.3).passes("gusset-rupture");
        narrow.with("demand.force", 405.4).fails("gusset-rupture").passes("gusset-yield");
        narrow.with("demand.force", 501.9).fails("gusset-yield");
        bolted.without("connection.gusset.width")
                .resists("gusset-yield", width * 8 * 345 / 1.10)
                .without("demand")
                .reads("at least 262 mm");
        Specimen.boltedShape("i", "flanges")
                .with("connection.gusset.t", 8)
                .resists("gusset-rupture", 2 * (width - 48) * 8 * 400 / 1.35);
    }

    @Test
    void oneRowSpreadsAsFarAsTheGussetRunsOn() {
        Specimen row = bolted.with("connection.grid.perLine", 1).says("choice.whitmore-one-row");
        row.resists("gusset-yield", (100 + 70) * 8 * 345 / 1.10).resists("gusset-rupture", (170 - 48) * 8 * 450 / 1.35);
        row.without("connection.gusset.end")
                .leavesUnchecked("gusset-yield", "connection.gusset.end")
                .leavesUnchecked("gusset-rupture", "connection.gusset.end");
        bolted.holes("[[40,100]]").resists("gusset-rupture", (70 - 24) * 8 * 450 / 1.35);
    }

    @Test
    void theSectionIsTheEnvelopeFromEveryBoltLessTheHolesOfItsOwnRow() {
        // The second line starts 35 mm further in, so it spreads over 175 mm and has no hole in the section.
        double width = 100 + (140 + 175) * TAN_30;
        bolted.with("connection.grid.stagger", 35)
                .shows("whitmore-width", width)
                .shows("whitmore-net-width", width - 24);
        bolted.with("connection.grid.stagger", 5).shows("whitmore-net-width", 100 + 285 * TAN_30 - 48);
    }

    @Test
    void flangesBoundAGussetOnTheWeb() {
        Specimen web = bolted.with("section", Specimen.flanged("i"))
                .with("connection.through", "web")
                .with("connection.grid.edge", 100)
                .with("connection.grid.perLine", 4);
        web.shows("whitmore-width", 276).warnsOf("gusset-between-flanges").reads("only 276 mm fits");
        web.with("connection.gusset.width", 276).hasNoWarning();
        web.without("connection.gusset.width").shows("whitmore-width", 276);
        // The plate's sides are 88 mm from the lines, and the block to one side is weaker than that between them.
        web.resists("gusset-block-shear", 8 * (270 * (245 - 84) + 450 * (188 - 36)) / 1.35);
        web.with("section.shape", "channel").shows("whitmore-width", 100 + 420 * TAN_30);
        // Under a tee's flange the spread on that side stops 88 mm from the line.
        web.with("section.shape", "tee").shows("whitmore-width", 88 + 100 + 210 * TAN_30);
    }

    @Test
    void aGussetOfUnknownWidthIsGivenTheLeastThatPassesEveryCheck() {
        Specimen open = bolted.without("connection.gusset.width");
        // Edge distances ask for 100 + 2 × 26 mm, and rupture for 400 × 1.35/(8 × 0.45) + 48 mm.
        open.reads("at least 152 mm").gives("verdict", "pass");
        open.with("demand.force", 400).reads("at least 198 mm");
        // One line tears a block to the side: 170 × 1.35/8 = 0.27 × (125 − 36) + 0.45 (w/2 − 12) gives 44.7 mm,
        // and rupture asks for 170 × 1.35/(8 × 0.45) + 24 = 87.75 mm.
        open.holes("[[40,100],[130,100]]").with("demand.force", 170).reads("at least 88 mm");
        // Two flanges share the force.
        open.with("section", Specimen.flanged("i"))
                .with("connection.through", "flanges")
                .with("demand.force", 800)
                .reads("at least 198 mm");
        open.with("demand.force", 700).fails("gusset-yield");
        welded.without("connection.gusset.width").reads("at least 110 mm");
        welded.without("connection.gusset.width").with("demand.force", 300).reads("at least 165 mm");
    }

    @Test
    void theSheetSaysWhatItAssumedOfTheGusset() {
        bolted.says("assumed.centred-on-bolts").omits("assumed.member-steel", "assumed.two-gussets");
        welded.says("assumed.centred-on-fillets", "assumed.member-steel");
        Specimen shape = welded.with("section", Specimen.flanged("i"));
        shape.with("connection.through", "flanges").says("assumed.two-gussets");
        shape.with("connection.through", "all").says("assumed.three-gussets");
        Specimen tube =
                welded.with("section", "{'shape':'round-tube','d':100,'t':5}").with("connection.through", "slot");
        tube.with("steel", "VMB350").shows("gusset-fy", 250).says("assumed.plate-steel");
        tube.with("steel", "A572-50").shows("gusset-fy", 345).says("assumed.member-steel");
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
                .resists("gusset-yield", (2 * (200 + 300 * TAN_30) + 276) * 8 * 250 / 1.10)
                .shows("whitmore-width-2", 276);
        shape.with("section.shape", "channel")
                .with("connection.through", "web")
                .resists("gusset-block-shear", 8 * (45_000 + 400 * 300) / 1.35);
        Specimen tube = welded.with("section", "{'shape':'rect-tube','h':80,'b':120,'t':5}");
        tube.with("connection.through", "slot").resists("gusset-block-shear", 8 * (45_000 + 400 * 120) / 1.35);
        tube.with("connection.through", "side-plates")
                .resists("gusset-block-shear", 2 * 8 * (45_000 + 400 * 120) / 1.35);
    }
}
