package tirante.engine.nbr8800.welds;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class WeldsTest {
    /** Of each millimetre of a 5 mm fillet of E70: 762.1 N. */
    private static final double PER_MM = 0.60 * 485 * 5 / Math.sqrt(2) / 1.35;

    private final Specimen plate = Specimen.weldedPlate();
    private final Specimen angle = Specimen.welded("{'shape':'angle','b':100,'t':10,'centroid':30}", "leg");
    private final Specimen tube = Specimen.welded("{'shape':'rect-tube','h':80,'b':120,'t':5}", "slot")
            .with("connection.gusset.t", 8);

    @Test
    void weldMetalCountsEveryFillet() {
        plate.resists("weld-metal", 300 * PER_MM);
        plate.with("demand.force", 228.6).passes("weld-metal");
        plate.with("demand.force", 228.7).fails("weld-metal");
        plate.with("connection.electrode", "E60").resists("weld-metal", 300 * PER_MM * 415 / 485);
        plate.with("connection.electrode", "E80").resists("weld-metal", 300 * PER_MM * 550 / 485);
        plate.with("demand.combination", "exceptional").resists("weld-metal", 300 * PER_MM * 1.35 / 1.15);
        plate.with("section.count", 2).resists("weld-metal", 600 * PER_MM);
        tube.resists("weld-metal", 600 * PER_MM);
        Specimen.welded(Specimen.flanged("i"), "all").resists("weld-metal", 900 * PER_MM);
        plate.without("connection.leg").leavesUnchecked("weld-metal", "connection.leg");
        plate.without("connection.electrode").leavesUnchecked("weld-metal", "connection.electrode");
    }

    @Test
    void aMixedGroupTakesTheGreaterSum() {
        plate.with("connection.transverse", 80).resists("weld-metal", (300 + 80) * PER_MM);
        plate.with("connection.transverse", 100)
                .resists("weld-metal", (0.85 * 300 + 1.5 * 100) * PER_MM)
                .without("connection.longitudinal")
                .resists("weld-metal", 100 * PER_MM);
    }

    @Test
    void aLongFilletCountsLess() {
        Specimen longer = plate.with("length", 5000);
        longer.with("connection.longitudinal", "[500,1000]")
                .resists("weld-metal", (500 + 0.8 * 1000) * PER_MM)
                .shows("long-fillet-2", 0.8);
        longer.with("connection.longitudinal", "[1500,2000]")
                .resists("weld-metal", (0.6 * 1500 + 180 * 5) * PER_MM)
                .shows("long-fillet-1", 0.6);
    }

    @Test
    void baseMetalIsTheLeastOfYieldAndRuptureInEitherPart() {
        plate.resists("weld-base", 0.60 * 3000 * 250 / 1.10).says("choice.base-metal");
        plate.with("demand.force", 409).passes("weld-base");
        plate.with("demand.force", 409.1).fails("weld-base");
        plate.with("steel", "{'fy':350,'fu':420}").resists("weld-base", 0.60 * 3000 * 420 / 1.35);
        plate.with("connection.transverse", 100).resists("weld-base", 0.60 * 4000 * 250 / 1.10);
        plate.with("connection.gusset.t", 12)
                .resists("weld-base", 0.60 * 3000 * 250 / 1.10)
                .omits("choice.shared-plane");
        plate.with("connection.gusset.t", 8)
                .resists("weld-base", 0.60 * 2400 * 250 / 1.10)
                .shows("base-yield-1", 0.60 * 3000 * 250 / 1.10);
        Specimen flanges =
                Specimen.welded(Specimen.flanged("i"), "flanges").resists("weld-base", 0.60 * 600 * 12 * 250 / 1.10);
        flanges.with("connection.gusset.t", 8).resists("weld-base", 0.60 * 600 * 8 * 250 / 1.10);
    }

    @Test
    void filletsOnBothFacesShearOnePlaneOfTheGusset() {
        Specimen pair = angle.with("section.count", 2).resists("weld-base", 0.60 * 6000 * 250 / 1.10);
        pair.with("connection.gusset.t", 12)
                .resists("weld-base", 0.60 * 3600 * 250 / 1.10)
                .says("choice.shared-plane");
        tube.resists("weld-base", 0.60 * 2400 * 250 / 1.10).says("choice.shared-plane");
    }

    @Test
    void theLegLiesBetweenItsLimits() {
        plate.passes("weld-size").omits("choice.crossed-limits", "choice.tube-leg");
        plate.with("connection.leg", 4.9).holds("weld-size", 4.9, 5).fails("weld-size");
        plate.with("connection.leg", 8.5).passes("weld-size");
        plate.with("connection.leg", 8.6).holds("weld-size", 8.6, 8.5).fails("weld-size");
        plate.with("connection.leg", 3).with("connection.gusset.t", 6.3).passes("weld-size");
        plate.without("connection.leg").leavesUnchecked("weld-size", "connection.leg");
        tube.with("connection.leg", 7).passes("weld-size").says("choice.tube-leg");
        tube.with("connection.leg", 2.9).fails("weld-size");
    }

    @Test
    void aFilletAlongTheGussetsEdgeIsHeldToTheGusset() {
        Specimen thick = plate.with("connection.leg", 8)
                .with("connection.gusset", "{'t':8,'width':100}")
                .passes("weld-size");
        thick.with("connection.gusset.width", 90)
                .says("choice.gusset-edge")
                .holds("weld-size", 8, 6.5)
                .fails("weld-size");
        Specimen web = Specimen.welded(Specimen.flanged("i"), "web")
                .with("connection.leg", 6)
                .passes("weld-size");
        web.with("connection.gusset.t", 5).holds("weld-size", 6, 5);
        web.with("connection.gusset.t", 5).with("connection.through", "flanges").passes("weld-size");
        web.with("connection.gusset.t", 5).with("section.shape", "channel").passes("weld-size");
    }

    @Test
    void whereTheLimitsCrossALegBetweenThemWarns() {
        Specimen quarterInch = plate.with("section.t", 6.35);
        plate.with("section.t", 6.4).warns("weld-size").says("choice.crossed-limits");
        quarterInch.with("connection.leg", 4.85).warns("weld-size");
        quarterInch.with("connection.leg", 4.8).fails("weld-size");
        quarterInch.with("connection.leg", 5.1).fails("weld-size");
        quarterInch.under("2008").with("connection.leg", 4).passes("weld-size").omits("choice.quarter-inch");
    }

    @Test
    void fiveMillimetresPassOnAQuarterInchUnderEveryRuleSet() {
        for (String rules : new String[] {"2024", "2008", "course"}) {
            plate.under(rules).with("section.t", 6.35).passes("weld-size").says("choice.quarter-inch");
            plate.under(rules).with("section.t", 6.3).passes("weld-size");
        }
    }

    @Test
    void aLegMuchOverATubesWallWarns() {
        Specimen tube =
                Specimen.welded("{'shape':'round-tube','d':100,'t':4}", "slot").with("connection.gusset.t", 8);
        tube.with("connection.leg", 6).passes("weld-size");
        tube.with("connection.leg", 6.1)
                .warns("weld-size")
                .holds("weld-size", 6.1, 6)
                .says("choice.leg-over-wall");
    }

    @Test
    void theWiderPartLeavesAShelfBesideEachFillet() {
        Specimen lapped = plate.with("connection.gusset.t", 10).lacks("checks.weld-room");
        lapped.with("connection.gusset.width", 110).passes("weld-room");
        lapped.with("connection.gusset.width", 109).holds("weld-room", 4.5, 5).fails("weld-room");
        lapped.with("connection.gusset.width", 91).fails("weld-room");
        Specimen narrow = lapped.with("connection.gusset.width", 90).passes("weld-room");
        narrow.without("connection.leg").leavesUnchecked("weld-room", "connection.leg");
        narrow.without("connection.longitudinal")
                .with("connection.transverse", 90)
                .lacks("checks.weld-room");
        // Between the flanges only the gusset can be the narrower part.
        Specimen web = lapped.with("section", Specimen.flanged("i")).with("connection.through", "web");
        web.with("connection.gusset.width", 266).passes("weld-room");
        web.with("connection.gusset.width", 400).fails("weld-room");
        web.with("section.shape", "channel")
                .with("connection.gusset.width", 400)
                .passes("weld-room");
        web.with("section.shape", "tee").with("connection.gusset.width", 288).lacks("checks.weld-room");
    }

    @Test
    void aSlotMustSuitItsPlate() {
        Specimen tube =
                Specimen.welded("{'shape':'round-tube','d':100,'t':5}", "slot").under("2008");
        // 300 mm of fillet under 100 kN need 100 × 1.10/(0.6 × 0.25 × 300) = 2.44 mm of A36.
        tube.with("connection.slotWidth", 2.5).hasNoWarning();
        tube.with("connection.slotWidth", 2.4).warnsOf("narrow-slot");
        Specimen plated = tube.with("connection.gusset", "{'t':8,'width':200}");
        plated.with("connection.slotWidth", 12).hasNoWarning();
        plated.with("connection.slotWidth", 12.5).warnsOf("loose-slot");
        plated.with("connection.slotWidth", 0).says("note.slot-made-good");
    }

    @Test
    void theShortestFilletIsHeldToItsLimits() {
        angle.with("connection.longitudinal", "[150,40]").passes("weld-length");
        angle.with("connection.longitudinal", "[39,150]")
                .holds("weld-length", 39, 40)
                .fails("weld-length")
                .without("connection.leg")
                .fails("weld-length");
        angle.with("connection.leg", 12).with("connection.transverse", 47).holds("weld-length", 47, 48);
        angle.without("connection.leg").leavesUnchecked("weld-length", "connection.leg");
        plate.with("connection.longitudinal", "[200,100]").passes("weld-length");
        plate.with("connection.longitudinal", "[200,99]")
                .holds("weld-length", 99, 100)
                .with("connection.transverse", 100)
                .passes("weld-length");
    }

    @Test
    void theBalancedSplitUsesTheCentroidAlongTheLeg() {
        angle.has("toeForce", 30)
                .has("heelForce", 70)
                .has("toeLength", 30_000 / PER_MM)
                .has("heelLength", 70_000 / PER_MM)
                .says("note.balance");
        angle.with("section.count", 2).has("toeForce", 15);
        angle.with("section", "{'shape':'angle','b':150,'b2':100,'t':10}")
                .has("toeForce", 100 * (1500 * 75 + 900 * 5) / 2400.0 / 150);
        angle.without("demand")
                .without("connection.leg")
                .has("toeForce", 0.3 * 475 / 1.10)
                .lacks("values.toeLength");
        angle.with("demand.force", 0).lacks("values.toeForce");
        angle.with("connection.transverse", 100)
                .without("connection.longitudinal")
                .lacks("values.toeForce");
    }

    @Test
    void aTubeWeldedAllRoundHasNoGusset() {
        Specimen allRound =
                tube.with("connection", "{'type':'welded','through':'all','transverse':380,'leg':5,'electrode':'E70'}");
        allRound.has("Ct", 1)
                .resists("weld-metal", 380 * PER_MM)
                .says("scope.other-part")
                .omits("scope.gusset");
        allRound.with("connection.ct.value", 0.9).has("Ct", 0.9).lacks("values.ec");
    }
}
