package tirante.engine.nbr8800.gusset;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tirante.engine.joint.ShearBlock;
import tirante.support.Specimen;

class BlockShearTest {
    private final Specimen plate = Specimen.boltedPlate();
    private final Specimen angle = Specimen.boltedAngle();

    /** In A36, from the gross and net lengths in shear and the net width in tension. */
    private static double block(double t, double gross, double net, double tension) {
        return t * (Math.min(0.6 * 250 * gross, 0.6 * 400 * net) + 400 * tension) / 1.35;
    }

    private static void assertWeakest(Specimen member, ShearBlock.Kind kind, double newtons) {
        member.resists("block-shear", newtons);
        assertThat(member.calculation().joint().blocks())
                .extracting(ShearBlock::kind)
                .containsExactly(kind);
    }

    @Test
    void aPlateTriesEveryBlockThatFreesAllItsBolts() {
        // Each line shears 180 mm gross, and 180 − 2.5 × 24 = 120 mm net.
        Specimen wide = plate.with("section.b", 300).with("connection.grid.edge", 100);
        assertWeakest(wide, ShearBlock.Kind.BETWEEN_LINES, block(10, 360, 240, 100 - 24));
        // Two strips: 10 × (150 × 360 + 400 × 176)/1.35
        wide.reads("two strips, out to the edges: 921.48 kN")
                .omits("choice.blocks-free-all", "choice.short-line", "choice.block-sum");
        assertWeakest(wide.with("connection.grid.edge", 30), ShearBlock.Kind.TO_EDGE, block(10, 180, 120, 130 - 36));
        assertWeakest(wide.with("connection.grid.edge", 170), ShearBlock.Kind.TO_EDGE, block(10, 180, 120, 130 - 36));
        assertWeakest(
                plate.with("connection.grid.gauge", 135).with("connection.grid.edge", 30),
                ShearBlock.Kind.TWO_STRIPS,
                block(10, 360, 240, 30 + 35 - 24));
    }

    @Test
    void twoStripsSplitAtTheWidestGap() {
        Specimen three =
                plate.with("section.b", 300).holes("[[40,30],[40,90],[40,270]]").says("choice.blocks-free-all");
        assertWeakest(three, ShearBlock.Kind.TWO_STRIPS, block(10, 80, 56, (90 - 36) + (30 - 12)));
    }

    @Test
    void anAngleTearsToItsToe() {
        // 297.78 kN
        assertWeakest(angle.omits("note.other-blocks"), ShearBlock.Kind.TO_EDGE, (0.6 * 250 * 1800 + 400 * 330) / 1.35);
        angle.with("demand.force", 297.7).passes("block-shear");
        angle.with("demand.force", 297.8).fails("block-shear");
        angle.with("connection.grid.pitch", 55).resists("block-shear", (0.6 * 400 * 900 + 400 * 330) / 1.35);
        angle.with("connection.cts", 0.5).resists("block-shear", (0.6 * 250 * 1800 + 0.5 * 400 * 330) / 1.35);
        angle.with("section.count", 2).resists("block-shear", 2 * block(10, 180, 120, 33));
        angle.with("connection.hole.kind", "short-slot-along")
                .resists("block-shear", block(10, 180, 180 - 2.5 * 28, 33));
    }

    @Test
    void aStaggeredFaceRunsThroughTheInnermostHoles() {
        Specimen staggered = angle.with("section.b", 150).holes("[[40,40],[110,40],[75,100],[145,100]]");
        assertWeakest(
                staggered.omits("choice.short-line"),
                ShearBlock.Kind.TO_EDGE,
                block(10, 145, 145 - 36, 100 - 36 + 35 * 35 / 240.0));
    }

    @Test
    void aLineThatEndsShortDoesNotStrengthenTheBlock() {
        Specimen leg = angle.with("section.b", 150);
        // The diagonal would add 210²/240 = 184 mm to the face. The face passes the toe's line instead.
        leg.holes("[[40,40],[40,100],[110,100],[180,100],[250,100]]")
                .resists("block-shear", block(10, 250, 250 - 84, 100 - 12))
                .says("choice.short-line");
        // The shear plane runs on along the heel's line, through one hole.
        leg.holes("[[40,100],[40,40],[110,40],[180,40],[250,40]]")
                .resists("block-shear", block(10, 250, 250 - 24, 100 - 24))
                .says("choice.short-line");
        // Nor does a hole that is a millimetre out of line.
        angle.holes("[[40,46],[110,45],[180,45]]").resists("block-shear", block(10, 180, 180 - 72, 46 - 24));
    }

