package tirante.engine.nbr8800.bolts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.engine.member.RuleSet;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.nbr8800.BoltResistances;
import tirante.support.Specimen;

class BoltsTest {
    private static final double AB = Math.PI * 100;
    /** 86.92 kN. */
    private static final double SHEAR = 0.45 * AB * 830 / 1.35;
    /** Of each millimetre of bearing width, in 10 mm of A36. */
    private static final double PER_MM = 10 * 400 / 1.35;

    private final Specimen plate = Specimen.boltedPlate();
    private final Specimen slipCritical = plate.with("connection.slip.surface", "mill-scale");

    @Test
    void shearIsBoltsTimesPlanes() {
        plate.has("boltShear", SHEAR / 1000)
                .resists("bolt-shear", 6 * SHEAR)
                .shows("force-per-bolt", 100_000 / 6.0)
                .says("note.thread-in-plane", "note.per-bolt");
        plate.with("demand.force", 521.5).passes("bolt-shear");
        plate.with("demand.force", 521.6).fails("bolt-shear");
        plate.with("section.count", 2).resists("bolt-shear", 12 * SHEAR).omits("note.twin-bolts");
        plate.with("connection.bolt.planes", 3).resists("bolt-shear", 18 * SHEAR);
        Specimen.boltedShape("i", "flanges").resists("bolt-shear", 12 * SHEAR).omits("note.twin-bolts");
        Specimen.boltedShape("i", "all")
                .with("connection.webHoles", "[[40,150]]")
                .resists("bolt-shear", 13 * SHEAR);
        Specimen.boltedShape("channel", "flanges")
                .with("section.count", 2)
                .resists("bolt-shear", 24 * SHEAR)
                .says("note.twin-bolts");
        Specimen.boltedShape("channel", "web").with("section.count", 2).omits("note.twin-bolts");
        Specimen.boltedAngle().with("section.count", 2).omits("note.twin-bolts");
    }

    @Test
    void onlyHighStrengthBoltsGainFromAnExcludedThread() {
        Specimen excluded = plate.with("connection.bolt.threadsInPlane", false);
        excluded.resists("bolt-shear", 6 * 0.56 * AB * 830 / 1.35).says("note.thread-excluded");
        excluded.under("2008").resists("bolt-shear", 6 * 0.50 * AB * 825 / 1.35);
        excluded.with("connection.bolt.grade", "A307")
                .resists("bolt-shear", 6 * 0.45 * AB * 415 / 1.35)
                .says("note.common-bolt");
    }

    @Test
    void withNoDemandTheForcePerBoltIsThatAtYield() {
        plate.without("demand")
                .shows("force-per-bolt", 500_000 / 1.10 / 6)
                .says("note.per-bolt-at-yield")
                .gives("checks.bolt-shear.status", "no-demand");
    }

    @Test
    void aLongJointRaisesTheDemandOnBoltsAndHoles() {
        Specimen longer = plate.with("length", 5000)
                .with("connection.grid.perLine", 11)
                .with("connection.gusset", "{'t':10,'end':40}");
        longer.with("connection.grid.pitch", 95)
                .gives("checks.bolt-shear.demand", 100)
                .omits("note.long-joint");
        Specimen raised = longer.with("connection.grid.pitch", 95.1)
                .says("note.long-joint", "choice.long-joint")
                .shows("joint-length", 951);
        for (String check : List.of("bolt-shear", "bearing", "gusset-bearing", "bolt-group")) {
            raised.gives("checks." + check + ".demand", 120);
        }
        raised.resists("bolt-shear", 22 * SHEAR).gives("checks.block-shear.demand", 100);
        raised.without("demand").lacks("checks.bolt-shear.demand");
        longer.under("2008").with("connection.grid.pitch", 127).gives("checks.bolt-shear.demand", 100);
        longer.under("course").with("connection.grid.pitch", 127.1).gives("checks.bolt-shear.demand", 125);
    }

    @Test
    void bearingIsTheLesserOfTearOutAndCrushingAtEachHole() {
        // End: 1.2 × 29 = 34.8. Inner: 1.2 × 48 is over 2.4 × 20.
        plate.resists("bearing", 2 * (34.8 + 2 * 48) * PER_MM)
                .shows("clear-distance-1", 29)
                .shows("clear-distance-2", 48)
                .omits("note.hole-deformation");
        plate.with("demand.force", 775.1).passes("bearing");
        plate.with("demand.force", 775.2).fails("bearing");
        plate.with("connection.grid.pitch", 55)
                .with("connection.grid.end", 60)
                .resists("bearing", 2 * (48 + 2 * 1.2 * 33) * PER_MM);
        plate.with("section.count", 2).resists("bearing", 4 * (34.8 + 96) * PER_MM);
        Specimen.boltedShape("i", "flanges").resists("bearing", 4 * (34.8 + 96) * 1.2 * PER_MM);
        plate.without("connection.grid.end")
                .leavesUnchecked("bearing", "connection.grid.end")
                .leavesUnchecked("bolt-group", "connection.grid.end");
    }

