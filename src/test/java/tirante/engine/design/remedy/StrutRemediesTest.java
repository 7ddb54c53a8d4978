package tirante.engine.design.remedy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.support.TestMembers;

class StrutRemediesTest {

    private static Map<String, Calculation> remedies(String fields) {
        return Remedies.of(TestMembers.check("{'steel':'A36'," + fields + "}")).stream()
                .collect(Collectors.toMap(
                        remedy -> remedy.title().key().replace("design.remedy.", ""), Remedies.Remedy::calculation));
    }

    private static void assertAllPass(Map<String, Calculation> remedies) {
        assertThat(remedies.values()).allMatch(remedy -> remedy.sheet().verdict() == Verdict.PASS);
    }

    @Test
    void aColumnGetsTheNextSectionThatPassesOrABrace() {
        // L/ry = 6000/21.2 is far over 200, which takes ry ≥ 30 mm. The W 150 x 22.5 is the lightest with that.
        Map<String, Calculation> remedies = remedies(
                "'length':6000,'demand':{'force':-100},'section':{'catalog':'W 200 x 15'},'connection':{'type':'continuous'}");

        assertAllPass(remedies);
        assertThat(remedies.get("section").profile().designation()).isEqualTo("W 150 x 22.5");
        assertThat(remedies.get("brace").member().span().unbracedY()).isEqualTo(3000);
        assertThat(remedies.get("brace").member().span().unbracedX()).isNull();
    }

    @Test
    void spacersMendAPairOnlyWhereTheirSlipCounts() {
        // With λy = 137 the pair takes about 92 kN as one piece. Three snug spacers, at a/ri = 81, leave about 70 kN.
        String pair = "'length':4000,'spacers':3,'unbraced':{'x':2000},'section':{'catalog':'2L 2.1/2 x 3/16','gap':8},"
                + "'connection':{'type':'continuous'},'demand':{'force':-%d},'rules':'%s'";
        Map<String, Calculation> remedies = remedies(pair.formatted(75, "2024"));

        assertAllPass(remedies);
        assertThat(remedies).containsKeys("spacers", "welded-spacers");
        assertThat(remedies(pair.formatted(110, "2008"))).isNotEmpty().doesNotContainKeys("spacers", "welded-spacers");
    }

    @Test
    void anAngleOnOneBoltGetsASecondAndNoBrace() {
        Map<String, Calculation> remedies = remedies(
                "'length':2000,'demand':{'force':-30},'section':{'catalog':'L 3 x 1/4'},"
                        + "'connection':{'type':'bolted','through':'leg','bolt':{'grade':'A325','size':'5/8'},'grid':{'perLine':1,'end':35,'edge':32}}");

        assertAllPass(remedies);
        assertThat(remedies.get("bolts").joint().bolts()).isEqualTo(2);
        assertThat(remedies).doesNotContainKey("brace");
    }

    @Test
    void aGussetThatBucklesIsThickenedOrShortened() {
        // On 115.5 mm, 150 kN needs χ ≥ 0.602 in a plate of 9.5 mm, so λ0 ≤ 1.10 and Lg ≤ 223 mm.
        Map<String, Calculation> remedies = remedies(
                "'length':2000,'spacers':2,'demand':{'force':-150},'section':{'catalog':'2L3X3X1/4X3/8'},"
                        + "'connection':{'type':'bolted','through':'leg','bolt':{'grade':'A325','size':'5/8'},"
                        + "'grid':{'perLine':3,'pitch':50,'end':35,'edge':32},'gusset':{'t':9.5,'end':35,'width':200,'freeLength':300}}");

        assertAllPass(remedies);
        assertThat(remedies.get("free-length").member().connection().gusset().freeLength())
                .isEqualTo(220);
        assertThat(remedies.get("gusset").profile().gap()).isEqualTo(12.5);
    }

    @Test
    void aRodUnderReversalMayGoSlackButNotOneThatIsOnlyPushed() {
        String rod =
                "'length':4000,'pretensioned':true,'section':{'catalog':'BR 3/4'},'connection':{'type':'threaded'},'demand':";
        Map<String, Calculation> remedies = remedies(rod + "{'force':40,'leastForce':-40}");

        assertAllPass(remedies);
        assertThat(remedies).containsOnlyKeys("tension-only");
        assertThat(remedies(rod + "{'force':-40}")).isEmpty();
        // With L/r = 840 it is too slender for a tie too, unless it is drawn tight.
        assertThat(remedies(rod.replace("true", "false") + "{'force':40,'leastForce':-40}"))
                .containsOnlyKeys("tension-only")
                .allSatisfy((key, remedy) ->
                        assertThat(remedy.member().span().pretensioned()).isTrue());
    }

    @Test
    void anotherSectionKeepsTheGapOfTheNameAndBringsItsSpacers() {
        Calculation next = remedies("'length':3000,'demand':{'force':-250},'section':{'catalog':'2L3X3X1/4X3/8'}")
                .get("section");

        assertThat(next.profile().gap()).isCloseTo(9.525, within(1e-6));
        assertThat(next.member().span().spacers()).isGreaterThanOrEqualTo(2);
        assertThat(next.sheet().checks(Status.NOT_CHECKED))
                .extracting(Check::id)
                .containsExactly(CheckId.CONNECTION);
    }
}
