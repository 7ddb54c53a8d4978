package tirante.engine.design.remedy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.Verdict;
import tirante.support.RandomMembers;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;

class RemediesIT {
    private static Map<String, JsonNode> remedies(String singleQuoted) {
        Map<String, JsonNode> byKind = new LinkedHashMap<>();
        Remedies.of(TestMembers.check(singleQuoted))
                .forEach(remedy -> byKind.put(
                        remedy.title().key().replace("design.remedy.", ""),
                        MemberDocument.write(remedy.calculation().member())));
        return byKind;
    }

    private static String angle(double force, String grade, int bolts) {
        return "{'steel':'A36','length':2000,'demand':{'force':" + force
                + "},'section':{'catalog':'L 3 x 1/4'},'connection':{'type':'bolted','through':'leg',"
                + "'bolt':{'grade':'" + grade + "','size':'3/4'},'grid':{'perLine':" + bolts
                + ",'pitch':60,'end':40,'edge':32}}}";
    }

    @Test
    void boltsInShearGetOneMoreBoltOrAStrongerOne() {
        // Each A307 bolt takes 0.45 × 285 × 415 / 1.35 = 39.4 kN.
        Map<String, JsonNode> remedies = remedies(angle(130, "A307", 3));
        assertThat(remedies.get("bolts").at("/connection/grid/perLine").asInt()).isEqualTo(4);
        assertThat(remedies.get("bolt-grade").at("/connection/bolt/grade").asString())
                .isEqualTo("A325");
        assertThat(remedies).doesNotContainKeys("pitch", "thickness");
    }

    @Test
    void aBlockThatTearsGetsALongerPitchOrTheNextThickness() {
        // The block takes [150 (40 + 2p) + 400 (32 − 11.32)] × 6.35 / 1.35, which reaches 203 kN at p = 96.3 mm.
        // At p = 60 it takes 189.8 kN in 5/16", and 227.8 kN in 3/8".
        Map<String, JsonNode> remedies = remedies(angle(203, "A325", 3));
        assertThat(remedies.get("pitch").at("/connection/grid/pitch").asInt()).isEqualTo(100);
        assertThat(remedies.get("thickness").at("/section/catalog").asString()).isEqualTo("L 3\" x 3/8\"");
    }

