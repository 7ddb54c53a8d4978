package tirante.engine.nbr8800.compression;

import org.junit.jupiter.api.Test;
import tirante.support.PassingMembers;
import tirante.support.Specimen;

/** Six M20 in a 10 mm plate, with holes of 22 mm at a pitch of 55 mm, so that 33 mm lie between them. */
class JointInCompressionTest {
    private static final double BOLT = 0.45 * Math.PI * 100 * 830 / 1.35;
    private static final double PER_MM = 10 * 400 / 1.35;

    private final Specimen pushed = Specimen.boltedPlate()
            .with("length", 400)
            .with("connection.grid.pitch", 55)
            .with("connection.grid.end", 30)
            .with("demand.force", -100);
    private final Specimen reversed = pushed.with("demand", "{'force':100,'leastForce':-100}");

    @Test
    void boltsDoNotPassUnderACompressionThatTheyCannotCarry() {
        Specimen angle = Specimen.boltedAngle().with("demand.force", -500);
        angle.fails("bolt-shear")
                .gives("checks.bolt-shear.demand", 500)
                .resists("bolt-shear", 3 * BOLT)
                .fails("bearing");
        angle.with("demand", "{'force':20,'leastForce':-500}")
                .fails("bolt-shear")
                .gives("demand", -500)
                .passes("block-shear");
        angle.with("demand", "{'force':300,'leastForce':-20}")
                .gives("checks.bolt-shear.demand", 300)
                .gives("demand", 300);
    }

    @Test
    void norDoFillets() {
        Specimen welded = Specimen.weldedPlate().with("demand.force", -500).with("connection.gusset.t", 10);
        welded.fails("weld-metal")
                .fails("weld-base")
                .gives("checks.weld-base.demand", 500)
                .lacks("checks.gusset-block-shear");
        welded.with("demand", "{'force':20,'leastForce':-500}")
                .fails("weld-metal")
                .gives("checks.gusset-block-shear.demand", 20);
    }

    @Test
    void eachBoltBearsTowardsTheBodyAndTheLastHasNoEdgeAhead() {
        pushed.resists("bearing", 2 * (2 * 1.2 * 33 + 48) * PER_MM)
                .resists("bolt-group", 6 * BOLT)
                .lacks("checks.block-shear")
                .lacks("values.holeDeduction")
                .lacks("values.Ct")
                .passes("minimum-force");
        pushed.without("connection.grid.end").passes("bearing").leavesUnchecked("edge-distance", "connection.grid.end");
        // The gusset's last bolt is the member's first, so each bolt but the middle one has one part with no edge.
        Specimen plated = pushed.with("connection.gusset", "{'t':6,'width':200}");
        plated.resists("gusset-bearing", 2 * (2 * 39.6 + 48) * 0.6 * PER_MM)
                .resists("bolt-group", 2 * (2 * 39.6 + 48) * 0.6 * PER_MM);
        plated.holes("[[30,100],[85,100],[160,100]]")
                .with("connection.gusset.t", 10)
                .with("connection.bolt.planes", 2)
                .resists("bolt-group", (39.6 + 39.6 + 48) * PER_MM);
    }

    @Test
    void underReversalTheWorseDirectionGovernsBearing() {
        double pulled = 2 * (1.2 * 19 + 2 * 39.6) * PER_MM;
        reversed.resists("bearing", pulled).shows("bearing-resistance-pushed", 2 * (2 * 39.6 + 48) * PER_MM);
        reversed.with("demand.leastForce", -124).resists("bearing", pulled).gives("checks.bearing.demand", 100);
        reversed.with("demand.leastForce", -125).gives("checks.bearing.demand", 125);
        Specimen open = reversed.without("connection.grid.end").leavesUnchecked("bearing", "connection.grid.end");
        open.with("demand.leastForce", -800).fails("bearing").fails("bolt-group");
    }

    @Test
    void eachSignKeepsItsOwnFactorsInALongJoint() {
        // Tension is 140 kN on γa2 = 1.35, and an exceptional compression 200 kN on 1.15.
        Specimen both = reversed.with(
                "demand", "{'actions':[{'category':'wind','force':100},{'category':'exceptional','force':-200}]}");
        both.resists("bolt-shear", 6 * BOLT * 1.35 / 1.15).gives("checks.bolt-shear.demand", 200);
        both.shows("group-resistance", 2 * (22.8 * PER_MM + 2 * BOLT));
        Specimen longJoint = reversed.with("length", 3000)
                .with("connection.grid.perLine", 19)
                .with("demand.leastForce", -101);
        longJoint.gives("checks.bolt-shear.demand", 1.2 * 101).gives("checks.bearing.demand", 1.2 * 100);
    }

