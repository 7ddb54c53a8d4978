package tirante.engine.nbr8800.compression;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

/**
 * One channel 200 × 75 × 8 × 11 has A = 3074 mm², xG = 21.981 mm, Ix = 18,511,385 mm⁴, Iy = 1,638,820 mm⁴ and
 * ri = 23.089 mm. One angle 100 × 10 has A = 1900 mm², xG = 28.684 mm, I = 1,800,044 mm⁴ and ri = 19.658 mm.
 */
class BuiltUpTest {
    private final Specimen channels = Specimen.strut(
                    "{'shape':'channel','d':200,'bf':75,'tw':8,'tf':11,'count':2,'gap':10}")
            .with("length", 4500)
            .with("spacers", 3)
            .with("connectors", "welded");
    private final Specimen angles = Specimen.strut("{'shape':'angle','b':100,'t':10,'count':2,'gap':10}")
            .with("spacers", 2);

    @Test
    void twoChannelsBackToBack() {
        // Iy = 2 (1,638,820 + 3074 × 26.981²), so λy = 126.72. With a/ri = 48.72 and Ki = 0.75, Ney falls by 7.7 %.
        channels.shows("inertia-y", 7_753_377.3)
                .shows("buckling-y", 755_780.4)
                .shows("torsion-constant", 193_857.33)
                .shows("warping-constant", 2.02964514e10)
                .shows("buckling-z", 2_321_208.9)
                .has("Ne", 697.7529)
                .resists("compression", 555_740.2)
                .says("mode.flexure-y", "scope.connectors")
                .omits("choice.pair-twist");
        channels.under("2008").has("Ne", 755.7804);
        channels.with("spacers", 4).has("Ne", 755.7804).says("note.rigid-connectors");
    }

    @Test
    void twoChannelsToeToToe() {
        // The arm is 75 − 21.981 + 5 mm and Ki = 0.86, which leaves twist to govern.
        Specimen box = channels.with("section.toeToToe", true).says("note.toe-to-toe");
        box.shows("inertia-y", 23_972_737.3)
                .shows("buckling-y-reduced", 1_746_371.9)
                .has("Ne", 1703.9745)
                .resists("compression", 957_898.2)
                .says("mode.torsion", "choice.pair-twist");
        box.with("connection", "{'type':'welded','through':'flanges','longitudinal':[150,150]}")
                .isAccepted();
        box.with("connection", "{'type':'welded','through':'web','longitudinal':[150,150]}")
                .isRefused("connection.through", "error.toe-to-toe");
        angles.with("section.toeToToe", true).isRefused("section.toeToToe", "error.not-applicable");
    }

    @Test
    void snugConnectorsSlipAtAnySlenderness() {
        // λy = 65.747 and a/ri = 50.869, so Ney = 1735.22 kN falls to 1085.45. With Nez = 2716.54 kN and H = 0.84376:
        angles.shows("buckling-y-reduced", 1_085_452.5)
                .shows("buckling-yz", 995_490.1)
                .says("assumed.snug-connectors")
                .with("unbraced.x", 1500)
                .resists("compression", 579_246.2)
                .says("mode.flexure-y-torsion");
        channels.without("connectors").has("Ne", 658.4336);
        double share = 65.747473 * 65.747473 / (65.747473 * 65.747473 + 0.25 * 50.869038 * 50.869038);
        angles.with("connectors", "pretensioned").shows("buckling-y-reduced", 1_735_222.67 * share);
    }

    @Test
    void aComponentMayHaveAShareOfThePairsSlenderness() {
        // The pair has λ = 3000/30.780 = 97.467.
        angles.passes("component-slenderness")
                .holds("component-slenderness", 50.869038, 0.75 * 97.46675)
                .has("leastSpacers", 2);
        angles.under("2008")
                .fails("component-slenderness")
                .holds("component-slenderness", 50.869038, 0.5 * 97.46675)
                .has("leastSpacers", 3);
        angles.with("unbraced.y", 12_000)
                .with("spacers", 1)
                .fails("component-slenderness")
                .holds("component-slenderness", 1, 2)
                .has("leastSpacers", 2);
        angles.without("length")
                .with("unbraced", "{'x':3000,'y':3000}")
                .leavesUnchecked("component-slenderness", "length")
                .leavesUnchecked("compression", "length");
        angles.with("section.gap", 51).leavesUnchecked("component-slenderness").says("reason.battened");
        angles.with("section.gap", 51).with("spacers", 0).fails("component-slenderness");
    }

    @Test
    void underReversalItMeetsTheLimitOfTensionToo() {
        Specimen both = angles.with("demand", "{'force':100,'leastForce':-100}").passes("component-slenderness");
        both.with("slendernessLimit", "{'value':45,'reason':'x'}")
                .holds("component-slenderness", 50.869038, 45)
                .has("leastSpacers", 3);
        angles.with("slendernessLimit", "{'value':45,'reason':'x'}").passes("component-slenderness");
    }

    @Test
    void theEndBoltsMustBePretensionedUnder2024() {
        Specimen bolted =
                angles.with("connection", Specimen.boltedAngle().document().get("connection"));
        bolted.hasNoWarning().says("assumed.pretensioned-ends");
        bolted.with("connection.bolt.grade", "A307")
                .warnsOf("end-bolts-not-pretensioned")
                .under("2008")
                .hasNoWarning();
    }

    @Test
    void twoPlatesBuckleApart() {
        Specimen plates = Specimen.strut("{'shape':'plate','b':100,'t':12,'count':2,'gap':10}")
                .with("length", 600)
                .with("spacers", 2);
        plates.has("Ne", 2 * Math.PI * Math.PI * 200 * 14_400 / 360_000)
                .holds("compression-slenderness", 600 / Math.sqrt(12), 200)
                .lacks("checks.component-slenderness")
                .says("choice.separate-plates");
        plates.with("demand", "{'force':10,'leastForce':-10}")
                .passes("component-slenderness")
                .holds("compression-slenderness", 600 / Math.sqrt(12), 200);
    }
}
