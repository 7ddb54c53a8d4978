package tirante.engine.nbr8800.pins;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class PinTest {
    private final Specimen pin = Specimen.of(
            "{'shape':'plate','b':150,'t':10}",
            "{'type':'pin','diameter':40,'hole':41,'end':50,'steel':'A572-50','fork':{'t':8,'gap':2}}");

    @Test
    void theEffectiveWidthIsNoMoreThanTheSteelBesideTheHole() {
        pin.has("bef", 2 * 10 + 16)
                .resists("net-rupture", 2 * 10 * 36 * 400 / 1.35)
                .gives("verdict", "pass")
                .passes("minimum-force");
        pin.with("section.b", 101).has("bef", 30);
        pin.with("section.count", 2).resists("net-rupture", 4 * 10 * 36 * 400 / 1.35);
    }

    @Test
    void thePlateShearsOnTwoPlanes() {
        pin.resists("pin-plate-shear", 0.60 * 2 * 10 * (50 + 20) * 400 / 1.35);
        pin.with("demand.force", 248.8).passes("pin-plate-shear");
        pin.with("demand.force", 248.9).fails("pin-plate-shear");
        pin.with("section.count", 2).resists("pin-plate-shear", 0.60 * 4 * 10 * 70 * 400 / 1.35);
    }

    @Test
    void bearingTakesTheLowerYieldStrength() {
        pin.resists("pin-bearing", 1.8 * 40 * 10 * 250 / 1.35).omits("note.pin-steel-unknown");
        pin.with("demand.force", 133.3).passes("pin-bearing");
        pin.with("demand.force", 133.4).fails("pin-bearing");
        pin.with("steel", "AR415")
                .resists("pin-bearing", 1.8 * 400 * 345 / 1.35)
                .without("connection.steel")
                .resists("pin-bearing", 1.8 * 400 * 415 / 1.35)
                .says("note.pin-steel-unknown");
    }

    @Test
    void bearingTakesTheThinnerOfTheMemberAndTheFork() {
        pin.with("connection.fork.t", 4).resists("pin-bearing", 1.8 * 40 * 8 * 250 / 1.35);
        Specimen pair = pin.with("section.count", 2).resists("pin-bearing", 1.8 * 40 * 8 * 250 / 1.35);
        pair.without("connection.fork").resists("pin-bearing", 1.8 * 40 * 20 * 250 / 1.35);
        pair.with("section.gap", 8).passes("pin-geometry");
        pair.with("section.gap", 7).holds("pin-geometry", 7, 8).fails("pin-geometry");
    }

    @Test
    void aLooseHoleWarns() {
        Specimen fixed = pin.with("connection.turns", false);
        fixed.with("connection.hole", 44).passes("pin-geometry");
        fixed.with("connection.hole", 44.1).warns("pin-geometry");
    }

    @Test
    void thePlateKeepsItsProportions() {
        pin.with("connection.end", 47.88).passes("pin-geometry");
        pin.with("connection.end", 47.8).holds("pin-geometry", 47.8, 1.33 * 36).fails("pin-geometry");
        pin.with("connection.hole", 41.1)
                .holds("pin-geometry", 41.1, 41)
                .with("connection.turns", false)
                .passes("pin-geometry");
        pin.with("connection.hole", 40).fails("pin-geometry").says("reason.pin-no-clearance");
    }

    @Test
    void thePinShearsOnTwoPlanes() {
        pin.resists("pin-shear", 2 * 0.60 * 0.75 * Math.PI * 400 * 250 / 1.10);
        pin.with("demand.force", 257.0).passes("pin-shear");
        pin.with("demand.force", 257.1).fails("pin-shear");
        pin.with("steel", "AR415").resists("pin-shear", 2 * 0.60 * 0.75 * Math.PI * 400 * 345 / 1.10);
    }

    @Test
    void thePinBendsBetweenTheOuterPlates() {
        // M = N (inner + 4 gap + 2 outer)/8
        double moment = 1.2 * Math.PI * 64_000 / 32 * 250 / 1.10;
        pin.resists("pin-bending", 8 * moment / (10 + 8 + 16)).says("choice.pin-moment");
        pin.with("demand.force", 403.1).passes("pin-bending");
        pin.with("demand.force", 403.3).fails("pin-bending");
        Specimen pair = pin.with("section.count", 2).resists("pin-bending", 8 * moment / (8 + 8 + 20));
        pair.with("section.gap", 28).resists("pin-bending", 8 * moment / (8 + 4 * 10 + 20));
    }

    @Test
    void thePinIsNotCheckedWithoutItsSteelAndFork() {
        pin.without("connection.steel").leavesUnchecked("pin-shear", "connection.steel");
        pin.without("connection.fork").leavesUnchecked("pin-bending", "connection.fork");
    }
}
