package tirante.engine.nbr8800.compression;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

/** The I has A = 7008 mm², Ix = 113,606,784 mm⁴ and Iy = 16,011,776 mm⁴. */
class StrutTest {
    private static final double EULER = Math.PI * Math.PI * 200_000;
    private static final double RY = Math.sqrt(16_011_776 / 7008.0);

    private final Specimen column = Specimen.strut(Specimen.flanged("i"));

    @Test
    void theLeastOfThreeModesGoverns() {
        double aboutY = EULER * 16_011_776 / 9e6;
        double chi = Math.pow(0.658, 7008 * 250 / aboutY);
        column.has("Ne", aboutY / 1000)
                .has("chi", chi)
                .resists("compression", chi * 7008 * 250 / 1.10)
                .gives("demand", -100)
                .says("mode.flexure-y", "assumed.pinned-ends", "assumed.twist-length", "note.inelastic-buckling")
                .hasNoWarning();
        double aboutX = EULER * 113_606_784 / 4e8;
        column.with("unbraced", "{'x':20000,'z':3000}")
                .has("chi", 0.877 * aboutX / (7008 * 250))
                .says("mode.flexure-x", "assumed.other-plane", "note.elastic-buckling");
        double j = (400 * 1728 + 276 * 512) / 3.0;
        double twist = (EULER * 16_011_776 * 288 * 288 / 4 / 9e6 + 77_000 * j) / (129_618_560 / 7008.0);
        Specimen braced =
                column.with("unbraced.y", 1000).has("Ne", twist / 1000).says("mode.torsion");
        braced.with("section.j", 3e5).with("section.cw", 0).has("Ne", 77 * 3e5 / (129_618_560 / 7008.0));
    }

    @Test
    void aTubeBendsAboutItsWeakerOrItsLongerSide() {
        Specimen tube = Specimen.strut("{'shape':'round-tube','d':100,'t':5}");
        double inertia = Math.PI * (1e8 - 65_610_000) / 64;
        tube.has("Ne", EULER * inertia / 9e9).says("mode.flexure");
        tube.with("unbraced.y", 4000).has("Ne", EULER * inertia / 16e9).says("mode.flexure-y");
    }

    @Test
    void theLimitOf200IsRecommendedIn2024AndRequiredIn2008() {
        Specimen slender = column.with("length", 9600)
                .fails("compression-slenderness")
                .holds("compression-slenderness", 9600 / RY, 200);
        column.with("length", 9550).passes("compression-slenderness");
        slender.with("slendernessLimit", "{'value':400,'reason':'x'}").fails("compression-slenderness");
        Specimen lifted = slender.with("compressionSlendernessLimit", "{'value':250,'reason':'Secondary'}");
        lifted.passes("compression-slenderness")
                .warnsOf("own-compression-limit")
                .reads("Secondary");
        lifted.under("2008").fails("compression-slenderness").says("note.limit-is-required");
        column.under("2008")
                .with("compressionSlendernessLimit", "{'value':60,'reason':'x'}")
                .fails("compression-slenderness");
    }

    @Test
    void underBothSignsTheSlendernessIsWrittenOnce() {
        Specimen both = column.with("demand", "{'force':100,'leastForce':-100}").with("length", 9600);
        both.passes("slenderness").fails("compression-slenderness");
        assertThat(both.calculation().sheet().lines())
                .containsKey("slenderness")
                .doesNotContainKey("slenderness--2");
    }

    @Test
    void withNoBucklingForceOnlyTheSquashLoadIsKnown() {
        Specimen unknown = column.without("length")
                .leavesUnchecked("compression", "length")
                .leavesUnchecked("compression-slenderness", "length");
        unknown.resists("squash-load", 7008 * 250 / 1.10)
                .with("demand.force", -1600)
                .fails("squash-load");
        column.lacks("checks.squash-load");
        column.with("pretensioned", true).fails("compression").says("reason.pretensioned-strut");
        column.with("pretensioned", true).with("tensionOnly", true).gives("verdict", "pass");
    }

    @Test
    void aForceBesideTheCentroidWarns() {
        Specimen lapped = Specimen.weldedPlate()
                .with("length", 400)
                .with("demand.force", -10)
                .warnsOf("eccentric-strut");
        lapped.with("section.count", 2).with("section.gap", 8).hasNoWarning();
        Specimen shape = lapped.with("section", Specimen.flanged("channel"));
        shape.with("connection.through", "web").warnsOf("eccentric-strut");
        shape.with("connection.through", "flanges")
                .hasNoWarning()
                .with("section.shape", "tee")
                .warnsOf("eccentric-strut");
        Specimen bolted = Specimen.boltedPlate()
                .with("length", 400)
                .with("demand.force", -10)
                .warnsOf("eccentric-strut");
        bolted.with("connection.bolt.planes", 2).hasNoWarning();
    }

