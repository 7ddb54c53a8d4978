package tirante.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.section.TabledProperties;

class CatalogTablesTest {
    private static Profile section(String name) {
        return Catalog.resolve(Section.named(name), null);
    }

    @Test
    void everyDesignationResolvesToItsOwnRow() {
        for (SectionSeries series : SectionSeries.values()) {
            assertThat(Catalog.series(series)).isNotEmpty();
            for (Profile row : Catalog.series(series)) {
                assertThat(Catalog.component(row.designation())).isSameAs(row);
                assertThat(row.kind()).isEqualTo(series.kind());
                assertThat(Catalog.seriesOf(row)).contains(series);
            }
        }
    }

    @Test
    void aWideFlangeHasItsTorsionConstantsAndClearWeb() {
        Profile w = section("W 150 x 13");

        assertThat(w.tabled()).isEqualTo(new TabledProperties(true, 635e4, 82e4, 1.72e4, 4181e6, 118.0, null));
        assertThat(w.weldedI()).isFalse();
    }

    @Test
    void anOwnRadiusDropsTheTabledInertias() {
        Profile w = section("W 150 x 13")
                .arranged(new Section.Overrides(null, null, null, 21.0, null, null, null, null, false), 1, 0);

        assertThat(w.tabled()).isEqualTo(new TabledProperties(true, null, null, 1.72e4, 4181e6, 118.0, null));
    }

    @Test
    void anIIsWeldedUnlessItsTableIsOfRolledShapes() {
        assertThat(section("CS 150 x 25").weldedI()).isTrue();
        assertThat(section("I 4 x 11.46").weldedI()).isFalse();
        assertThat(Profile.computed(null, new Shape.Flanged(Shape.Kind.I, 200, 100, 5, 8))
                        .weldedI())
                .isTrue();
    }

    @Test
    void theMisprintedInertiaOfThinFlangesGivesWayToThatOfThePlates() {
        // (100 × 150³ − 95.25 × 137.4³)/12 is 753.6 cm⁴, where the table prints 771.
        Profile thin = section("VS 150 x 15");

        assertThat(thin.tabled().ix()).isCloseTo(753.6e4, within(0.1e4));
        assertThat(thin.properties().rx()).isCloseTo(62.77, within(0.01));
        assertThat(section("VS 150 x 18").tabled().ix()).isEqualTo(903e4);
    }

    @Test
    void theFirstLegOfAnUnequalAngleIsTheConnectedOne() {
        Profile byLong = section("L 3 1/2 x 2 1/2 x 1/4");
        Profile byShort = section("L 2 1/2 x 3 1/2 x 1/4");

        assertThat(byLong.shape()).isEqualTo(new Shape.Angle(88.9, 63.5, 6.35));
        assertThat(byLong.properties()).isEqualTo(new SectionProperties(935, 15.4, 28.4, 18.6, 13.7));
        assertThat(byLong.tabled()).isEqualTo(new TabledProperties(true, 75.3e4, 32.3 * 1e4, null, null, null, 27.9));
        assertThat(byShort.shape()).isEqualTo(new Shape.Angle(63.5, 88.9, 6.35));
        assertThat(byShort.properties()).isEqualTo(new SectionProperties(935, 27.9, 18.6, 28.4, 13.7));
        assertThat(byShort.tabled()).isEqualTo(new TabledProperties(true, 32.3 * 1e4, 75.3e4, null, null, null, 15.4));
        assertThat(byShort.designation()).isEqualTo("L 2.1/2\" x 3.1/2\" x 1/4\"");
        assertThat(section(byShort.designation())).isEqualTo(byShort);
        assertThat(Catalog.seriesOf(byShort)).contains(SectionSeries.L_UNEQUAL);
    }

    @Test
    void aTubeInBothTablesIsSeamlessUnlessItsNameSaysOtherwise() {
        assertThat(Catalog.seriesOf(section("TC 88.9 x 5.6"))).contains(SectionSeries.TC);
        assertThat(Catalog.seriesOf(section("TC 88.9 x 5.6 ERW"))).contains(SectionSeries.TC_WELDED);
        assertThat(section("TC 88.9 x 2").designation()).isEqualTo("TC 88.9 x 2.0 ERW");
    }
}
