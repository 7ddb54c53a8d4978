package tirante.engine.nbr8800.tension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.connection.Hole;
import tirante.support.Specimen;

class NetAreaTest {
    private final Specimen plate = Specimen.boltedPlate();

    @Test
    void grossYieldAndNetRupture() {
        plate.resists("gross-yield", 2000 * 250 / 1.10)
                .has("An", 2000 - 2 * 24 * 10)
                .has("Ct", 1)
                .resists("net-rupture", 1520 * 400 / 1.35);
        // 454.545 and 450.370 kN
        plate.with("demand.force", 450.3).passes("net-rupture");
        plate.with("demand.force", 450.4).fails("net-rupture").passes("gross-yield");
        plate.with("demand.force", 454.6).fails("gross-yield");
        plate.with("section.count", 2).has("Ag", 4000).has("An", 3040);
    }

    @Test
    void aHoleTakesItsSizeAcrossTheForceAndPunchingDamage() {
        plate.has("holeDeduction", 24).shows("hole", 22).reads("standard, punched");
        plate.under("2008").has("holeDeduction", 23.5);
        plate.with("connection.hole.drilled", true).has("holeDeduction", 22).reads("standard, drilled");
        plate.with("connection.hole.diameter", 21).has("holeDeduction", 23);
        plate.with("connection.hole.kind", "oversize").has("holeDeduction", 26);
        plate.with("connection.hole.kind", "short-slot-across").has("holeDeduction", 28);
        plate.with("connection.hole.kind", "long-slot-along")
                .has("holeDeduction", 24)
                .shows("hole-deduction-along", 52);
    }

    @Test
    void aDiagonalGovernsUntilItGivesBackAWholeHole() {
        plate.with("connection.grid.stagger", 35)
                .has("An", 2000 - (48 - 35 * 35 / 400.0) * 10)
                .has("straightAn", 1760);
        // s²/(4g) = 24 at s = 97.98
        plate.holes("[[40,50],[137,150]]").has("An", 2000 - (48 - 97 * 97 / 400.0) * 10);
        plate.holes("[[40,50],[139,150]]").has("An", 1760);
    }

    @Test
    void theGoverningPathComesFirstWithItsRivals() {
        // All three: 72 − 30²/200 − 50²/320 = 59.69. The outer two: 48 − 20²/520. The first two: 48 − 4.5.
        // The last two: 48 − 7.81. Straight: 24.
        List<RupturePath> paths = plate.holes("[[70,30],[40,80],[90,160]]")
                .shows("path-area-1", 1403.125)
                .calculation()
                .joint()
                .paths();
        assertThat(paths)
                .extracting(RupturePath::number, path -> path.holes().size(), path -> Math.round(path.netArea()))
                .containsExactly(
                        tuple(1, 3, 1403L),
                        tuple(2, 2, 1528L),
                        tuple(3, 2, 1565L),
                        tuple(4, 2, 1598L),
                        tuple(5, 1, 1760L));
    }

    @Test
    void aPlainGridHasOnePathAtItsInnermostRow() {
        assertThat(plate.with("connection.grid.pitch", 110)
                        .calculation()
                        .joint()
                        .paths())
                .extracting(RupturePath::holes)
                .containsExactly(List.of(new Hole(260, 50), new Hole(260, 150)));
    }

    @Test
    void aPathBehindSomeBoltsTakesLessForceWhenAsked() {
        // A row of three with one bolt ahead of it. Through that bolt: 72 − 2 × 100²/240 < 24.
        Specimen diamond = plate.holes("[[40,40],[40,100],[40,160],[140,100]]");
        diamond.has("An", 1280).omits("choice.leading-paths");
        diamond.with("connection.paths", "leading")
                .has("An", 1280 / (1 - 1 / 4.0))
                .says("choice.leading-paths");
        diamond.with("connection.paths", "leading").with("section.count", 2).has("An", 2 * 1280 / 0.75);
        // With two bolts ahead the row counts 1280/0.6, and the leading hole governs.
        plate.holes("[[40,40],[40,100],[40,160],[140,100],[240,100]]")
                .with("connection.paths", "leading")
                .has("An", 1760);
    }

    @Test
    void holesThatLeaveNoAreaFailWithoutANumber() {
        Specimen sieve =
                plate.with("section", "{'shape':'plate','b':48,'t':10}").holes("[[40,12],[40,36]]");
        sieve.fails("net-rupture").lacks("checks.net-rupture.resistance").says("reason.no-resistance");
        sieve.with("connection.paths", "leading").fails("net-rupture").omits("choice.leading-paths");
        sieve.with("connection.ct", "{'case':'eccentric','lc':50}")
                .fails("net-rupture")
                .lacks("values.economicLength");
    }

