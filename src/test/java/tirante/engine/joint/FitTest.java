package tirante.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tirante.engine.text.FieldError;
import tirante.support.Specimen;

/** Input that reads well but cannot exist, on both sides of each limit. */
class FitTest {
    private final Specimen plate = Specimen.boltedPlate();
    private final Specimen angle = Specimen.boltedAngle();
    private final Specimen welded = Specimen.weldedPlate();
    private final Specimen tube =
            Specimen.welded("{'shape':'round-tube','d':100,'t':5}", "slot").with("connection.gusset.t", 10);

    @Test
    void theConnectionSuitsTheSection() {
        plate.with("connection", "{'type':'threaded'}")
                .isRefused("connection.type", "error.connection-for-shape", "Pin (pin)");
        plate.with("connection.through", "web").isRefused("connection.through", "error.not-applicable");
        angle.without("connection.through")
                .isRefused("connection.through", "error.through-for-shape", "through one leg (leg)");
        angle.with("connection.through", "web").isRefused("connection.through", "error.through-for-shape");
        angle.with("connection.splice", true).isRefused("connection.splice", "error.not-applicable");
        angle.with("connection.ct.case", "eccentric").isRefused("connection.ct.case", "error.eccentric-plate");
        plate.with("connection.grid.lines", 1)
                .with("connection.ct.case", "en1993")
                .isRefused("connection.ct.case", "error.en1993-angle");
        angle.holes("[[40,20],[40,70]]")
                .with("connection.ct.case", "en1993")
                .isRefused("connection.ct.case", "error.en1993-angle");
        plate.with("connection", "{'type':'pin','diameter':199,'hole':200,'end':50}")
                .isRefused("connection.hole", "error.pin-hole");
    }

    @Test
    void aHoleStaysInsideTheSteel() {
        plate.with("connection.grid.end", 11.1).isAccepted();
        plate.with("connection.grid.end", 11).isRefused("connection.grid.end", "error.hole-past-end", "11 mm");
        plate.with("connection.grid.stagger", -30).isRefused("connection.grid.end", "error.hole-past-end");
        plate.with("connection.grid.edge", 11)
                .isRefused("connection.grid.edge", "error.hole-outside", "from 11 to 189 mm");
        plate.with("connection.grid.gauge", 139).isRefused("connection.grid.gauge", "error.hole-outside", "y = 189");
        plate.without("connection.grid.edge")
                .with("connection.grid.gauge", 180)
                .isRefused("connection.grid.gauge", "error.hole-outside");
        plate.holes("[[40,50],[40,195]]").isRefused("connection.holes[1]", "error.hole-outside");
        angle.with("connection.grid.edge", 79).isAccepted();
        angle.with("connection.grid.edge", 79.1).isRefused("connection.grid.edge", "error.hole-outside");
        Specimen.boltedShape("i", "flanges")
                .holes("[[40,100]]")
                .isRefused("connection.holes[0]", "error.hole-outside", "from 11 to 85 mm, from 115 to 189 mm");
        angle.with("section.b", 32).isRefused("connection.bolt.size", "error.hole-too-wide", "A 22 mm hole");
        Specimen.boltedShape("i", "flanges")
                .with("section.bf", 50)
                .isRefused("connection.bolt.size", "error.hole-too-wide");
    }

    @Test
    void holesDoNotOverlap() {
        plate.with("connection.grid.pitch", 22.1).isAccepted();
        plate.with("connection.grid.pitch", 22).isRefused("connection.grid.pitch", "error.holes-overlap", "1 and 2");
        plate.with("connection.grid.gauge", 20).isRefused("connection.grid.gauge", "error.holes-overlap", "1 and 4");
        plate.holes("[[40,50],[100,50],[100,50]]").isRefused("connection.holes[2]", "error.holes-overlap", "2 and 3");
    }

    @Test
    void everyConnectedElementHasHoles() {
        Specimen legs = angle.with("connection.through", "both-legs");
        legs.isRefused("connection.grid", "error.holes-in-one-leg", "95");
        legs.holes("[[40,150]]").isRefused("connection.holes", "error.holes-in-one-leg");
        legs.with("section.b2", 200)
                .with("connection.grid", "{'lines':2,'perLine':2,'pitch':70,'gauge':60}")
                .isAccepted();
        Specimen.boltedShape("i", "all").isRefused("connection.webGrid", "error.web-holes");
        Specimen.boltedShape("i", "all")
                .with("connection.webHoles", "[[40,20]]")
                .isRefused("connection.webHoles[0]", "error.hole-outside");
        plate.with("connection.webHoles", "[[40,50]]").isRefused("connection.webHoles", "error.not-applicable");
        plate.with("connection.webGrid.perLine", 1).isRefused("connection.webGrid", "error.not-applicable");
    }

    @Test
    void theGussetHoldsItsHoles() {
        plate.with("connection.gusset", "{'t':8,'end':11.1,'width':122.1}").isAccepted();
        plate.with("connection.gusset", "{'t':8,'end':11}")
                .isRefused("connection.gusset.end", "error.hole-past-end", "11 mm");
        plate.with("connection.gusset", "{'t':8,'width':122}")
                .isRefused("connection.gusset.width", "error.gusset-too-narrow", "122");
    }

