package tirante.engine.nbr8800.bolts;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

/** Whether the bolts can be had, fitted and tightened, and can work as the document says. */
class BoltFitTest {
    private final Specimen angle = Specimen.boltedAngle();

    @Test
    void theHeadAndTheWrenchNeedRoomBesideTheOtherLeg() {
        // The other leg's face is 90 mm from the toe. An M20 head is 34 mm wide if heavy, and 30 mm if not.
        angle.with("connection.grid.edge", 65).passes("bolt-room");
        angle.with("connection.grid.edge", 66).warns("bolt-room").holds("bolt-room", 24, 25);
        angle.with("connection.grid.edge", 73).warns("bolt-room");
        Specimen tight =
                angle.with("connection.grid.edge", 74).fails("bolt-room").holds("bolt-room", 16, 17);
        tight.with("connection.bolt.grade", "8.8").warns("bolt-room").shows("across-flats", 30);
        angle.with("connection.bolt.size", "3/4").shows("across-flats", 31.75);
        angle.with("connection.bolt", "{'grade':'A307','size':'M18'}").shows("across-flats", 27);
        angle.without("connection.grid.edge").leavesUnchecked("bolt-room", "connection.grid.edge");
        Specimen.boltedPlate().lacks("checks.bolt-room");
    }

    @Test
    void soTheyDoBesideAWebOrAFlange() {
        Specimen.boltedShape("i", "flanges").holes("[[40,80],[40,150]]").holds("bolt-room", 16, 17);
        Specimen.boltedShape("i", "flanges").holes("[[40,50],[40,120]]").holds("bolt-room", 16, 17);
        Specimen.boltedShape("channel", "web").holes("[[40,28],[40,200]]").holds("bolt-room", 16, 17);
        Specimen.boltedShape("channel", "web").holes("[[40,100],[40,272]]").holds("bolt-room", 16, 17);
        Specimen.boltedShape("tee", "web").holes("[[40,100],[40,272]]").passes("bolt-room");
    }

    @Test
    void headsInOneCornerMustPassEachOther() {
        // A head reaches 17 mm sideways and 13 mm up, and these bolts are 28 mm from the other leg.
        Specimen legs = angle.with("connection.through", "both-legs");
        legs.holes("[[40,62],[73,128]]").fails("bolt-room").holds("bolt-room", 33, 34);
        legs.holes("[[40,62],[74,128]]").passes("bolt-room");
        legs.holes("[[40,62],[40,130]]").passes("bolt-room");
    }

    @Test
    void aComponentHasTwoFaces() {
        angle.lacks("checks.shear-planes").says("assumed.one-plane");
        angle.with("connection.bolt.planes", 2).passes("shear-planes");
        angle.with("connection.bolt.planes", 3).fails("shear-planes").holds("shear-planes", 3, 2);
        Specimen plated = angle.with("connection.gusset", "{'t':10,'end':40,'width':200}");
        plated.with("connection.bolt.planes", 2).leavesUnchecked("shear-planes");
        plated.with("connection.bolt.planes", 3).fails("shear-planes");
        Specimen pair =
                plated.with("section.count", 2).says("assumed.two-planes").lacks("checks.shear-planes");
        pair.with("connection.bolt.planes", 4).leavesUnchecked("shear-planes");
        pair.with("connection.bolt.planes", 5).fails("shear-planes");
    }

    @Test
    void aLongGripLowersTheShear() {
        double shear = 0.45 * Math.PI * 64 * 830 / 1.35 / 1000;
        Specimen thick =
                Specimen.boltedPlate().with("connection.bolt.size", "M16").with("section.t", 50);
        thick.with("connection.gusset.t", 30).has("boltShear", shear);
        Specimen longGrip = thick.with("connection.gusset.t", 45).has("boltShear", 0.90 * shear);
        longGrip.with("connection.slip.surface", "blasted").has("boltShear", shear);
        thick.with("section.count", 2).with("section.gap", 10).has("boltShear", 0.80 * shear);
        thick.with("connection.gusset.t", 200).fails("bolt-shear");
    }

    @Test
    void structuralBoltsAreMadeInOneRangeOfSizes() {
        Specimen light = Specimen.boltedPlate().with("demand.force", 50);
        light.with("connection.bolt.size", "M12").hasNoWarning();
        light.with("connection.bolt.size", "M10").warnsOf("bolt-not-made");
        light.with("connection.bolt", "{'grade':'8.8','size':'M10'}").hasNoWarning();
    }

    @Test
    void aHoleWithNoClearanceWarns() {
        angle.with("connection.hole.diameter", 21).passes("hole-size");
        angle.with("connection.hole.diameter", 20).warns("hole-size").holds("hole-size", 20, 21);
    }

    @Test
    void aTokenBoltDoesNotConnectALeg() {
        Specimen legs = angle.with("connection.through", "both-legs");
        legs.holes("[[40,45],[110,45],[180,45],[75,150]]").hasNoWarning();
        legs.holes("[[40,45],[110,45],[180,45],[250,45],[75,150]]").warnsOf("few-bolts-in-element");
    }
}
