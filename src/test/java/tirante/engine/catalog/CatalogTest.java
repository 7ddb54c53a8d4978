package tirante.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.text.InvalidInputException;

class CatalogTest {
    private static Section named(String name, Integer count, Double gap) {
        return new Section(new Section.Catalogued(name, false), Section.Overrides.NONE, count, gap, false);
    }

    private static void assertRefused(Section section, String field, String words) {
        assertThatExceptionOfType(InvalidInputException.class)
                .isThrownBy(() -> Catalog.resolve(section, null))
                .withMessageStartingWith(field + ": ")
                .withMessageContaining(words);
    }

    @Test
    void aTabledSectionHasItsPublishedProperties() {
        Profile pair = Catalog.resolve(named("L 2.1/2\" x 1/4\"", 2, null), 8.0);
        assertThat(pair.properties()).isEqualTo(new SectionProperties(767, 18.3, 19.6, 19.6, 12.4));
        assertThat(pair.mass()).isEqualTo(12.2);
        assertThat(pair.gap()).isEqualTo(8);
        assertThat(Catalog.resolve(named("2L 50 x 5", null, 10.0), 8.0).gap()).isEqualTo(10);
    }

    @Test
    void theSevenEighthsAnglesTakeTheComputedLeastRadius() {
        assertThat(Catalog.find("L 7/8 x 1/8").orElseThrow().properties().rmin())
                .isCloseTo(4.34, within(0.01));
        assertThat(Catalog.find("L 7/8 x 3/16").orElseThrow().properties().rmin())
                .isCloseTo(4.33, within(0.01));
    }

    @Test
    void aTubesFirstFigureIsItsSideH() {
        Shape turned = new Shape.RectTube(50, 70, 3.6);
        Section rotated = new Section(
                new Section.Catalogued("TR 70 x 50 x 3.6", true), Section.Overrides.NONE, null, null, false);
        assertThat(Catalog.resolve(rotated, null).shape()).isEqualTo(turned);
        assertThat(Catalog.find("TR 50 x 70 x 3,6").orElseThrow().shape()).isEqualTo(turned);
    }

    @Test
    void anArrangementThatCannotExistNamesItsField() {
        assertRefused(named("2L 50 x 5", 1, null), "section.count", "says 2");
        assertRefused(named("BR 1\"", 2, null), "section.count", "pair");
        assertRefused(named("W 200 x 15", 2, null), "section.count", "Pairs of I shapes");
        assertRefused(named("2L3X3X1/4X3/8", null, 8.0), "section.gap", "gives a gap of 9.5");
        assertRefused(named("L 50 x 5", null, 8.0), "section.gap", "pair");
        assertRefused(
                new Section(new Section.Catalogued("L 50 x 5", true), Section.Overrides.NONE, 1, null, false),
                "section.rotated",
                "tube");
        Section.Overrides centroid = new Section.Overrides(null, 60.0, null, null, null, null, null, null, false);
        assertRefused(new Section(new Shape.Angle(80, 50, 5), centroid, 1, null, false), "section.centroid", "50 mm");
        assertRefused(new Section(new Shape.Plate(100, 8), centroid, 1, null, false), "section.centroid", "symmetric");
    }

    @Test
    void familiesRunFromTheLightest() {
        assertThat(Catalog.all()).hasSize(87 + 12 + 8 + 108 + 10 + 142 + 495 + 82 + 48 + 34 + 453 + 591 + 1195);
        for (Shape.Kind kind : Shape.Kind.values()) {
            assertThat(Catalog.family(kind))
                    .isNotEmpty()
                    .isSortedAccordingTo(Comparator.comparingDouble(Profile::mass));
        }
    }

    @Test
    void suggestsForAPartlyTypedName() {
        assertThat(Catalog.suggest("2l 2 1/2", 3))
                .containsExactly("2L 2.1/2\" x 3/16\"", "2L 2.1/2\" x 1/4\"", "2L 2.1/2\" x 5/16\"");
        assertThat(Catalog.suggest("w 2", 1)).containsExactly("W 200 x 15.0");
        assertThat(Catalog.suggest("hp", 1)).containsExactly("HP 200 x 53.0");
    }

    @Test
    void everyDesignationIsFoundWithoutItsSpacesAndMarks() {
        for (Profile profile : Catalog.all()) {
            String typed = profile.designation().replaceAll("[ \"]", "").toLowerCase(Locale.ROOT);
            assertThat(Catalog.find(typed).map(Profile::designation)).as(typed).contains(profile.designation());
        }
    }

    @Provide
    Arbitrary<Profile> profiles() {
        return Arbitraries.of(Shape.Kind.values()).flatMap(kind -> Arbitraries.of(Catalog.family(kind)));
    }

    @Property(seed = "1")
    void typographyDoesNotChangeTheSection(@ForAll("profiles") Profile profile, @ForAll Random random) {
        String typed = profile.designation()
                .replace(" x ", oneOf(random, "x", " X ", "×", " * "))
                .replaceAll("\\.(?=\\d+/)", oneOf(random, ".", " ", "-"))
                .replaceAll("\\.(?=\\d+(?![/\\d]))", oneOf(random, ".", ","))
                .replace("\"", oneOf(random, "\"", "''", "’’", "”", "″", " pol", ""));
        assertThat(Catalog.find(typed).map(Profile::designation)).as(typed).contains(profile.designation());
    }

    @Property(seed = "2", tries = 3000)
    void anAngleThatIsTakenHasTheTypedSize(
            @ForAll @IntRange(min = 13, max = 110) int leg, @ForAll @IntRange(min = 28, max = 99) int tenths) {
        Catalog.find("L " + leg + " x " + tenths / 10.0).ifPresent(profile -> {
            assertThat(profile.shape().dimensions().get("b")).isCloseTo(leg, within(0.51));
            assertThat(profile.shape().dimensions().get("t")).isCloseTo(tenths / 10.0, within(0.075));
        });
    }

    @Property(seed = "3")
    void whateverIsTypedEverySuggestionIsASection(
            @ForAll @Chars({'L', 'U', 'Ø', 'x', '0', '1', '2', '4', '/', '.', ' ', '"', '½'}) @StringLength(max = 10)
                    String typed) {
        assertThat(Catalog.suggest(typed, 3))
                .allMatch(name -> Catalog.find(name).isPresent());
    }

    private static String oneOf(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