    @Test
    void aTransverseFilletIsNoLongerThanThePartsAreWide() {
        welded.with("connection.transverse", 101).isAccepted();
        welded.with("connection.transverse", 101.1)
                .isRefused("connection.transverse", "error.transverse-too-long", "100");
        welded.with("connection.transverse", 100)
                .with("connection.gusset", "{'t':8,'width':80}")
                .isRefused("connection.transverse", "error.transverse-too-long", "80");
        Specimen web = Specimen.welded(Specimen.flanged("channel"), "web")
                .with("connection.transverse", 300)
                .isAccepted();
        web.with("section.shape", "i").isRefused("connection.transverse", "error.transverse-too-long", "276");
        tube.with("connection.transverse", 50).isRefused("connection.transverse", "error.not-applicable");
        Specimen allRound = tube.with("connection.through", "all").with("connection.transverse", 314);
        allRound.without("connection.gusset").isRefused("connection.longitudinal", "error.all-round-weld");
        allRound.without("connection.longitudinal").isRefused("connection.gusset", "error.not-applicable");
    }

    @Test
    void theSlotTakesThePlateAndLeavesTheTube() {
        welded.with("connection.slotWidth", 10).isRefused("connection.slotWidth", "error.not-applicable");
        tube.with("connection.gusset.t", 48).with("connection.slotWidth", 50).isAccepted();
        tube.with("connection.gusset.t", 48.1).isRefused("connection.gusset.t", "error.slot-too-wide", "50");
        tube.with("connection.slotWidth", 50.1).isRefused("connection.slotWidth", "error.slot-too-wide");
        tube.with("section.t", 30)
                .with("connection.slotWidth", 41)
                .isRefused("connection.slotWidth", "error.slot-too-wide", "40");
        tube.with("section", "{'shape':'rect-tube','h':60,'b':100,'t':5}")
                .with("connection.slotWidth", 31)
                .isRefused("connection.slotWidth", "error.slot-too-wide", "30");
        tube.with("connection.slotWidth", 10)
                .with("connection.gusset.width", 101)
                .isAccepted();
        tube.with("connection.slotWidth", 9.9).isRefused("connection.slotWidth", "error.slot-too-narrow");
        tube.with("connection.gusset.width", 100).isRefused("connection.gusset.width", "error.gusset-inside-tube");
    }

    @Test
    void theMemberIsLongerThanItsJoint() {
        plate.with("length", 191.1).isAccepted();
        plate.with("length", 191).isRefused("length", "error.joint-too-long", "191");
        welded.with("connection.longitudinal", "[100,800]").isRefused("length", "error.joint-too-long");
        plate.with("connection", "{'type':'pin','diameter':40,'hole':41,'end':50}")
                .with("length", 3)
                .isRefused("length", "error.joint-too-long", "91");
    }

    private static Specimen opened(Specimen member, double x, double y) {
        return member.with("openings", List.of(Map.of("x", x, "y", y, "width", 40)));
    }

    @Test
    void anOpeningIsInsideTheSteelAndClearOfTheJoint() {
        opened(plate, 411.1, 20.1).isAccepted();
        opened(plate, 411, 100).isRefused("openings[0].x", "error.opening-in-joint", "411");
        opened(plate, 500, 20).isRefused("openings[0].y", "error.opening-outside");
        opened(plate, 779, 100).isAccepted();
        opened(plate, 780, 100).isRefused("openings[0].x", "error.opening-past-length");
        opened(plate.with("connection", "{'type':'butt'}"), 21, 100).isAccepted();
        opened(welded.without("connection.longitudinal").with("connection.transverse", 100), 120, 50)
                .isRefused("openings[0].x", "error.opening-in-joint");
        opened(Specimen.of("{'shape':'round-bar','d':100}", "{'type':'butt'}"), 500, 50)
                .isRefused("openings[0]", "error.not-applicable");
        plate.with("openings", "[{'x':500,'y':100,'width':40,'inFlanges':true}]")
                .isRefused("openings[0].inFlanges", "error.not-applicable");
        plate.with("openings", "[{'x':500,'y':60,'width':40},{'x':530,'y':100,'width':60}]")
                .isRefused("openings[1]", "error.openings-overlap");
        plate.with("openings", "[{'x':500,'y':60,'width':40},{'x':531,'y':100,'width':60}]")
                .isAccepted();
    }

    @Test
    void ownPropertiesStayNearThoseOfTheDimensions() {
        Specimen narrow = welded.omits("note.own-properties");
        narrow.with("section.area", 1100)
                .has("Ag", 1100)
                .reads("Area of one component: 1100 mm²")
                .omits("note.own-property-differs");
        narrow.with("section.area", 1101).reads("the dimensions give 1000 mm²");
        narrow.with("section.area", 200).says("note.own-property-differs");
        // That of the pair, and then cm² and cm where mm² and mm were meant.
        angle.with("section.count", 2).with("section.area", 3800).isRefused("section.area", "error.own-area", "1900");
        angle.with("section.area", 19).isRefused("section.area", "error.own-area");
        angle.with("section.centroid", 2.87).isRefused("section.centroid", "error.own-length", "28.7");
        angle.with("section.centroid", 95).isRefused("section.centroid", "error.own-length");
        for (String radius : List.of("section.rx", "section.ry", "section.rmin")) {
            angle.with(radius, 90).isRefused(radius, "error.own-length");
        }
    }

    @Test
    void allErrorsComeAtOnce() {
        assertThat(plate.with("steel", "S999")
                        .with("length", -1)
                        .with("connection.grid.edge", 5)
                        .with("connection.gusset", "{'t':8,'steel':'S998'}")
                        .errors())
                .extracting(FieldError::field)
                .containsExactlyInAnyOrder("steel", "length", "connection.grid.edge", "connection.gusset.steel");
        assertThat(plate.with("section", "{'catalog':'W 999 x 1'}")
                        .with("steel", "S999")
                        .with("connection.gusset.t", 8)
                        .errors())
                .extracting(FieldError::field)
                .containsExactly("section.catalog", "steel");
    }
}
