package tirante.engine.nbr8800;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class SymmetryTest {
    private final Specimen plate = Specimen.boltedPlate().lacks("checks.symmetry");

    @Test
    void theBoltsCentreMayBeATwentiethOfTheWidthOffTheAxis() {
        plate.with("connection.grid.edge", 40).lacks("checks.symmetry");
        plate.with("connection.grid.edge", 61).leavesUnchecked("symmetry").reads("is 11 mm off it, where 10 mm");
        // The outer lines are symmetric, but three of the four bolts are on one of them.
        plate.holes("[[40,50],[110,50],[180,50],[40,150]]")
                .leavesUnchecked("symmetry")
                .reads("is 25 mm off");
        Specimen web = Specimen.boltedShape("channel", "web").leavesUnchecked("symmetry");
        web.without("connection.grid.edge").lacks("checks.symmetry").says("assumed.holes-centred");
    }

    @Test
    void boltsOnOneSideOfTheWebAreOffTheAxis() {
        Specimen flanges = Specimen.boltedShape("i", "flanges").lacks("checks.symmetry");
        flanges.with("connection.grid.edge", 30).leavesUnchecked("symmetry");
        flanges.holes("[[40,150],[110,150]]").leavesUnchecked("symmetry").reads("one side of the web");
    }

    @Test
    void anglesStemsAndAChannelsFlangesHaveNoAxisToMiss() {
        Specimen.boltedAngle().with("connection.grid.edge", 30).lacks("checks.symmetry");
        Specimen.boltedShape("tee", "web").lacks("checks.symmetry");
        Specimen.boltedShape("channel", "flanges")
                .with("connection.grid.edge", 30)
                .lacks("checks.symmetry");
        Specimen.welded("{'shape':'angle','b':100,'t':10}", "leg")
                .with("connection.longitudinal", "[200,50]")
                .lacks("checks.symmetry");
    }

    @Test
    void unequalFilletsMoveTheirCentre() {
        // 50 × (165 − 135)/300 = 5 mm, and a transverse fillet draws the centre back.
        Specimen.weldedPlate().with("connection.longitudinal", "[165,135]").lacks("checks.symmetry");
        Specimen uneven = Specimen.weldedPlate().with("connection.longitudinal", "[130,170]");
        uneven.leavesUnchecked("symmetry").reads("is 6.67 mm off");
        uneven.with("connection.transverse", 100).lacks("checks.symmetry");
    }

    @Test
    void anOpeningMovesTheSteelThatIsLeft() {
        // 40 × 40/160 = 10 mm.
        Specimen butt = plate.with("connection", "{'type':'butt'}");
        butt.with("openings", "[{'x':400,'y':60,'width':40}]").lacks("checks.symmetry");
        butt.with("openings", "[{'x':400,'y':150,'width':40}]")
                .leavesUnchecked("symmetry")
                .reads("is 12.5 mm off");
        butt.with("openings", "[{'x':400,'y':150,'width':40},{'x':430,'y':50,'width':40}]")
                .lacks("checks.symmetry");
        butt.with("openings", "[{'x':400,'y':150,'width':40},{'x':440,'y':50,'width':40}]")
                .leavesUnchecked("symmetry");
    }

    @Test
    void aTubeNeedsItsOpeningsOppositeEachOther() {
        // The wall is 95π = 298.45 mm round, so one opening moves the centre by 40 × 50/258.45.
        Specimen tube = Specimen.of("{'shape':'round-tube','d':100,'t':5}", "{'type':'butt'}");
        tube.with("openings", "[{'x':400,'y':50,'width':40}]")
                .leavesUnchecked("symmetry")
                .reads("is 7.74 mm off");
        tube.with("openings", "[{'x':400,'y':50,'width':40},{'x':400,'y':199,'width':40}]")
                .lacks("checks.symmetry");
    }
}