    @Test
    void aWebTearsOnlyBetweenItsLines() {
        Specimen web = Specimen.boltedShape("i", "web").without("connection.grid.edge");
        assertWeakest(web, ShearBlock.Kind.BETWEEN_LINES, block(8, 360, 240, 76));
        web.with("connection.grid.lines", 1)
                .without("connection.grid.end")
                .lacks("checks.block-shear")
                .says("note.no-block");
    }

    @Test
    void aStemAndAChannelsFlangesTearAsLegs() {
        Specimen.boltedShape("tee", "web")
                .with("connection.grid.lines", 1)
                .with("connection.grid.edge", 240)
                .resists("block-shear", block(8, 180, 120, 60 - 12));
        Specimen.boltedShape("channel", "flanges")
                .with("connection.grid.lines", 1)
                .resists("block-shear", 2 * block(12, 180, 120, 50 - 12));
    }

    @Test
    void aFlangeLosesItsTipsOrTearsOffTheWeb() {
        Specimen flanges = Specimen.boltedShape("i", "flanges")
                .with("connection.grid.gauge", 135)
                .with("connection.grid.edge", 30);
        assertWeakest(flanges, ShearBlock.Kind.TWO_STRIPS, 2 * block(12, 360, 240, 30 + 35 - 24));
        Specimen close = Specimen.boltedShape("tee", "flanges")
                .with("connection.grid.gauge", 60)
                .with("connection.grid.edge", 70);
        assertWeakest(close, ShearBlock.Kind.WHOLE_FLANGE, (150 * 180 * 8 + 400 * (200 - 48) * 12) / 1.35);
        // Both lines beside the web shear, and the outer line is in the tension face.
        flanges.holes("[[40,20],[40,80],[40,170]]")
                .resists("block-shear", 2 * block(12, 80, 56, (80 - 36) + (30 - 12)));
        assertWeakest(
                close.with("connection.grid.stagger", 30),
                ShearBlock.Kind.WHOLE_FLANGE,
                (150 * 180 * 8 + 400 * (152 + 900 / 240.0) * 12) / 1.35);
        assertWeakest(
                close.with("connection.grid.stagger", -10),
                ShearBlock.Kind.WHOLE_FLANGE,
                (150 * 170 * 8 + 400 * (152 + 100 / 240.0) * 12) / 1.35);
        assertWeakest(
                close.holes("[[40,70],[110,70],[180,70],[40,130]]"),
                ShearBlock.Kind.WHOLE_FLANGE,
                (150 * 40 * 8 + 400 * 176 * 12) / 1.35);
    }

    @Test
    void theBlocksOfFlangesAndWebAreAdded() {
        Specimen all = Specimen.boltedShape("i", "all")
                .with("connection.webGrid", "{'lines':2,'perLine':3,'pitch':70,'gauge':100,'end':40}");
        double flanges = 2 * (150 * 180 * 8 + 400 * (200 - 48) * 12) / 1.35;
        all.resists("block-shear", flanges + block(8, 360, 240, 76))
                .shows("block-2", block(8, 360, 240, 76))
                .says("choice.block-sum");
        all.with("connection.webGrid.lines", 1).resists("block-shear", flanges);
    }

    @Test
    void bothLegsTearAsTheUnfoldedSection() {
        angle.with("connection.through", "both-legs")
                .with("connection.grid", "{'lines':2,'perLine':3,'pitch':70,'gauge':110,'end':40,'edge':45}")
                .resists("block-shear", block(10, 180, 120, 190 - 45 - 36));
    }

    @Test
    void itNeedsTheEndAndTheEdge() {
        angle.without("connection.grid.edge").leavesUnchecked("block-shear", "connection.grid.edge");
        angle.without("connection.grid.end").leavesUnchecked("block-shear", "connection.grid.end");
    }
}