    @Test
    void slipTakesTheGreaterMagnitude() {
        Specimen slipping = reversed.with("connection.slip.surface", "blasted");
        slipping.with("demand.leastForce", -200).gives("checks.slip.demand", 140);
        slipping.with("demand.leastForce", -200)
                .with("connection.hole.kind", "oversize")
                .gives("checks.slip.demand", 200);
        Specimen actions = slipping.with(
                "demand", "{'actions':[{'category':'steel','force':20},{'category':'wind','force':-90}]}");
        actions.gives("checks.slip.demand", 70)
                .with("connection.slip.serviceForce", 10)
                .gives("checks.slip.demand", 70);
        slipping.with("tensionOnly", true)
                .with("demand", "{'actions':[{'category':'steel','force':-100},{'category':'wind','force':80}]}")
                .gives("checks.slip.demand", 0);
    }

    @Test
    void theGussetBucklesAsAStripOfTheWhitmoreWidth() {
        // The width is 100 + 280 tan 30° = 261.66 mm, and r = 8/√12. With K = 1.2, λ0 = 1.16955 and χ = 0.56411.
        Specimen plated = Specimen.boltedPlate()
                .with("demand.force", -100)
                .with("connection.gusset", "{'t':8,'end':40,'width':400,'freeLength':200}");
        plated.resists("gusset-buckling", 268_370.2)
                .says("assumed.gusset-sways")
                .lacks("checks.gusset-yield")
                .lacks("checks.gusset-rupture");
        // With K = 0.65, λ0 = 0.63350 and χ = 0.84537.
        plated.with("connection.gusset.sways", false).resists("gusset-buckling", 402_180.14);
        // 200 × 1.10/(0.56411 × 8 × 0.25) = 195.0 mm.
        plated.without("connection.gusset.width")
                .with("demand.force", -200)
                .warns("gusset-buckling")
                .reads("at least 195 mm");
        plated.with("demand", "{'force':50,'leastForce':-100}")
                .gives("checks.gusset-yield.demand", 50)
                .gives("checks.gusset-buckling.demand", 100);

        Specimen unknown = plated.without("connection.gusset.freeLength");
        unknown.leavesUnchecked("gusset-buckling", "connection.gusset.freeLength");
        unknown.with("demand.force", -476).fails("gusset-buckling").says("note.gusset-stub");
        plated.with("connection.grid.perLine", 1)
                .without("connection.gusset.end")
                .leavesUnchecked("gusset-buckling", "connection.gusset.end")
                .lacks("checks.gusset-yield");
    }

    @Test
    void theGapOfAPairMustHoldAPlateForTheCompressionToo() {
        pushed.with("section.count", 2)
                .with("section.gap", 4)
                .with("demand.force", -400)
                .holds("gusset-thickness", 4, 400_000 * 1.35 / (6 * 48 * 400));
    }

    @Test
    void pinsAndThreadsAreNotCovered() {
        for (String name : new String[] {"plate-pin", "round-bar-threaded"}) {
            Specimen end =
                    new Specimen(PassingMembers.named(name)).with("length", 400).with("demand.force", 10);
            end.with("demand.leastForce", -1).leavesUnchecked("connection").passes("net-rupture");
            end.with("demand.force", -1).leavesUnchecked("connection").lacks("checks.net-rupture");
        }
    }

    @Test
    void aChordHasNoJointAndAnUnknownEndIsIncomplete() {
        Specimen chord =
                Specimen.strut(Specimen.flanged("i")).gives("verdict", "pass").says("scope.nodes");
        chord.lacks("checks.minimum-force")
                .with("demand.force", 100)
                .resists("net-rupture", 7008 * 400 / 1.35)
                .gives("verdict", "pass");
        Specimen unknown = chord.without("connection")
                .leavesUnchecked("connection", "connection")
                .passes("compression");
        unknown.with("demand.force", 100)
                .leavesUnchecked("net-rupture", "connection")
                .passes("gross-yield");
        unknown.with("demand.force", -2000).fails("compression");
    }
}
