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

class RemediesTest {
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
