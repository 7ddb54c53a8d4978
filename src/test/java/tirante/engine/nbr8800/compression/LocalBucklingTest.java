package tirante.engine.nbr8800.compression;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

/** In A36, k = √(E/fy) = 28.284. The struts are so short that χ is 1 to seven digits. */
class LocalBucklingTest {
    private static final double K = Math.sqrt(800);

    private static Specimen stub(String section) {
        return Specimen.strut(section).with("length", 0.2);
    }

    private static Specimen flanged(String shape, double bf, double tw, double tf) {
        return stub("{'shape':'" + shape + "','d':300,'bf':" + bf + ",'tw':" + tw + ",'tf':" + tf + "}");
    }

    private static double effective(double b, double t, double limit, double c1, double c2) {
        double rho = c2 * limit * K / (b / t);
        return b * (1 - c1 * rho) * rho;
    }

    @Test
    void eachGroupHasItsLimitAndItsEffectiveWidth() {
        flanged("i", 200, 8, 12).has("Aef", 7008).says("note.fully-effective", "assumed.welded-i");
        flanged("i", 200, 4, 12).has("Aef", 4800 + 4 * effective(276, 4, 1.49, 0.18, 1.31));
        flanged("i", 200, 4, 12)
                .with("section.web", 250)
                .has("Aef", 4800 + 4 * (26 + effective(250, 4, 1.49, 0.18, 1.31)));
        Specimen wide = flanged("i", 400, 10, 8);
        wide.has("Aef", 2840 + 32 * effective(200, 8, 0.64 * Math.sqrt(4 / Math.sqrt(28.4)), 0.22, 1.49));
        wide.with("section.rolled", true)
                .has("Aef", 2840 + 32 * effective(200, 8, 0.56, 0.22, 1.49))
                .says("choice.web-without-fillets");
        flanged("channel", 200, 10, 8).has("Aef", 2840 + 16 * effective(200, 8, 0.56, 0.22, 1.49));
        flanged("tee", 200, 8, 12).has("Aef", 4704 - 8 * (300 - effective(300, 8, 0.75, 0.22, 1.49)));
        double area = 2 * 3 * 294 - 3 * (4 - Math.PI) * 9;
        stub("{'shape':'rect-tube','h':200,'b':100,'t':3}")
                .has("Aef", area - 6 * (188 - effective(188, 3, 1.40, 0.20, 1.38)));
    }

    @Test
    void theWebRestrainsAWeldedFlangeWithinBounds() {
        flanged("i", 400, 20, 8).shows("flange-restraint", 0.76);
        flanged("i", 400, 2, 8).shows("flange-restraint", 0.35);
    }

    @Test
    void justPastTheLimitTheWidthIsCapped() {
        // b/t = 15.86 against a limit of 15.84.
        flanged("i", 317.2, 10, 10)
                .with("section.rolled", true)
                .has("Aef", 6344 + 2800)
                .says("choice.width-capped");
    }

    @Test
    void aSlenderMemberBucklesBeforeItsParts() {
        Specimen web = flanged("i", 200, 4, 12).with("length", 9000);
        web.has("Aef", 5904).under("2008").has("Q", 1).says("choice.effective-at-stress");
    }

    @Test
    void qsHasAMiddleAndAnElasticRange() {
        Specimen angle = stub("{'shape':'angle','b':100,'t':5}").under("2008");
        angle.has("Q", 1.340 - 0.76 * 20 / K).with("section.t", 3).has("Q", 0.53 * 800 * 0.0009);
        angle.with("section.t", 8).has("Q", 1);
        angle.with("section.b", 70).with("section.b2", 100).has("Q", 1.340 - 0.76 * 20 / K);
        Specimen rolled = flanged("i", 400, 10, 10).with("section.rolled", true).under("2008");
        rolled.has("Q", 1.415 - 0.74 * 20 / K).with("section.tf", 5).has("Q", 0.69 * 800 / 1600);
        Specimen welded = flanged("i", 400, 20, 10).under("2008");
        welded.has("Q", 1.415 - 0.65 * 20 / (K * Math.sqrt(0.76)))
                .with("section.tf", 5)
                .has("Q", 0.90 * 800 * 0.76 / 1600);
        Specimen tee = flanged("tee", 200, 12, 12).under("2008");
        tee.has("Q", 1.908 - 1.22 * 25 / K).with("section.tw", 6).has("Q", 0.69 * 800 / 2500);
    }

    @Test
    void qaTakesTheEffectiveWidthsOfWebsAndWalls() {
        double web = 1.92 * 4 * K * (1 - 0.34 * K / 70);
        double qa = (8000 + 4 * web) / 9120;
        flanged("i", 400, 4, 10).with("section.rolled", true).under("2008").has("Q", (1.415 - 0.74 * 20 / K) * qa);
        double wall = 1.92 * 3 * K * (1 - 0.38 * K * 3 / 188);
        double area = 2 * 3 * 394 - 3 * (4 - Math.PI) * 9;
        stub("{'shape':'rect-tube','h':200,'b':200,'t':3}").under("2008").has("Q", (area - 12 * (188 - wall)) / area);
    }

    @Test
    void aRoundTubeHasItsOwnRuleAndItsOwnEnd() {
        Specimen tube = stub("{'shape':'round-tube','d':352,'t':4}").says("choice.tube-curve");
        tube.has("Aef", Math.PI * 348 * 4).with("section.d", 360).has("Aef", Math.PI * 356 * 4);
        double share = 0.038 * 800 / 200 + 2 / 3.0;
        tube.with("section.d", 800)
                .has("Aef", share * Math.PI * 796 * 4)
                .under("2008")
                .has("Q", share);
        tube.with("section.d", 1440).passes("compression");
        tube.with("section.d", 1441)
                .fails("compression")
                .reads("of 360.25 is over 0.45 E/fy = 360.00")
                .gives("governing", "squash-load");
    }

    @Test
    void solidSectionsHaveNone() {
        stub("{'shape':'plate','b':400,'t':4}").has("Aef", 1600).says("note.solid-section");
        stub("{'shape':'round-bar','d':20}").under("2008").has("Q", 1).says("mode.flexure");
    }
}
