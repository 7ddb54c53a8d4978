package tirante.app.editor.form;

import static org.assertj.core.api.Assertions.assertThat;
import static tirante.engine.text.Language.ENGLISH;
import static tirante.engine.text.Language.PORTUGUESE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tirante.engine.catalog.Catalog;
import tirante.engine.member.Shape;
import tirante.engine.section.Profile;

/** The form as the script posts it after an edit of the section. */
class SectionChangeTest {
    private static final MemberForm HANGER = MemberForm.example(PORTUGUESE);

    private static MemberForm edit(MemberForm form, String name, String text) {
        Map<String, String[]> posted = new HashMap<>();
        form.with(name, text).typed().forEach((field, value) -> posted.put(field, new String[] {value}));
        posted.put("replaced", new String[] {form.replaced()});
        posted.put("do", new String[] {"section:" + form.text("section.shape") + ":pt-BR"});
        return MemberForm.of(posted);
    }

    private static List<String> texts(MemberForm form, String... names) {
        return List.of(names).stream().map(form::text).toList();
    }

    @Test
    void anIShapeIsBoltedByItsFlangesWithALineInEachHalf() {
        MemberForm form = edit(HANGER, "section.catalog", "W 200 x 22,5");
        // The flange is 102 wide and the web 6.2 thick, so each half is 47.9 wide: 23 + 56 + 23.
        assertThat(texts(
                        form,
                        "connection.through",
                        "connection.grid.lines",
                        "connection.grid.edge",
                        "connection.grid.gauge"))
                .containsExactly("flanges", "2", "23", "56");
        assertThat(texts(form, "connection.bolt.size", "connection.grid.perLine"))
                .containsExactly("M16", "3");
        assertThat(form.calculation().joint().bolts()).isEqualTo(12);
    }

    @Test
    void aNarrowFlangeGetsSmallerBolts() {
        // In a flange of 68 mm the lines are 38 mm apart: under 2.7 × 16, and over 2.7 × 12.
        MemberForm form = edit(
                HANGER.with("section.shape", "i")
                        .with("section.d", "150")
                        .with("section.tw", "5")
                        .with("section.tf", "8"),
                "section.bf",
                "68");
        assertThat(texts(form, "connection.bolt.size", "connection.grid.gauge")).containsExactly("M12", "38");
    }

    @Test
    void aSectionPassedOnTheWayLeavesTheEngineersJointAsItWas() {
        MemberForm back = edit(
                edit(edit(HANGER, "section.catalog", "BR 1"), "section.catalog", "2L"),
                "section.catalog",
                "2L 3 x 1/4");
        assertThat(back.calculation().member().connection())
                .isEqualTo(HANGER.calculation().member().connection());
        assertThat(back.replaced()).isEmpty();
    }

    @Test
    void aCatalogueSectionGivesItsSizesToTheFieldsOfItsShape() {
        MemberForm form = edit(HANGER, "section.shape", "angle");
        assertThat(texts(form, "section.b", "section.b2", "section.t", "section.count"))
                .containsExactly("63,5", "", "6,35", "2");
        assertThat(form.calculation().profile().name(ENGLISH)).isEqualTo("2L 63.5 x 63.5 x 6.35");
    }

    @Test
    void everyShapeKeepsItsSheetWhenItBecomesAnyOther() {
        MemberForm welded = HANGER.with("connection.type", "welded")
                .with("connection.transverse", "63")
                .with("connection.gusset.t", "8")
                .with("connection.gusset.width", "120")
                .with("section.area", "767");
        for (MemberForm start : List.of(HANGER, welded)) {
            for (Shape.Kind from : Shape.Kind.values()) {
                // Once the joint has been edited, the fitted one is the engineer's own.
                MemberForm first = edit(start, "section.shape", from.key());
                MemberForm own = first.replacing(first);
                for (Shape.Kind to : Shape.Kind.values()) {
                    MemberForm second = edit(own, "section.shape", to.key());
                    assertThat(second.check().errors()).as("%s to %s", from, to).isEmpty();
                    assertThat(second.text("connection.type"))
                            .as("%s to %s", from, to)
                            .isNotEmpty();
                }
            }
        }
    }

    @Test
    void theLightestAndTheHeaviestOfEachKindGetAJoint() {
        for (Shape.Kind kind : Shape.Kind.values()) {
            List<Profile> family = Catalog.family(kind);
            for (Profile section : List.of(family.get(0), family.get(family.size() - 1))) {
                MemberForm form = edit(HANGER, "section.catalog", section.name(ENGLISH));
                assertThat(form.check().errors()).as(section.name(ENGLISH)).isEmpty();
                assertThat(form.text("connection.type"))
                        .as(section.name(ENGLISH))
                        .isNotEmpty();
            }
        }
    }

    @Test
    void neitherAnAddressNorAJointStillBeingTypedIsChanged() {
        assertThat(HANGER.with("section.catalog", "W 200 x 22,5").check().errors())
                .extracting(error -> error.field())
                .contains("connection.through");
        MemberForm unfinished = edit(HANGER.with("connection.bolt.size", ""), "section.catalog", "W 200 x 22,5");
        assertThat(texts(unfinished, "connection.bolt.size", "connection.through"))
                .containsExactly("", "leg");
    }
}
