package tirante.engine.nbr8800.tension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class ShearLagTest {
    /** The Ct at which rupture equals yield in A36 with no holes. */
    private static final double NEEDED = 1.35 * 250 / (1.10 * 400);
    /** Of L 100 x 100 x 10: (1000 × 5 + 900 × 55)/1900. */
    private static final double ANGLE_EC = 54_500 / 1900.0;

    private final Specimen bolted = Specimen.boltedAngle();
    private final Specimen angle = Specimen.welded("{'shape':'angle','b':100,'t':10,'centroid':30}", "leg");
    private final Specimen plate = Specimen.weldedPlate();
    private final Specimen round = Specimen.welded("{'shape':'round-tube','d':100,'t':5}", "slot")
            .with("connection.gusset.t", 10)
            .with("connection.slotWidth", 0);
    private final Specimen rectangular = round.with("section", "{'shape':'rect-tube','h':100,'b':150,'t':5}");
    private final Specimen sidePlates =
            rectangular.with("connection.through", "side-plates").without("connection.slotWidth");

    private static Specimen fillets(Specimen member, double length) {
        return member.with("connection.longitudinal", List.of(length, length));
    }

    @Test
    void everyElementConnectedTakesOne() {
        plate.with("connection.transverse", 100)
                .has("Ct", 1)
                .says("ct-case.a")
                .omits("note.ct-choice-unused")
                .lacks("values.economicLength");
        plate.with("connection.transverse", 100)
                .without("connection.longitudinal")
                .has("Ct", 1)
                .says("ct-case.a");
        angle.with("connection.through", "all")
                .with("connection.longitudinal", "[150,80]")
                .has("Ct", 1)
                .omits("choice.mean-length");
        angle.with("connection", "{'type':'butt'}").resists("net-rupture", 1900 * 400 / 1.35);
        Specimen.boltedPlate().with("connection.ct.lc", 90).has("Ct", 1).says("note.ct-choice-unused");
    }

    @Test
    void transverseWeldsAloneTakeTheConnectedShare() {
        Specimen across = angle.without("connection.longitudinal").with("connection.transverse", 100);
        across.has("Ct", 1000 / 1900.0)
                .says("ct-case.b")
                .under("2008")
                .has("Ct", 1000 / 1900.0)
                .lacks("checks.ct-limit");
        across.with("section.count", 2).has("Ct", 1000 / 1900.0);
        across.with("section.area", 900).has("Ct", 1);
        across.with("connection.ct.ec", 5).says("note.ct-choice-unused");
        Specimen shape = across.with("section", Specimen.flanged("i"));
        shape.with("connection.through", "flanges")
                .with("connection.transverse", 199)
                .has("Ct", 2 * 200 * 12 / 7008.0);
        Specimen web = shape.with("connection.through", "web").with("connection.transverse", 276);
        web.has("Ct", 276 * 8 / 7008.0).omits("choice.partial-transverse");
        web.with("section.shape", "tee").with("connection.transverse", 288).has("Ct", 288 * 8 / 4704.0);
    }

    @Test
    void aTransverseFilletConnectsOnlyWhatItRunsAlong() {
        Specimen across =
                Specimen.weldedPlate().without("connection.longitudinal").with("connection.transverse", 60);
        across.has("Ct", 0.6).says("choice.partial-transverse");
        across.with("connection.transverse", 100).has("Ct", 1).says("ct-case.a");
        Specimen shape = across.with("section", Specimen.flanged("i")).with("connection.transverse", 200);
        shape.with("connection.through", "all").has("Ct", (2 * 200 * 12 + 200 * 8) / 7008.0);
        Specimen tube =
                across.with("section", "{'shape':'round-tube','d':100,'t':5}").with("connection.through", "all");
        tube.with("connection.transverse", 150).has("Ct", 150 / (Math.PI * 95));
        tube.with("connection.transverse", 299).has("Ct", 1).says("ct-case.a");

        Specimen mixed = Specimen.weldedPlate().with("connection.longitudinal", "[90,90]");
        mixed.with("connection.transverse", 99).has("Ct", 1).passes("weld-length");
        mixed.with("connection.transverse", 98)
                .has("Ct", 24_300 / 34_300.0 * (1 - 10 / 180.0))
                .holds("weld-length", 90, 100)
                .says("choice.short-transverse");
    }

    @Test
    void anOwnLengthIsNeverLongerThanTheJoint() {
        bolted.with("connection.ct.lc", 141).has("lc", 140).says("choice.own-lc-cut");
        bolted.with("connection.ct.lc", 140).has("lc", 140).omits("choice.own-lc-cut");
        angle.with("connection.longitudinal", "[200,100]")
                .with("connection.ct.lc", 900)
                .has("lc", 200);
    }

    @Test
    void anOpenSectionHasAFloorAndNoCapIn2024() {
        fillets(angle, 600)
                .has("Ct", 0.95)
                .says("ct-case.c")
                .lacks("checks.ct-limit")
                .has("economicLength", 30 / (1 - NEEDED));
        fillets(angle, 64).has("Ct", 1 - 30 / 64.0);
        fillets(angle, 63).has("Ct", 1000 / 1900.0);
        fillets(angle, 20).has("Ct", 1000 / 1900.0);
    }

    @Test
    void anOpenSectionIsHeldBetween060And090In2008() {
        Specimen old = angle.under("2008");
        fillets(old, 600).has("Ct", 0.90).has("economicLength", 30 / (1 - NEEDED));
        fillets(old, 75).has("Ct", 0.60).passes("ct-limit");
        fillets(old, 74).holds("ct-limit", 1 - 30 / 74.0, 0.60).fails("ct-limit");
        fillets(old, 30)
                .fails("ct-limit")
                .fails("net-rupture")
                .lacks("values.Ct")
                .says("reason.ct-not-positive");
    }

    @Test
    void theLengthIsThatOfTheFullestLineOrTheMeanOfTheFillets() {
        bolted.has("ec", ANGLE_EC).has("lc", 140).has("Ct", 1 - ANGLE_EC / 140);
        bolted.holes("[[40,20],[100,20],[190,20],[70,70],[300,70]]").has("lc", 150);
        bolted.holes("[[40,20],[100,20],[190,20],[250,20]]").has("lc", 210);
        bolted.holes("[[40,20],[140,20],[70,70],[150,70]]").has("lc", 80);
        bolted.holes("[[40,20],[40,70]]")
                .fails("net-rupture")
                .says("reason.no-length")
                .lacks("checks.net-rupture.resistance");
        angle.omits("choice.mean-length")
                .with("connection.longitudinal", "[200,100]")
                .has("lc", 150)
                .says("choice.mean-length");
        angle.with("connection.longitudinal", "[200,100]")
                .with("connection.ct.lc", 90)
                .omits("choice.mean-length");
        plate.with("connection.longitudinal", "[200,100]").has("lc", 150).omits("choice.mean-length");
    }

    @Test
    void theEccentricityIsThatOfTheSectionOrOfItsHalf() {
        double byFlange = (2400 * 6 + 138 * 8 * (12 + 69)) / (2400 + 138 * 8.0);
        Specimen.welded(Specimen.flanged("i"), "flanges").has("ec", byFlange).says("note.ec-half-flange");
        Specimen.welded(Specimen.flanged("channel"), "flanges").has("ec", byFlange);
        Specimen.welded(Specimen.flanged("i"), "web")
                .has("ec", (2400 * 50 + 1104 * 2) / 3504.0 - 4)
                .says("note.ec-half-web");
        Specimen.welded(Specimen.flanged("tee"), "web").has("ec", (1200 * 50 + 1152 * 2) / 2352.0 - 4);
        Specimen.welded(Specimen.flanged("channel"), "web").has("ec", (4800 * 100 + 2208 * 4) / 7008.0);
        Specimen.welded(Specimen.flanged("tee"), "flanges").has("ec", (2400 * 6 + 2304 * 156) / 4704.0);
        Specimen.welded("{'shape':'i','d':300,'bf':30,'tw':20,'tf':10}", "web")
                .has("ec", 0)
                .has("Ct", 1);
        angle.with("section", "{'shape':'angle','b':150,'b2':100,'t':10}").has("ec", (1500 * 5 + 900 * 55) / 2400.0);
    }

    @Test
    void aWeldedPlateIsContinuousIn2024() {
        plate.has("Ct", 67_500 / 77_500.0 * (1 - 10 / 300.0))
                .says("ct-case.d", "note.length-by-trial")
                .omits("choice.lesser-ct");
        double lc = plate.at("values.economicLength").doubleValue();
        assertThat(3 * lc * lc / (3 * lc * lc + 10_000) * (1 - 5 / lc)).isCloseTo(NEEDED, within(1e-9));
        plate.with("steel", "{'fy':350,'fu':420}")
                .lacks("values.economicLength")
                .says("note.no-economic-length");
        fillets(plate, 5).fails("net-rupture").says("reason.ct-not-positive");
    }

    @Test
    void aWeldedPlateGoesInStepsIn2008() {
        Specimen old = plate.under("2008");
        fillets(old, 200).has("Ct", 1).has("economicLength", 150).reads("at least 2 × b");
        fillets(old, 199).has("Ct", 0.87);
        fillets(old, 150).has("Ct", 0.87);
        fillets(old, 149).has("Ct", 0.75);
        fillets(old, 100).has("Ct", 0.75).passes("ct-limit");
        fillets(old, 99).fails("ct-limit").fails("net-rupture").says("reason.plate-weld-short");
        old.with("steel", "A572-50").has("economicLength", 200);
        old.with("steel", "{'fy':350,'fu':420}").says("note.no-economic-length");
    }

    @Test
    void theEccentricCaseLowersAPlatesCtAndNeverRaisesIt() {
        Specimen.boltedPlate()
                .with("connection.ct.case", "eccentric")
                .has("Ct", 1 - 5 / 140.0)
                .says("ct-case.eccentric-plate");
        plate.with("connection.ct.case", "eccentric")
                .has("Ct", 67_500 / 77_500.0 * (1 - 10 / 300.0))
                .says("choice.lesser-ct");
        plate.with("connection.ct.ec", 30)
                .has("Ct", 0.8)
                .has("economicLength", 30 / (1 - NEEDED))
                .omits("choice.lesser-ct");
        Specimen old = plate.under("2008").with("connection.ct.case", "eccentric");
        fillets(old, 200).has("Ct", 0.90);
        fillets(old.with("section.t", 30), 150)
                .has("Ct", 0.87)
                .with("section.t", 40)
                .has("Ct", 1 - 20 / 150.0);
        fillets(old, 150).has("Ct", 0.87);
        fillets(old, 99).fails("net-rupture");
    }

    @Test
    void aSlottedTubeFollowsThePowerLawIn2024() {
        double ec = 100 / Math.PI - 5;
        round.has("ec", ec)
                .has("Ct", Math.pow(1 + Math.pow(ec / 150, 3.2), -10))
                .says("ct-case.e")
                .lacks("checks.ct-limit")
                .has("economicLength", ec / Math.pow(Math.pow(NEEDED, -0.1) - 1, 1 / 3.2));
        // (100² + 2 × 100 × 150)/(4 × 250) − 5
        fillets(rectangular, 70).has("ec", 35).has("Ct", Math.pow(1 + Math.pow(0.5, 3.2), -10));
        round.with("steel", "{'fy':350,'fu':420}").says("note.no-economic-length");
    }

    @Test
    void aSlottedRoundTubeIn2008() {
        double ec = 100 / Math.PI;
        Specimen old = round.under("2008");
        fillets(old, 130)
                .has("Ct", 1)
                .has("ec", ec)
                .passes("ct-limit")
                .reads("1.3 D = 130 mm")
                .has("economicLength", 130);
        fillets(old, 129).has("Ct", 1 - ec / 129);
        fillets(old, 100).passes("ct-limit");
        fillets(old, 99).holds("ct-limit", 99, 100).fails("ct-limit");
        old.with("steel", "{'fy':220,'fu':400}").has("economicLength", ec / (1 - 1.35 * 220 / 440));
        old.with("steel", "A572-50").with("connection.ct.ec", 2).has("economicLength", 130);
        old.with("steel", "{'fy':350,'fu':420}").says("note.no-economic-length");
    }

    @Test
    void aSlottedRectangularTubeIn2008() {
        Specimen old = rectangular.under("2008");
        old.has("ec", 40).has("Ct", 1 - 40 / 150.0).passes("ct-limit").has("economicLength", 40 / (1 - NEEDED));
        fillets(old, 149).fails("ct-limit");
        fillets(old, 500).has("Ct", 0.90);
        old.with("connection.ct.ec", 75).holds("ct-limit", 0.5, 0.6).fails("ct-limit");
    }

    @Test
    void sidePlatesNeedFilletsAsLongAsTheSide() {
        sidePlates
                .has("ec", 10)
                .has("Ct", 1 - 10 / 150.0)
                .passes("ct-limit")
                .says("ct-case.f")
                .has("economicLength", 10 / (1 - NEEDED));
        fillets(sidePlates, 149).fails("ct-limit");
        sidePlates.under("2008").has("Ct", 0.90).passes("ct-limit").has("economicLength", 10 / (1 - NEEDED));
        fillets(sidePlates.under("2008"), 149).fails("ct-limit");
    }

    @Test
    void theEconomicLengthMayNotExist() {
        // Needed: 0.767 × 1900/1660 = 0.878 in A36; 1.077 in A572-50; 0.941 in A572-50 with no holes.
        bolted.has("economicLength", ANGLE_EC / (1 - NEEDED * 1900 / 1660));
        bolted.with("steel", "A572-50").lacks("values.economicLength").says("note.no-economic-length");
        angle.with("steel", "A572-50")
                .under("2008")
                .lacks("values.economicLength")
                .says("note.no-economic-length");
        // Ac/Ag = 2000/2400 is over 0.767.
        angle.with("section", "{'shape':'angle','b':200,'b2':50,'t':10}")
                .lacks("values.economicLength")
                .says("note.any-length");
    }

    @Test
    void theEngineersOwnValuesArePrintedAsSuch() {
        bolted.with("connection.ct.value", 0.7)
                .resists("net-rupture", 0.7 * 1660 * 400 / 1.35)
                .says("note.own-ct");
        bolted.with("connection.ct", "{'ec':20,'lc':100}").has("Ct", 0.8).says("note.own-length");
        angle.with("connection.ct.value", 0.7).has("Ct", 0.7).lacks("values.ec");
        round.with("connection.ct.value", 0.7).has("Ct", 0.7).has("ec", 100 / Math.PI - 5);
        round.without("connection.gusset")
                .with("connection.ct.ec", 75)
                .has("Ct", Math.pow(1 + Math.pow(0.5, 3.2), -10));
    }

    @Test
    void oneBoltBorrowsTheEurocodesLigamentUnderACap() {
        Specimen one = bolted.with("connection.grid.perLine", 1);
        one.has("Ae", 2 * (45 - 12) * 10)
                .says("note.borrowed-one-bolt", "choice.one-bolt-cap")
                .omits("note.ct-choice-unused")
                .lacks("values.Ct");
        one.with("section.count", 2).has("Ae", 1320);
        one.with("connection.grid.edge", 70).has("Ae", 1660 * 1000 / 1900.0);
        one.without("connection.grid.edge").leavesUnchecked("net-rupture", "connection.grid.edge");
        one.with("connection.ct.ec", 10).has("Ae", 660).says("note.ct-choice-unused");
        one.with("connection.ct.value", 0.5).has("Ae", 830);
        one.with("connection.ct.lc", 100).has("Ae", 660).says("note.ct-choice-unused");
    }

    @Test
    void theEurocodesBetaIsLinearFrom60To120Millimetres() {
        Specimen three = bolted.with("connection.ct.case", "en1993")
                .says("note.borrowed-beta", "note.no-economic-length")
                .omits("note.short-leg");
        three.with("connection.grid.pitch", 55).has("Ct", 0.5);
        three.with("connection.grid.pitch", 90).has("Ct", 0.6);
        three.with("connection.grid.pitch", 130).has("Ct", 0.7);
        three.holes("[[40,45],[115,45],[235,45]]").has("Ct", 0.55);
        Specimen two = three.with("connection.grid.perLine", 2);
        two.with("connection.grid.pitch", 55).has("Ct", 0.4);
        two.with("connection.grid.pitch", 90).has("Ct", 0.55);
        double needed = 1.35 * 1900 * 170 / (1.10 * 1660 * 400);
        three.with("steel", "{'fy':170,'fu':400}").has("economicLength", 2 * (60 + 60 * (needed - 0.5) / 0.2));
        three.with("steel", "{'fy':100,'fu':400}").says("note.any-length").lacks("values.economicLength");
    }

    @Test
    void theEurocodeCountsOnlyTheShortLegOfAnUnequalAngle() {
        Specimen borrowed = bolted.with("connection.ct.case", "en1993");
        borrowed.with("section.b2", 150).has("An", 1660).says("note.short-leg");
        borrowed.with("section.b2", 80).has("An", 1700 - 240);
    }
}
