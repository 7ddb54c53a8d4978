package tirante.engine.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.text.Language;

class SectionOutlineTest {
    private static Profile flanged(Shape.Kind kind) {
        return Profile.computed(null, new Shape.Flanged(kind, 300, 200, 8, 12));
    }

    /** The shoelace formula. */
    private static double enclosed(SectionOutline outline) {
        List<SectionOutline.Point> corners = outline.corners();
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            SectionOutline.Point from = corners.get(i);
            SectionOutline.Point to = corners.get((i + 1) % corners.size());
            twice += from.x() * to.y() - to.x() * from.y();
        }
        return Math.abs(twice) / 2;
    }

    @Test
    void aPolygonEnclosesTheAreaOfItsPlates() {
        assertThat(enclosed(flanged(Shape.Kind.I).outline())).isEqualTo(7008);
        assertThat(enclosed(flanged(Shape.Kind.CHANNEL).outline())).isEqualTo(7008);
        assertThat(enclosed(flanged(Shape.Kind.TEE).outline())).isEqualTo(4704);
        assertThat(enclosed(Profile.computed(null, new Shape.Angle(100, 75, 8)).outline()))
                .isEqualTo(1336);
        assertThat(enclosed(Profile.computed(null, new Shape.Plate(100, 8)).outline()))
                .isEqualTo(800);
    }

    @Test
    void theCentroidLiesOnEachAxisOfSymmetry() {
        assertThat(flanged(Shape.Kind.I).geometry().outline(40).centroid())
                .isEqualTo(new SectionOutline.Point(100, 150));
        assertThat(flanged(Shape.Kind.CHANNEL).geometry().outline(40).centroid())
                .isEqualTo(new SectionOutline.Point(40, 150));
        assertThat(flanged(Shape.Kind.TEE).geometry().outline(40).centroid())
                .isEqualTo(new SectionOutline.Point(100, 40));
        assertThat(Profile.computed(null, new Shape.Plate(100, 8)).outline().centroid())
                .isEqualTo(new SectionOutline.Point(4, 50));
        assertThat(Profile.computed(null, new Shape.Angle(100, 75, 8))
                        .outline()
                        .centroid()
                        .y())
                .isCloseTo(100 - 31.545, within(1e-3));
        SectionOutline box =
                Profile.computed(null, new Shape.RectTube(80, 120, 5)).outline();
        assertThat(box.centroid()).isEqualTo(new SectionOutline.Point(60, 40));
        assertThat(box.isRound()).isFalse();
        assertThat(Profile.computed(null, new Shape.RoundBar(20)).outline().isRound())
                .isTrue();
        assertThat(Profile.computed(null, new Shape.RoundTube(80, 5)).outline().isRound())
                .isTrue();
    }

    @Test
    void aProfileHasItsNameAndMassAloneAndInAPair() {
        Profile plate = Profile.computed(null, new Shape.Plate(100, 12.5));
        assertThat(plate.name(Language.PORTUGUESE)).isEqualTo("CH 100 x 12,5");
        assertThat(plate.mass()).isCloseTo(9.8125, within(1e-9));
        Section.Overrides own = new Section.Overrides(1000.0, null, null, null, null, null, null, null, false);
        assertThat(plate.arranged(own, 2, 8).mass()).isCloseTo(15.7, within(1e-9));
        assertThat(Profile.computed("PL 4", plate.shape()).arranged(own, 2, 8).name(Language.ENGLISH))
                .isEqualTo("2PL 4");
    }
}