    @Test
    void aSlenderPairGetsSpacersAndStaysIncompleteWhereDataAreMissing() {
        // 4000 / 9.7 = 412 between spacers, and 4000 / 15.1 = 265 as a whole.
        Remedies.Remedy remedy = Remedies.of(TestMembers.check(
                        "{'steel':'A36','length':4000,'section':{'catalog':'2L 50 x 5'},'connection':{'type':'butt'}}"))
                .get(0);
        assertThat(remedy.calculation().member().span().spacers()).isEqualTo(1);
        assertThat(remedy.calculation().sheet().verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void shortFilletsGrowInProportion() {
        // At 762 N/mm, 150 kN needs 197 mm.
        JsonNode longer = remedies(
                        "{'steel':'A36','length':2000,'demand':{'force':150},'section':{'catalog':'L 3 x 1/4'},"
                                + "'connection':{'type':'welded','through':'leg','leg':5,'electrode':'E70','longitudinal':[100,50]}}")
                .get("fillets");
        assertThat(longer.at("/connection/longitudinal").valueStream().map(JsonNode::asInt))
                .containsExactly(135, 70);
    }

    @Test
    void aMemberFarTooWeakGetsANewSectionAndJoint() {
        assertThat(remedies(angle(700, "A325", 2))).containsOnlyKeys("member");
    }

    @Test
    void anotherBoltSizeDropsTheOwnHoleDiameter() {
        // Three A307 bolts take 118 kN at 3/4", and 161 kN at 7/8", which no 21 mm hole takes.
        JsonNode larger = remedies(angle(130, "A307", 3)
                        .replace("'grid'", "'hole':{'diameter':21},'grid'")
                        .replace("'pitch':60", "'pitch':70"))
                .get("bolt-size");

        assertThat(larger.at("/connection/bolt/size").asString()).isEqualTo("7/8");
        assertThat(larger.at("/connection/hole/diameter").isMissingNode()).isTrue();
    }

    @Test
    void aBoltWhoseHeadMeetsTheOtherLegIsMovedUntilAWrenchFits() {
        // The face is at 76.2 − 6.35 = 69.85 mm from the toe, and a wrench needs 23.8 mm: the edge is at most 46.
        assertThat(remedies(angle(100, "A325", 3).replace("'edge':32", "'edge':58"))
                        .get("edge")
                        .at("/connection/grid/edge")
                        .asInt())
                .isEqualTo(45);
    }

    @Test
    void shearPlanesThatCannotExistAreTakenBack() {
        assertThat(remedies(angle(100, "A325", 3).replace("'size'", "'planes':8,'size'"))
                        .get("planes")
                        .at("/connection/bolt/planes")
                        .asInt())
                .isEqualTo(2);
    }

    @Test
    void aGapTooNarrowForAnyGussetIsWidenedAndAThickerGussetTakesItsGapAlong() {
        // Three 3/4" bolts bear 3 × 2.4 × 19.05 × 400 / 1.35 = 40.6 kN on each millimetre of plate: 280 kN needs 6.9.
        String pair = angle(280, "A325", 3).replace("'L 3 x 1/4'", "'2L 3 x 1/4','gap':5");
        assertThat(remedies(pair).get("gap").at("/section/gap").asDouble()).isEqualTo(8);

        // The Whitmore width is 2 × 120 × tan 30° = 138.6 mm, which yields at 31.5 kN for each millimetre: 8.9.
        JsonNode thicker = remedies(pair.replace("'grid'", "'gusset':{'t':5,'end':40,'width':200},'grid'"))
                .get("gusset");
        assertThat(thicker.at("/connection/gusset/t").asDouble()).isEqualTo(9.5);
        assertThat(thicker.at("/section/gap").asDouble()).isEqualTo(9.5);
    }

    @Test
    void aGussetWithNoShelfForTheFilletsIsWidened() {
        // The leg is 76.2 mm wide, and each 5 mm fillet needs its own width beside it.
        JsonNode wider = remedies(
                        "{'steel':'A36','length':2000,'demand':{'force':100},'section':{'catalog':'L 3 x 1/4'},'connection':{'type':'welded',"
                                + "'through':'leg','leg':5,'electrode':'E70','longitudinal':[120,60],'gusset':{'t':8,'width':78}}}")
                .get("gusset-width");

        assertThat(wider.at("/connection/gusset/width").asInt()).isEqualTo(90);
    }

    @Test
    void aWiderPlateKeepsItsBoltsOnItsAxis() {
        // Its net section takes (b − 22.6) × 8 × 400 / 1.35, which reaches 170 kN at b = 94.3 mm.
        JsonNode wider = remedies(
                        "{'steel':'A36','length':600,'demand':{'force':170},'section':{'shape':'plate','b':70,'t':8},'connection':{'type':'bolted',"
                                + "'bolt':{'grade':'A325','size':'3/4'},'grid':{'perLine':3,'pitch':60,'end':40,'edge':35}}}")
                .get("width");

        assertThat(wider.at("/section/b").asInt()).isEqualTo(95);
        assertThat(wider.at("/connection/grid/edge").asDouble()).isEqualTo(47.5);
    }

    @Test
    void aMemberThatPassesGetsNone() {
        assertThat(remedies(angle(100, "A325", 3))).isEmpty();
    }

    @Test
    void noRemedyOfARandomMemberFails() {
        List<Remedies.Remedy> remedies = RandomMembers.calculations(150)
                .flatMap(calculation -> Remedies.of(calculation).stream())
                .toList();
        assertThat(remedies)
                .hasSizeGreaterThan(30)
                .allSatisfy(remedy -> assertThat(Nbr8800.check(MemberDocument.write(
                                        remedy.calculation().member()))
                                .sheet()
                                .verdict())
                        .isNotEqualTo(Verdict.FAIL));
    }

    @Test
    void theEngineersOwnCtNeverGoesWithAnotherSectionOrPitch() {
        for (String own : List.of("'ec':21", "'lc':120", "'value':0.85")) {
            Map<String, JsonNode> remedies =
                    remedies(angle(203, "A325", 3).replace("'through'", "'ct':{" + own + "},'through'"));

            assertThat(remedies).as(own).isNotEmpty();
            assertThat(remedies.values())
                    .as(own)
                    .filteredOn(member -> !member.at("/connection/ct").isEmpty())
                    .allSatisfy(member -> {
                        assertThat(member.at("/section/catalog").asString()).isEqualTo("L 3 x 1/4");
                        assertThat(member.at("/connection/grid/pitch").asInt()).isEqualTo(60);
                    });
        }
    }
}