    @Test
    void openingsLargerThanBoltHolesAreNotCovered() {
        column.with("openings", "[{'x':900,'y':150,'width':75}]")
                .warns("strut-openings")
                .lacks("checks.opening-rupture");
        column.with("openings", "[{'x':900,'y':150,'width':76}]")
                .leavesUnchecked("strut-openings")
                .says("reason.large-openings");
        // The wall's mid-line is 95 mm across, and a quarter of that is 23.75 mm.
        Specimen tube = Specimen.strut("{'shape':'round-tube','d':100,'t':5}");
        tube.with("openings", "[{'x':900,'y':150,'width':23}]")
                .warns("strut-openings")
                .says("reason.small-openings");
        tube.with("openings", "[{'x':900,'y':150,'width':24}]").leavesUnchecked("strut-openings");
    }

    @Test
    void openingsOnOneCutAreAdded() {
        Specimen plate = Specimen.strut("{'shape':'plate','b':100,'t':19}").with("length", 300);
        // Each of the three is under a quarter of the width, and together they take 72 mm of the 100.
        plate.with("openings", "[{'x':150,'y':18,'width':24},{'x':150,'y':50,'width':24},{'x':150,'y':82,'width':24}]")
                .leavesUnchecked("strut-openings")
                .says("reason.large-openings");
        plate.with("openings", "[{'x':50,'y':50,'width':24},{'x':150,'y':50,'width':24},{'x':250,'y':50,'width':24}]")
                .warns("strut-openings");
    }

    @Test
    void smallOpeningsMustLeaveSteelEnoughForTheForce() {
        // What is left is (100 - 24) 19 = 1444 mm², which yields at 1444 × 250 / 1.10 = 328.2 kN.
        Specimen plate = Specimen.strut("{'shape':'plate','b':100,'t':19}")
                .with("length", 300)
                .with("openings", "[{'x':150,'y':50,'width':24}]");
        plate.with("demand.force", -328).warns("strut-openings");
        plate.with("demand.force", -329)
                .passes("compression")
                .leavesUnchecked("strut-openings")
                .says("reason.openings-yield");
        // No straight cut meets two of these, but a zigzag leaves (100 - 72 + 2 × 25²/(4 × 32)) 19 = 717.5 mm², or
        // 163.1 kN.
        Specimen staggered = plate.with(
                "openings", "[{'x':125,'y':18,'width':24},{'x':150,'y':50,'width':24},{'x':175,'y':82,'width':24}]");
        staggered.with("demand.force", -163).warns("strut-openings");
        staggered.with("demand.force", -164).leavesUnchecked("strut-openings");
    }

    @Test
    void anOwnLeastRadiusIsThatOfTheWeakerAxis() {
        double ring = Math.PI * (100 * 100 - 90 * 90) / 4;
        Specimen.strut("{'shape':'round-tube','d':100,'t':5,'rmin':30}").has("Ne", EULER * ring * 900 / 9e9);
        Specimen own = column.with("section.rmin", 42).has("Ne", EULER * 7008 * 42 * 42 / 9e9);
        own.with("unbraced", "{'x':20000,'z':3000}").has("Ne", EULER * 113_606_784 / 4e11);
        // The side h is the shorter, so x is the weaker axis.
        Specimen flat = Specimen.strut("{'shape':'rect-tube','h':60,'b':120,'t':5,'area':1600,'rmin':22}");
        flat.has("Ne", EULER * 1600 * 22 * 22 / 9e9);
    }

    @Test
    void badInputNamesItsField() {
        column.with("length", 0).isRefused("length", "error.positive");
        column.with("unbraced.z", 0).isRefused("unbraced.z", "error.positive");
        column.with("section.cw", -1).isRefused("section.cw", "error.range");
        column.with("section.j", 0).isRefused("section.j", "error.positive");
        column.with("section.web", 300).isRefused("section.web", "error.own-length", "276");
        column.with("section.web", 25).isRefused("section.web", "error.own-length");
        // The dimensions give Cw = 3.3202e11 mm⁶, and an angle 100 × 10 has about 1900³/144 = 4.763e7.
        column.with("section.cw", 4.1e11)
                .hasNoWarning()
                .with("section.cw", 4.2e11)
                .warnsOf("own-property-differs");
        Specimen angle = Specimen.strut("{'shape':'angle','b':100,'t':10}");
        angle.with("section.cw", 5.9e7).hasNoWarning().with("section.cw", 6e7).warnsOf("own-property-differs");
        Specimen.strut("{'shape':'round-bar','d':50,'cw':1000}").isRefused("section.cw", "error.not-applicable");
        column.with("section.j", 3e6).warnsOf("own-property-differs");
        column.with("section.cw", 1e12).warnsOf("own-property-differs");
        column.with("section.shape", "tee").with("section.web", 250).isRefused("section.web", "error.not-applicable");
        Specimen.strut("{'shape':'round-tube','d':100,'t':5,'j':1000}").isRefused("section.j", "error.not-applicable");
        Specimen.strut("{'catalog':'CS 200 x 29','rolled':true}").isRefused("section.rolled", "error.not-applicable");
    }
}