    @Test
    void anAngleIsUnfoldedAcrossItsHeel() {
        // g1 = 55 and g2 = 60 from the heel: the gauge is 55 + 60 − 10.
        Specimen.boltedAngle()
                .with("connection.through", "both-legs")
                .holes("[[40,45],[75,150]]")
                .has("An", 1900 - (48 - 35 * 35 / (4 * 105.0)) * 10)
                .has("Ct", 1)
                .says("note.unfolded");
        plate.omits("note.unfolded");
    }

    @Test
    void theLossesOfFlangesAndWebAreAdded() {
        Specimen all = Specimen.boltedShape("i", "all")
                .with(
                        "connection.webGrid",
                        "{'lines':2,'perLine':2,'pitch':80,'gauge':100,'stagger':40,'end':40,'edge':100}");
        double web = (48 - 40 * 40 / 400.0) * 8;
        all.has("An", 7008 - 4 * 24 * 12 - web)
                .has("Ct", 1)
                .shows("path-loss-1", 1152)
                .says("choice.element-losses")
                .omits("note.leading-unused");
        all.with("connection.paths", "leading").has("An", 7008 - 1152 - web).says("note.leading-unused");
        assertThat(all.calculation().joint().paths().get(0))
                .extracting(RupturePath::number, RupturePath::netArea)
                .containsExactly(1, 7008.0 - 1152);
    }

    @Test
    void aSpliceCountsNoMoreThan85Percent() {
        Specimen splice = plate.with("connection.splice", true).has("An", 1520);
        splice.holes("[[40,100],[110,100]]").has("An", 0.85 * 2000);
    }

    @Test
    void aSlottedTubeLosesTwoSlots() {
        double ag = Math.PI * 95 * 5;
        Specimen tube = Specimen.welded("{'shape':'round-tube','d':100,'t':5}", "slot");
        tube.with("connection.gusset.t", 10).has("An", ag - 2 * 5 * 12).says("choice.slot-width");
        tube.with("connection.gusset.t", 10)
                .with("connection.slotWidth", 15)
                .has("An", ag - 150)
                .omits("choice.slot-width");
        tube.with("connection.gusset.t", 10).with("connection.slotWidth", 0).has("An", ag);
        tube.under("2008").leavesUnchecked("net-rupture", "connection.gusset.t");
        tube.with("connection.slotWidth", 12).leavesUnchecked("net-rupture", "connection.gusset.t");
    }

    @Test
    void openingsTakeTheirRealWidthWithNoShearLag() {
        plate.lacks("checks.opening-rupture");
        Specimen opened = plate.with("openings", "[{'x':500,'y':60,'width':50},{'x':540,'y':140,'width':30}]");
        double net = 2000 - (80 - 40 * 40 / 320.0) * 10;
        opened.resists("opening-rupture", net * 400 / 1.35)
                .says("note.openings")
                .omits("choice.element-losses");
        opened.with("demand.force", 370.3).passes("opening-rupture");
        opened.with("demand.force", 370.4).fails("opening-rupture");
        assertThat(opened.calculation().openingPaths())
                .extracting(RupturePath::number, RupturePath::netArea)
                .containsExactly(tuple(1, net));
        Specimen.of(Specimen.flanged("i"), "{'type':'butt'}")
                .with("openings", "[{'x':300,'y':150,'width':100},{'x':300,'y':40,'width':20,'inFlanges':true}]")
                .resists("opening-rupture", (7008 - 100 * 8 - 2 * 20 * 12) * 400 / 1.35)
                .shows("opening-loss-2", 480)
                .says("choice.element-losses");
    }

    @Test
    void aThreadKeepsThreeQuartersOfTheArea() {
        Specimen.of("{'shape':'round-bar','d':12}", "{'type':'threaded'}")
                .resists("net-rupture", 0.75 * Math.PI * 36 * 400 / 1.35)
                .lacks("checks.threaded-tube")
                .lacks("checks.minimum-force");
        Specimen.of("{'shape':'round-tube','d':100,'t':5}", "{'type':'threaded'}")
                .resists("net-rupture", 0.75 * Math.PI * 475 * 400 / 1.35)
                .warns("threaded-tube");
    }
}
