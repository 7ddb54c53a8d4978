package tirante.engine.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;

class SectionPropertiesTest {
    private static void assertProperties(
            Shape shape, double area, double centroid, double ix, double iy, double least) {
        SectionProperties actual = Geometry.of(shape).properties();
        assertThat(new double[] {actual.area(), actual.centroid(), actual.rx(), actual.ry(), actual.rmin()})
                .containsExactly(
                        new double[] {
                            area, centroid, Math.sqrt(ix / area), Math.sqrt(iy / area), Math.sqrt(least / area)
                        },
                        within(1e-6));
    }

    private static double cube(double size) {
        return size * size * size;
    }

    private static Shape flanged(Shape.Kind kind) {
        return new Shape.Flanged(kind, 300, 200, 8, 12);
    }

    @Test
    void aPlateAndTheRoundShapes() {
        assertProperties(new Shape.Plate(100, 10), 1000, 5, 1e7 / 12, 1e5 / 12, 1e5 / 12);
        double bar = Math.PI * 160_000 / 64;
        assertProperties(new Shape.RoundBar(20), Math.PI * 100, 10, bar, bar, bar);
        double ring = Math.PI * (1e8 - 90 * cube(90)) / 64;
        assertProperties(new Shape.RoundTube(100, 5), Math.PI * 475, 50, ring, ring, ring);
    }

    @Test
    void anUnequalAngleHasASkewWeakAxis() {
        // The connected leg is 1500 mm² at (5, 75), and the rest 900 mm² at (55, 5).
        double ix = 10 * cube(150) / 3 + 90 * cube(10) / 3 - 2400 * 48.75 * 48.75;
        double iy = 10 * cube(100) / 3 + 140 * cube(10) / 3 - 2400 * 23.75 * 23.75;
        double ixy = 1500 * 5 * 75 + 900 * 55 * 5 - 2400 * 23.75 * 48.75;
        Shape.Angle angle = new Shape.Angle(150, 100, 10);
        assertProperties(angle, 2400, 23.75, ix, iy, (ix + iy) / 2 - Math.hypot((ix - iy) / 2, ixy));
        assertThat(new AngleGeometry(angle).heelToCentroid(Double.NaN)).isCloseTo(48.75, within(1e-9));
    }

    @Test
    void theFlangedShapes() {
        double ix = (200 * cube(300) - 192 * cube(276)) / 12;
        double iy = (24 * cube(200) + 276 * cube(8)) / 12;
        assertProperties(flanged(Shape.Kind.I), 7008, 150, ix, iy, iy);
        double x = (4800 * 100 + 2208 * 4) / 7008.0;
        double channel = (24 * cube(200) + 276 * cube(8)) / 3 - 7008 * x * x;
        assertProperties(flanged(Shape.Kind.CHANNEL), 7008, x, ix, channel, channel);
        double y = (2400 * 6 + 2304 * 156) / 4704.0;
        double tee = (12 * cube(200) + 288 * cube(8)) / 12;
        assertProperties(
                flanged(Shape.Kind.TEE), 4704, y, (192 * cube(12) + 8 * cube(300)) / 3 - 4704 * y * y, tee, tee);
    }

    @Test
    void aRectangularTubeAgreesWithASumOfStrips() {
        double area = 0;
        double ix = 0;
        double step = 0.001;
        for (double y = step / 2; y < 75; y += step) {
            double strip = 2 * step * (roundedWidth(y, 100, 150, 16) - roundedWidth(y, 84, 134, 8));
            area += strip;
            ix += strip * y * y;
        }
        SectionProperties tube = Geometry.of(new Shape.RectTube(150, 100, 8)).properties();

        assertThat(tube.area())
                .isCloseTo(2 * 8 * (250 - 16) - 3 * (4 - Math.PI) * 64, within(1e-6))
                .isCloseTo(area, within(0.01));
        assertThat(tube.rx()).isCloseTo(Math.sqrt(ix / area), within(1e-3));
        assertThat(tube.rmin())
                .isCloseTo(
                        Geometry.of(new Shape.RectTube(100, 150, 8))
                                .properties()
                                .rx(),
                        within(1e-9));
    }

    private static double roundedWidth(double y, double width, double depth, double radius) {
        double intoCorner = Math.max(0, y - (depth / 2 - radius));
        return y > depth / 2 ? 0 : width - 2 * radius + 2 * Math.sqrt(radius * radius - intoCorner * intoCorner);
    }

    @Test
    void theLeastRadiusFollowsOwnRadiiAndNeverExceedsThem() {
        SectionProperties shape = Geometry.of(flanged(Shape.Kind.I)).properties();
        assertThat(shape.with(new Section.Overrides(null, null, null, 55.0, null, null, null, null, false))
                        .rmin())
                .isEqualTo(55);
        assertThat(shape.with(new Section.Overrides(null, null, null, 40.0, 45.0, null, null, null, false))
                        .rmin())
                .isEqualTo(40);
        SectionProperties angle = Geometry.of(new Shape.Angle(100, 100, 10)).properties();
        assertThat(angle.with(new Section.Overrides(null, null, 35.0, 35.0, null, null, null, null, false))
                        .rmin())
                .isEqualTo(angle.rmin());
    }
}
