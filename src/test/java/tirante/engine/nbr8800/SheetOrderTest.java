package tirante.engine.nbr8800;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.support.PassingMembers;
import tirante.support.Specimen;

/** The order of a sheet: parts in capitals, then headings as #, figures as @, comparisons as ? and checks as =. */
class SheetOrderTest {
    private static final String PLAIN_START =
            "DATA rules section steel connection @section FORCE SLENDERNESS ? =slenderness YIELD =gross-yield RUPTURE @joint ";

    private static String outline(Specimen member) {
        List<String> words = new ArrayList<>();
        for (Part part : member.calculation().sheet().parts()) {
            words.add(part.topic().name());
            part.items().stream()
                    .map(SheetOrderTest::word)
                    .filter(Objects::nonNull)
                    .forEach(words::add);
        }
        return String.join(" ", words);
    }

    private static String word(Item item) {
        if (item instanceof Item.Heading heading) {
            return heading.title().key().replaceFirst("\\w+\\.", "#");
        } else if (item instanceof Item.Fact fact) {
            return fact.label().key().replace("fact.", "");
        } else if (item instanceof Item.Figure figure) {
            return "@" + figure.key();
        } else if (item instanceof Item.Outcome outcome) {
            return "=" + outcome.check().id().key();
        }
        return item instanceof Item.Comparison ? "?" : null;
    }

    @Test
    void aBoltedPair() {
        Specimen member = Specimen.boltedAngle()
                .under("2008")
                .with("section.count", 2)
                .with("connection.hole.diameter", 21.5)
                .with("connection.slip.surface", "blasted")
                .with("connection.gusset", "{'t':10,'end':40,'width':200}")
                .with("openings", "[{'x':500,'y':40,'width':20}]");

        assertThat(outline(member)).isEqualToIgnoringWhitespace("""
                DATA rules section steel connection @section gusset-steel FORCE
                SLENDERNESS ? =slenderness #component-slenderness ? =component-slenderness YIELD =gross-yield
                RUPTURE @joint bolts holes ct-case ? =ct-limit =net-rupture #economic-length
                #opening-rupture @openings =opening-rupture
                CONNECTION #bolt-shear =bolt-shear #bearing =bearing #gusset-bearing =gusset-bearing
                #bolt-group =bolt-group #slip surface =slip #hole-size ? =hole-size #spacing ??? =spacing
                #edge-distance ?? ?? ?? ? =edge-distance #bolt-room ?? =bolt-room
                #block-shear @block block =block-shear #gusset-thickness ? =gusset-thickness #gusset @gusset
                #gusset-block-shear block =gusset-block-shear #whitmore =gusset-yield =gusset-rupture
                #minimum-force ? =minimum-force""");
    }

    @Test
    void aWeldedAngle() {
        Specimen member =
                Specimen.welded("{'shape':'angle','b':100,'t':10}", "leg").with("connection.gusset.t", 10);

        assertThat(outline(member))
                .endsWith(
                        "RUPTURE @joint ct-case =net-rupture #economic-length CONNECTION #weld-metal electrode =weld-metal #balance"
                                + " #weld-base =weld-base #weld-size ? ? =weld-size #weld-length ? =weld-length #gusset @gusset #gusset-block-shear =gusset-block-shear"
                                + " #whitmore =gusset-yield =gusset-rupture #minimum-force ? =minimum-force");
    }

    @Test
    void aStrut() {
        Specimen column = Specimen.strut(Specimen.flanged("i")).with("openings", "[{'x':900,'y':150,'width':20}]");
        assertThat(outline(column)).isEqualToIgnoringWhitespace("""
                DATA rules section steel connection @section FORCE SLENDERNESS ? =compression-slenderness
                BUCKLING @buckling buckling-mode
                COMPRESSION #overall-buckling @column-curve #local-buckling flat-part flat-part #compression =compression
                #strut-openings @openings =strut-openings CONNECTION @joint""");
        assertThat(outline(column.under("2008")))
                .contains("COMPRESSION #local-buckling flat-part flat-part #overall-buckling");
        assertThat(outline(column.without("length").without("connection")))
                .contains("BUCKLING COMPRESSION =compression =squash-load #strut-openings")
                .endsWith("CONNECTION @joint =connection");
    }

