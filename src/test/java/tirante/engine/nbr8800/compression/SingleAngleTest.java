package tirante.engine.nbr8800.compression;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

/**
 * An angle 100 × 75 × 8 has A = 1336 mm², and 1,348,673 and 656,123 mm⁴ about the axes parallel to its short and long
 * legs. With Ixy = −553,653 mm⁴, Iu = 1,655,420 and Iv = 349,376 mm⁴, and u lies at 28.988° from x.
 */
class SingleAngleTest {
    private static final String WELDS =
            "{'type':'welded','through':'leg','longitudinal':[150,150],'leg':5,'electrode':'E70'}";

    private final Specimen unequal =
            Specimen.strut("{'shape':'angle','b':100,'b2':75,'t':8}").with("length", 1000);
    private final Specimen equal = Specimen.strut("{'shape':'angle','b':100,'t':10}")
            .with("connection", WELDS)
            .with("length", 2000);

    @Test
    void withNoAxisOfSymmetryNeIsTheLeastRootOfTheCubic() {
        // Neu = 3267.67, Nev = 689.64 and Nez = 882.90 kN, with r0² = 2485.67 mm². Newton's method gives the root.
        unequal.shows("inertia-u", 1_655_419.6)
                .shows("shear-centre-u", 26.509183)
                .shows("shear-centre-v", 16.802816)
                .shows("buckling-z", 882_903.04)
                .has("Ne", 563.56294)
                .resists("compression", 236_932.11)
                .says("mode.flexure-uv-torsion")
                .lacks("checks.angle-conditions");
        unequal.with("section.b", 75).with("section.b2", 100).has("Ne", 563.56294);
        unequal.with("length", 400)
                .with("unbraced.y", 1000)
                .has("Ne", 563.56294)
                .says("choice.angle-length");
    }

    @Test
    void aSpaceTrussHoldsTheEndsMoreFirmly() {
        // r1 = 30.7797 mm, so 2000 mm is short and 3000 mm is long, in both kinds of truss.
        equal.has("Leq", 72 * 30.779726 + 1500)
                .says("assumed.plane-truss", "mode.one-leg")
                .hasNoWarning();
        equal.with("length", 3000).has("Leq", 32 * 30.779726 + 3750);
        Specimen space = equal.with("truss", "space").omits("assumed.plane-truss");
        space.has("Leq", 60 * 30.779726 + 1600).has("Ne", 299.07824).resists("compression", 222_128.81);
        space.with("length", 3000).has("Leq", 45 * 30.779726 + 3000).resists("compression", 147_320.50);
        // L/r1 = 77.97 lies between the two limits of 75 and 80.
        equal.with("length", 2400).has("Leq", 72 * 30.779726 + 1800);
        space.with("length", 2400).has("Leq", 45 * 30.779726 + 2400);
    }

    @Test
    void anAngleHeldByItsShortLegIsLonger() {
        // r1 = 31.7724 and rmin = 16.1712 mm, and (100/75)² − 1 = 7/9.
        Specimen shortLeg =
                equal.with("section", "{'shape':'angle','b':75,'b2':100,'t':8}").with("length", 1000);
        shortLeg.has("Leq", (72 + 4 * 7 / 9.0) * 31.772402 + 750).resists("compression", 181_136.50);
        shortLeg.with("length", 2500)
                .has("Leq", 0.95 * 2500 * 31.772402 / 16.171232)
                .resists("compression", 97_476.985);
        shortLeg.with("truss", "space").has("Leq", (60 + 6 * 7 / 9.0) * 31.772402 + 800);
        shortLeg.with("truss", "space").with("length", 3000).has("Leq", 0.82 * 3000 * 31.772402 / 16.171232);
        unequal.with("connection", WELDS).has("Leq", 72 * Math.sqrt(656_122.64 / 1336) + 750);
    }

    @Test
    void itsLengthIsTheGreatestThatWasGiven() {
        equal.with("unbraced", "{'x':1000,'y':1000}")
                .has("Leq", 72 * 30.779726 + 1500)
                .holds("compression-slenderness", 2000 / 19.658323, 200);
        equal.with("unbraced.x", 3000).has("Leq", 32 * 30.779726 + 3750);
        equal.without("length").leavesUnchecked("angle-conditions", "length").leavesUnchecked("compression", "length");
    }

    @Test
    void outsideItsConditionsTheRuleGivesNothing() {
        Specimen bolted = Specimen.boltedAngle().with("demand.force", -10);
        bolted.with("connection.grid.perLine", 2).passes("angle-conditions");
        bolted.with("connection.grid.perLine", 1)
                .fails("angle-conditions")
                .reads("at least two bolts")
                .leavesUnchecked("compression")
                .lacks("values.Ne");
        equal.with("section.b2", 58.9).passes("angle-conditions");
        equal.with("section.b2", 58.8).fails("angle-conditions").reads("the ratio of the legs is 1.701");
        // Leq/r1 reaches 200 at L/r1 = 134.4, and no own limit lifts it.
        Specimen slender =
                equal.with("demand.force", -10).with("compressionSlendernessLimit", "{'value':300,'reason':'x'}");
        slender.with("length", 4136).passes("angle-conditions").passes("compression");
        slender.with("length", 4137)
                .fails("angle-conditions")
                .warns("compression")
                .has("Leq", 32 * 30.779726 + 1.25 * 4137);
    }

    @Test
    void aSlenderLegIsCheckedForTwistUnder2024() {
        // 0.71 √(E/fy) = 20.08.
        Specimen thin = equal.with("length", 500).with("section.t", 4);
        double concentric =
                thin.with("connection", "{'type':'butt'}").at("values.Ne").doubleValue();
        thin.has("Ne", concentric).says("note.slender-leg", "mode.flexure-u-torsion");
        thin.with("length", 2000).with("section.t", 4.9).says("note.slender-leg", "mode.one-leg");
        thin.under("2008").says("mode.one-leg").omits("note.slender-leg");
        thin.with("section.t", 5).omits("note.slender-leg");
    }

    @Test
    void bothLegsOrNoKnownEndAreConcentric() {
        double minor = Math.PI * Math.PI * 200 * 1900 * 19.658323 * 19.658323 / 4e6;
        equal.with("connection.through", "both-legs")
                .has("Ne", minor)
                .lacks("values.Leq")
                .says("mode.flexure-v");
        equal.without("connection")
                .has("Ne", minor)
                .leavesUnchecked("angle-conditions", "connection")
                .says("assumed.concentric-angle");
    }
}
