package tirante.engine.nbr8800.bolts;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class HoleDetailingTest {
    private final Specimen plate = Specimen.boltedPlate();

    @Test
    void centresAreAtLeast27DiametersApartInAnyDirection() {
        plate.with("connection.grid.pitch", 54).passes("spacing");
        plate.with("connection.grid.pitch", 53.9).holds("spacing", 53.9, 54).fails("spacing");
        plate.holes("[[40,60],[70,100],[200,150]]").holds("spacing", 50, 54).fails("spacing");
        plate.holes("[[40,100]]").lacks("checks.spacing");
    }

    @Test
    void aDiameterOfSteelIsLeftBetweenSlots() {
        Specimen slots = plate.with("connection.hole.kind", "long-slot-along").passes("spacing");
        slots.with("connection.grid.pitch", 69).holds("spacing", 19, 20).fails("spacing");
    }

    @Test
    void thePitchIsHeldToTheThinnerPart() {
        plate.with("connection.grid.pitch", 240).passes("spacing");
        Specimen wide = plate.with("connection.grid.pitch", 301)
                .holds("spacing", 301, 240)
                .fails("spacing");
        wide.with("section.t", 20).holds("spacing", 301, 300);
        wide.with("connection.gusset.t", 8).holds("spacing", 301, 192);
        wide.with("connection.gusset.t", 12).holds("spacing", 301, 240);
        wide.with("connection.bareWeathering", true)
                .holds("spacing", 301, 140)
                .with("section.t", 20)
                .holds("spacing", 301, 180);
        assertThat(plate.with("connection.grid.perLine", 1)
                        .calculation()
                        .sheet()
                        .lines())
                .doesNotContainKey("greatest-pitch-max");
    }

    @Test
    void aHoleALittleOutOfLineDoesNotEscapeTheGreatestPitch() {
        plate.holes("[[40,100],[340,101]]").holds("spacing", 300, 240);
        plate.holes("[[40,90],[190,110],[340,90]]").holds("spacing", 300, 240);
        plate.holes("[[40,60],[340,140]]").passes("spacing");
    }

    @Test
    void anEdgeUnderTheTableWarnsDownToOneDiameter() {
        plate.with("connection.grid.end", 26).passes("edge-distance").omits("choice.short-edge");
        plate.with("connection.grid.end", 25.9)
                .warns("edge-distance")
                .holds("edge-distance", 25.9, 26)
                .says("choice.short-edge")
                .gives("verdict", "pass");
        plate.with("connection.grid.end", 20).warns("edge-distance");
        plate.with("connection.grid.end", 19.9).fails("edge-distance");
        plate.with("connection.grid.end", 25)
                .with("demand.force", 700)
                .fails("bearing")
                .fails("edge-distance");
        plate.with("connection.grid.end", 25)
                .with("demand.force", 600)
                .passes("bearing")
                .warns("edge-distance");
    }

    @Test
    void eachFreeSideIsChecked() {
        plate.with("connection.grid.edge", 19).holds("edge-distance", 19, 26);
        plate.with("connection.grid.edge", 81).holds("edge-distance", 19, 26);
        Specimen.boltedAngle().with("connection.grid.edge", 78).passes("edge-distance");
        Specimen.boltedShape("i", "web").with("connection.grid.edge", 24).passes("edge-distance");
        Specimen.boltedShape("tee", "web").with("connection.grid.edge", 181).holds("edge-distance", 19, 26);
        Specimen.boltedShape("tee", "web").with("connection.grid.edge", 100).holds("edge-distance", 100, 96);
    }

    @Test
    void anEdgeIsAtMost12ThicknessesOr150Millimetres() {
        plate.with("connection.grid.end", 120).passes("edge-distance");
        plate.with("connection.grid.end", 151)
                .holds("edge-distance", 151, 120)
                .fails("edge-distance")
                .omits("choice.short-edge")
                .with("section.t", 20)
                .holds("edge-distance", 151, 150);
    }

    @Test
    void theFinishCountsIn2008() {
        Specimen old = plate.under("2008");
        old.with("connection.grid.end", 30)
                .holds("edge-distance", 30, 35)
                .with("connection.endFinish", "rolled")
                .passes("edge-distance");
        old.with("connection.grid.edge", 30)
                .passes("edge-distance")
                .with("connection.sideFinish", "sawn")
                .holds("edge-distance", 30, 35);
    }

    @Test
    void largeHolesNeedMoreOfTheEdgeThatTheyPointAt() {
        Specimen tight = plate.with("connection.grid.end", 27);
        tight.with("connection.hole.kind", "oversize").holds("edge-distance", 27, 26 + 2.4);
        tight.with("connection.hole.kind", "short-slot-along").holds("edge-distance", 27, 26 + 4);
        tight.with("connection.hole.kind", "long-slot-along").holds("edge-distance", 27, 26 + 15);
        Specimen across = tight.with("connection.hole.kind", "long-slot-across").passes("edge-distance");
        across.with("connection.grid.edge", 35).holds("edge-distance", 35, 41).warns("edge-distance");
        // One diameter from the edge, the slot would already have broken out.
        across.with("connection.grid.edge", 34.9).fails("edge-distance");
    }

    @Test
    void anUnknownDistanceCanFailButNotPass() {
        Specimen unknown =
                plate.without("connection.grid.edge").leavesUnchecked("edge-distance", "connection.grid.edge");
        unknown.with("connection.grid.end", 19).fails("edge-distance");
        unknown.without("connection.grid.end")
                .leavesUnchecked("edge-distance", "connection.grid.end", "connection.grid.edge");
        Specimen.boltedShape("i", "web").without("connection.grid.edge").passes("edge-distance");
    }

    @Test
    void theGussetsEdgesAreCheckedToo() {
        Specimen gusset =
                plate.with("connection.gusset", "{'t':8,'end':40,'width':600}").passes("edge-distance");
        gusset.with("connection.gusset.end", 97).holds("edge-distance", 97, 96);
        gusset.with("connection.gusset.width", 150)
                .holds("edge-distance", 25, 26)
                .warns("edge-distance");
        gusset.with("connection.gusset.end", 25)
                .with("demand.force", 600)
                .fails("gusset-bearing")
                .fails("edge-distance");
        gusset.without("connection.gusset.end").leavesUnchecked("edge-distance", "connection.gusset.end");
    }

    @Test
    void anOwnHoleMayBeRoundedUpByHalfAMillimetre() {
        plate.lacks("checks.hole-size");
        plate.with("connection.hole.diameter", 22).passes("hole-size").omits("choice.hole-rounding");
        plate.with("connection.hole.diameter", 22.5).warns("hole-size").says("choice.hole-rounding");
        plate.with("connection.hole.diameter", 22.6)
                .holds("hole-size", 22.6, 22)
                .fails("hole-size");
        plate.with("connection.hole", "{'kind':'oversize','diameter':24}").passes("hole-size");
    }
}
