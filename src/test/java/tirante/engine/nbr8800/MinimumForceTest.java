package tirante.engine.nbr8800;

import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class MinimumForceTest {
    /** Two M12 of class 4.6 in single shear: 30.16 kN. */
    private static final double WEAK_BOLTS = 2 * 0.45 * Math.PI * 36 * 400 / 1.35 / 1000;

    private final Specimen light = Specimen.boltedAngle()
            .with("demand.force", 5)
            .with("connection.grid.perLine", 2)
            .with("connection.bolt", "{'grade':'4.6','size':'M12'}");

    @Test
    void theWeakestStrengthOfTheConnectionMustReach45Kilonewtons() {
        light.holds("minimum-force", WEAK_BOLTS, 45)
                .fails("minimum-force")
                .reads("normal combination: Bolt shear")
                .omits("choice.minimum-force-factors");
        light.without("demand").fails("minimum-force");
        light.with("connection.grid.perLine", 3)
                .holds("minimum-force", 1.5 * WEAK_BOLTS, 45)
                .passes("minimum-force");
        Specimen.weldedPlate().with("section.t", 1).holds("minimum-force", 0.60 * 300 * 250 / 1.10 / 1000, 45);
    }

    @Test
    void anExceptionalCombinationDoesNotHelp() {
        light.with("demand.combination", "exceptional")
                .holds("minimum-force", WEAK_BOLTS, 45)
                .says("choice.minimum-force-factors");
        // Rupture is the lower with the normal factors, and yield with the exceptional ones.
        Specimen.weldedPlate()
                .with("section.t", 0.5)
                .with("steel", "{'fy':350,'fu':420}")
                .with("demand.combination", "exceptional")
                .resists("weld-base", 0.60 * 150 * 350)
                .holds("minimum-force", 0.60 * 150 * 420 / 1.35 / 1000, 45);
    }

    @Test
    void lacingGirtsAndPurlinsAreExempt() {
        for (String role : List.of("lacing", "girt", "purlin")) {
            light.with("role", role)
                    .lacks("checks.minimum-force")
                    .reads("marked as " + role)
                    .gives("verdict", "pass");
        }
    }

    @Test
    void slipCountsOnlyAsAnUltimateState() {
        Specimen slipping = light.with("connection.bolt", "{'grade':'A325','size':'1/2'}")
                .with("connection.slip.surface", "galvanised");
        slipping.resists("slip", 2 * 0.80 * 0.20 * 53_000).passes("minimum-force");
        slipping.with("connection.hole.kind", "oversize").holds("minimum-force", 2 * 1.13 * 0.20 * 53 / 1.20, 45);
    }

    @Test
    void itCannotPassWhileAStrengthIsUnknown() {
        light.without("connection.grid.end").fails("minimum-force");
        Specimen.boltedAngle().without("connection.grid.end").leavesUnchecked("minimum-force", "connection.grid.end");
        Specimen.boltedAngle()
                .with("connection.bolt.size", "M18")
                .with("connection.slip.surface", "blasted")
                .leavesUnchecked("minimum-force")
                .says("reason.connection-incomplete");
    }
}