    @Test
    void aBoltedPairUnderBothSigns() {
        Specimen member = Specimen.boltedAngle()
                .with("section.count", 2)
                .with("demand", "{'actions':[{'category':'steel','force':30},{'category':'wind','force':-50}]}")
                .with("connection.gusset", "{'t':10,'end':40,'width':200,'freeLength':100}")
                .with("openings", "[{'x':500,'y':40,'width':20}]");
        assertThat(outline(member))
                .contains("FORCE #compression SLENDERNESS ? =slenderness ? =compression-slenderness"
                        + " #component-slenderness ? ? =component-slenderness YIELD =gross-yield RUPTURE @joint")
                .contains("@openings =opening-rupture BUCKLING @buckling")
                .contains("=compression #strut-openings =strut-openings CONNECTION #bolt-shear")
                .endsWith(
                        "=gusset-yield =gusset-rupture #gusset-buckling =gusset-buckling #minimum-force ? =minimum-force");
    }

    @Test
    void theOtherEnds() {
        Specimen pin = new Specimen(PassingMembers.named("plate-pin")).says("scope.fork");
        assertThat(outline(pin))
                .isEqualTo(
                        PLAIN_START
                                + "=net-rupture CONNECTION #pin-plate-shear =pin-plate-shear #pin-bearing =pin-bearing"
                                + " #pin-geometry ? ? ? =pin-geometry #pin =pin-shear =pin-bending #minimum-force ? =minimum-force");
        Specimen butt = new Specimen(PassingMembers.named("i-butt")).says("note.butt-weld", "scope.other-part");
        assertThat(outline(butt)).isEqualTo(PLAIN_START + "ct-case =net-rupture CONNECTION");
        Specimen thread = new Specimen(PassingMembers.named("round-bar-threaded")).says("note.thread", "scope.nuts");
        assertThat(outline(thread)).isEqualTo(PLAIN_START + "=net-rupture CONNECTION");
    }

    @Test
    void theDataNameTheMemberAndShowEveryDimension() {
        Specimen.boltedAngle()
                .under("course")
                .with("section", "{'catalog':'2L 4 x 1/4'}")
                .says("note.course-rules")
                .reads("2 × Angle L 4\" x 1/4\"")
                .reads("Bolted, through one leg")
                .reads("M20, A325")
                .reads("A36")
                .shows("component-area", 1251)
                .shows("gross-area", 2502);
        Specimen.weldedPlate()
                .with("steel", "{'fy':300,'fu':420}")
                .reads("Plate by its dimensions")
                .reads("the engineer's own")
                .omits("note.course-rules", "fact.connected", "choice.tube-corners");
        Specimen.of("{'catalog':'2U 6 x 12.2'}", "{'type':'butt'}").reads("2 × U 6\" x 12.20");
        Specimen.of("{'catalog':'W 200 x 15'}", "{'type':'butt'}").omits("fact.single", "fact.two");
        Specimen.boltedAngle()
                .with("section.b2", 80)
                .shows("width", 100)
                .shows("other-leg", 80)
                .shows("thickness", 10);
        assertThat(Specimen.boltedAngle().calculation().sheet().lines())
                .doesNotContainKeys("other-leg", "gap", "hole-along");
        Specimen.boltedShape("i", "flanges")
                .shows("depth", 300)
                .shows("flange-width", 200)
                .shows("web-thickness", 8)
                .shows("flange-thickness", 12);
        Specimen.of("{'shape':'rect-tube','h':80,'b':120,'t':5}", "{'type':'butt'}")
                .shows("tube-side", 80)
                .says("choice.tube-corners")
                .with("section.area", 1800)
                .omits("choice.tube-corners");
        Specimen.of("{'shape':'round-tube','d':80,'t':5}", "{'type':'butt'}").shows("diameter", 80);
    }

    @Test
    void theGrossAreaOfEveryShapeIsWorkedOutOnTheSheet() {
        for (PassingMembers.Sample sample : PassingMembers.all()) {
            if (sample.name().endsWith("butt")
                    && sample.document().get("section").has("shape")) {
                assertThat(Nbr8800.check(sample.document()).sheet().lines().get("gross-area"))
                        .as(sample.name())
                        .isInstanceOf(Item.Step.class);
            }
        }
    }
}
