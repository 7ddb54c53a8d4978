package tirante.engine.nbr8800.tension;

import org.junit.jupiter.api.Test;
import tirante.support.Specimen;

class SlendernessTest {
    private static final double PLATE_RADIUS = 10 / Math.sqrt(12);
    private final Specimen angle = Specimen.boltedAngle()
            .with("section", "{'shape':'angle','b':100,'t':10,'rx':30,'ry':30,'rmin':20,'centroid':28}");
    private final Specimen pair =
            angle.with("section.count", 2).with("section.gap", 24).with("length", 6000);

    @Test
    void aSingleAngleTakesItsLeastRadiusUpTo300() {
        angle.with("length", 6000)
                .holds("slenderness", 300, 300)
                .passes("slenderness")
                .lacks("checks.component-slenderness");
        angle.with("length", 6001).fails("slenderness");
        angle.with("section.ry", 25)
                .with("length", 6000)
                .with("unbraced", "{'x':2000,'y':3000}")
                .holds("slenderness", 3000 / 20.0, 300)
                .shows("length-x", 2000);
    }

    @Test
    void eachUnbracedLengthGoesWithItsOwnRadius() {
        Specimen plate = Specimen.boltedPlate().with("length", 20_000);
        plate.with("unbraced.y", 500)
                .holds("slenderness", 20_000 / (200 / Math.sqrt(12)), 300)
                .fails("slenderness");
        plate.with("unbraced", "{'x':4000,'y':500}")
                .holds("slenderness", 500 / PLATE_RADIUS, 300)
                .passes("slenderness");
    }

    @Test
    void aRoundBarHasOneRadius() {
        Specimen.of("{'shape':'round-bar','d':20}", "{'type':'threaded'}")
                .holds("slenderness", 800 / 5.0, 300)
                .shows("rmin", 5);
    }

    @Test
    void withNoLengthItIsNotChecked() {
        angle.without("length").leavesUnchecked("slenderness", "length");
        angle.without("length").with("unbraced.x", 900).leavesUnchecked("slenderness", "length");
        pair.without("length")
                .with("unbraced", "{'x':900,'y':900}")
                .passes("slenderness")
                .leavesUnchecked("component-slenderness", "length");
    }

    @Test
    void aPretensionedMemberHasNoLimit() {
        angle.with("length", 9000)
                .with("pretensioned", true)
                .lacks("checks.slenderness")
                .says("note.pretensioned")
                .gives("verdict", "pass");
    }

    @Test
    void anOwnLimitIsPrintedWithItsReason() {
        Specimen own = angle.with("slendernessLimit", "{'value':400,'reason':'Sag rods at midspan'}");
        own.with("length", 8000)
                .holds("slenderness", 400, 400)
                .passes("slenderness")
                .reads("Sag rods at midspan");
        own.with("length", 8001).fails("slenderness");
    }

    @Test
    void aPairTakesTheGapIntoItsRadiusAboutY() {
        // ry = √(30² + (28 + 24/2)²) = 50
        pair.with("unbraced.x", 3000).holds("slenderness", 6000 / 50.0, 300);
        pair.holds("slenderness", 6000 / 30.0, 300);
        pair.without("section.gap")
                .with("connection.gusset.t", 24)
                .shows("ry", 50)
                .shows("gap", 24);
    }

    @Test
    void eachComponentIsHeldBetweenSpacers() {
        pair.holds("component-slenderness", 300, 300)
                .passes("component-slenderness")
                .has("leastSpacers", 0);
        pair.with("length", 6001).fails("component-slenderness").has("leastSpacers", 1);
        Specimen longer = pair.with("length", 18_000).has("leastSpacers", 2);
        longer.with("spacers", 1).holds("component-slenderness", 450, 300).fails("component-slenderness");
        longer.with("spacers", 2).passes("component-slenderness").omits("note.spacers-unused");
    }

    @Test
    void spacersOnASingleSectionAreSaidNotToCount() {
        angle.with("spacers", 1).says("note.spacers-unused");
        angle.with("spacers", 0).omits("note.spacers-unused");
    }
}