    @Test
    void bearingFactorsFollowTheHole() {
        Specimen free = plate.with("connection.holeDeformationLimited", false);
        free.resists("bearing", 2 * (1.5 * 29 + 2 * 60) * PER_MM).says("note.hole-deformation");
        free.with("connection.hole.kind", "long-slot-across")
                .resists("bearing", 2 * (29 + 2 * 40) * PER_MM)
                .says("note.long-slot-bearing")
                .omits("note.hole-deformation");
        plate.with("connection.hole.kind", "long-slot-along").resists("bearing", 2 * 1.2 * (15 + 2 * 20) * PER_MM);
    }

    @Test
    void aHolePartlyInFrontCutsTheLigament() {
        plate.holes("[[40,50],[95,71]]").resists("bearing", (34.8 + 1.2 * 33) * PER_MM);
        plate.holes("[[40,50],[95,72]]").resists("bearing", (34.8 + 48) * PER_MM);
        plate.holes("[[40,50],[58,68]]").resists("bearing", 34.8 * PER_MM);
    }

    @Test
    void theGroupTakesTheLeastOfEachBolt() {
        plate.resists("bolt-group", 6 * SHEAR);
        // The end bolts bear 1.2 × 19 × 2963 = 67.6 kN in the member, and 1.2 × 24 × 2370 = 68.3 kN in the gusset.
        Specimen shortEnd =
                plate.with("connection.grid.end", 30).resists("bolt-group", 2 * (22.8 * PER_MM + 2 * SHEAR));
        Specimen both = shortEnd.with("connection.gusset", "{'t':8,'end':35}")
                .resists("bolt-group", 2 * (22.8 * PER_MM + SHEAR + 28.8 * 0.8 * PER_MM));
        both.with("demand.force", 445.4).passes("bolt-group");
        both.with("demand.force", 445.5)
                .fails("bolt-group")
                .passes("bolt-shear")
                .passes("bearing")
                .passes("gusset-bearing");
        both.without("connection.gusset.end")
                .leavesUnchecked("bolt-group", "connection.gusset.end")
                .passes("bearing");
    }

    @Test
    void slipInServiceTakes70PercentUnlessGiven() {
        plate.lacks("checks.slip");
        slipCritical
                .resists("slip", 6 * 0.80 * 0.30 * 142_000)
                .gives("checks.slip.demand", 70)
                .says("note.slip-service")
                .omits("note.fillers");
        slipCritical.with("connection.slip.serviceForce", 204.48).passes("slip");
        slipCritical.with("connection.slip.serviceForce", 204.5).fails("slip").gives("demand", 100);
        slipCritical.without("demand").gives("checks.slip.status", "no-demand");
        slipCritical.with("section.count", 2).resists("slip", 12 * 0.80 * 0.30 * 142_000);
        slipCritical
                .with("connection.slip.fillers", 1)
                .resists("slip", 6 * 0.80 * 0.30 * 142_000)
                .says("note.fillers");
        slipCritical.with("connection.slip.fillers", 2).resists("slip", 6 * 0.80 * 0.30 * 0.85 * 142_000);
        slipCritical
                .under("2008")
                .with("connection.hole.kind", "long-slot-across")
                .resists("slip", 6 * 0.80 * 0.35 * 0.70 * 142_000);
    }

    @Test
    void slipIsUltimateWithLargeHoles() {
        Specimen oversize = slipCritical.with("connection.hole.kind", "oversize");
        oversize.resists("slip", 6 * 1.13 * 0.30 * 142_000 / 1.20)
                .gives("checks.slip.demand", 100)
                .says("note.slip-ultimate")
                .omits("note.service-force-unused");
        oversize.with("connection.slip.serviceForce", 10)
                .gives("checks.slip.demand", 100)
                .says("note.service-force-unused");
        oversize.under("2008").resists("slip", 6 * 1.13 * 0.35 * 0.85 * 142_000 / 1.20);
        slipCritical.with("connection.hole.kind", "long-slot-across").resists("slip", 6 * 1.13 * 0.30 * 142_000 / 1.40);
    }

    @Test
    void slipNeedsTheRightJointAndBolts() {
        plate.with("connection.hole.kind", "oversize").fails("slip").says("reason.needs-slip-critical");
        plate.with("connection.hole.kind", "short-slot-along").fails("slip");
        plate.with("connection.hole.kind", "long-slot-across").lacks("checks.slip");
        slipCritical.with("connection.bolt.grade", "8.8").fails("slip").says("reason.slip-grade");
        slipCritical.with("connection.bolt.grade", "A490").resists("slip", 6 * 0.80 * 0.30 * 178_000);
        slipCritical.with("connection.bolt.size", "M18").leavesUnchecked("slip").says("reason.no-pretension");
    }

    @Test
    void theReferenceTableHasTensionAndBothShears() {
        BoltResistances bolt = BoltResistances.of(
                RuleSet.NBR_2024, Bolt.Grade.A325, BoltSize.parse("M20").orElseThrow());
        assertThat(bolt.tension()).isCloseTo(0.75 * AB * 830 / 1.35, within(1e-6));
        assertThat(bolt.shearThreadExcluded()).isCloseTo(0.56 * AB * 830 / 1.35, within(1e-6));
        assertThat(bolt.shearThreadInPlane()).isCloseTo(SHEAR, within(1e-6));
    }
}
