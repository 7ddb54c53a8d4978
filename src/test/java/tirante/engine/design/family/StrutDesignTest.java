package tirante.engine.design.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequests;
import tirante.engine.design.Reopened;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Gusset;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Language;
import tirante.support.TestMembers;
import tools.jackson.databind.node.ObjectNode;

class StrutDesignTest {

    private static Member best(String fields) {
        return DesignRequests.design("{'steel':'A36'," + fields + "}")
                .best()
                .orElseThrow()
                .member();
    }

    @Test
    void aRodIsSizedByItsEulerLoad() {
        // Beyond λ0 = 1.5 it takes 0.877 π² E (π d⁴/64) / (1.10 L²): 32.2 kN at d = 1" and 18.9 kN at 7/8".
        assertThat(best("'length':1000,'demand':{'force':-30},'section':{'family':'round-bar'},"
                                + "'connection':{'type':'continuous'},'limits':{'stock':'common'}")
                        .section()
                        .source())
                .isEqualTo(new Section.Catalogued("BR 1\"", false));
    }

    @Test
    void aStockListGivesTheLightestRodOnItThatDoesNotBuckle() {
        // Of these, 7/8" takes 18.9 kN as above, and 1.1/4" takes 78 kN.
        assertThat(best("'length':1000,'demand':{'force':-30},'section':{'family':'round-bar'},"
                                + "'connection':{'type':'continuous'},'limits':{'sections':['BR 2','BR 7/8','BR 1.1/4']}")
                        .section()
                        .source())
                .isEqualTo(new Section.Catalogued("BR 1.1/4\"", false));
    }

    @Test
    void aSlenderAngleIsProposedWhereItsEndsHoldItBetterThanPins() {
        // Leq = 32 × 23.6 + 1.25 × 2900 = 4380 mm gives 42.5 kN. Between pins, L/rmin = 193 would give 39 kN.
        String angle = "'steel':'A36','length':2900,'demand':{'force':-41},'section':{'catalog':'L 3 x 1/4'},";
        assertThat(DesignRequests.design("{" + angle + "'connection':{'type':'bolted'}}")
                        .proposals())
                .isNotEmpty()
                .allMatch(proposal -> proposal.fasteners() >= 2);
        assertThat(DesignRequests.design("{" + angle + "'connection':{'type':'butt'}}")
                        .proposals())
                .isEmpty();
    }

    @Test
    void moreSpacersLetALighterPairPassOnlyWhereTheirSlipCounts() {
        String pair = "'length':5000,'demand':{'force':-600},'section':{'family':'channel','count':2,'toeToToe':true},"
                + "'connection':{'type':'welded'},'limits':{'stock':'common'}";
        Member open = best(pair);
        Member fewer = best(pair + ",'spacers':" + (open.span().spacers() - 1));

        assertThat(open.section().toeToToe()).isTrue();
        assertThat(open.connection().through()).isEqualTo(ConnectedElements.FLANGES);
        assertThat(Nbr8800.check(open).profile().mass())
                .isLessThan(Nbr8800.check(fewer).profile().mass());
    }

    @Test
    void aGussetStatesTheGreatestFreeLengthThatPasses() {
        // The Whitmore section is 2 × 100 tan 30° = 115.5 mm wide, so 150 kN needs χ ≥ 0.714 and λ0 ≤ 0.896.
        // Then Lg ≤ 0.896 π (8/√12) √(200000/250) / K, which is 153 mm when it sways and 283 mm when it is held.
        String pair =
                "'length':2000,'demand':{'force':-150},'section':{'catalog':'2L 3 x 1/4'},'connection':{'type':'bolted',"
                        + "'bolt':{'size':'5/8'},'grid':{'perLine':3,'pitch':50,'lines':1},'gusset':{'t':8,'width':200%s}}";
        assertThat(best(pair.formatted("")).connection().gusset().freeLength()).isEqualTo(150);
        assertThat(best(pair.formatted(",'sways':false")).connection().gusset().freeLength())
                .isEqualTo(280);
    }

    @ParameterizedTest
    @ValueSource(strings = {"all", "common"})
    void aGivenFreeLengthStaysAndThePlateIsThickenedForIt(String stock) {
        // On 115.5 mm with Lg = 400, a plate of 12.5 mm has χ = 0.39 and takes 129 kN. One of 16 mm takes 237 kN.
        Gusset gusset =
                best("'length':2000,'demand':{'force':-150},'section':{'catalog':'2L 3 x 1/4'},'connection':{'type':'bolted',"
                                + "'bolt':{'size':'5/8'},'grid':{'perLine':3,'pitch':50,'lines':1},'gusset':{'freeLength':400}},"
                                + "'limits':{'stock':'" + stock + "'}")
                        .connection()
                        .gusset();
        assertThat(List.of(gusset.t(), gusset.freeLength())).containsExactly(16.0, 400.0);
    }

    @Test
    void aSingleChannelIsProposedAndSaysThatItIsEccentric() {
        Design design = DesignRequests.design(
                "{'steel':'A36','length':2000,'demand':{'force':-100},'section':{'family':'channel'},"
                        + "'connection':{'type':'bolted'},'limits':{'stock':'common'}}");
        assertThat(design.proposals()).hasSize(5);
        assertThat(design.hints()).containsOnlyKeys("eccentric-strut");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            round-bar | 'connection':{'type':'threaded'}                       | tensionOnly
            plate     | 'connection':{'type':'pin'}                            | tensionOnly
            round-bar | 'connection':{'type':'butt'},'pretensioned':true       | tensionOnly
            angle     | 'connection':{'type':'bolted','grid':{'perLine':1}}    | two bolts
            """)
    void whatTakesNoCompressionIsToldTheWayOut(String family, String fields, String wayOut) {
        String request =
                "{'steel':'A36','length':900,'demand':{'force':30,'leastForce':-5},'section':{'family':'%s'},%s"
                        .formatted(family, fields);
        Design design = DesignRequests.design(request + "}");

        assertThat(design.proposals()).isEmpty();
        assertThat(design.obstacles())
                .singleElement()
                .matches(obstacle -> obstacle.reason().in(Language.ENGLISH).contains(wayOut));
        assertThat(DesignRequests.design(request + ",'tensionOnly':true}").proposals())
                .isNotEmpty();
    }

    @Test
    void aGapInTheNameOutlivesThatName() {
        Member member = best("'length':2000,'demand':{'force':-150},'section':{'catalog':'2L3X3X1/4X3/8'},"
                + "'connection':{'type':'bolted'},'limits':{'stock':'common'}");
        assertThat(Nbr8800.check(member).profile().gap()).isCloseTo(9.525, within(1e-6));

        ObjectNode reopened = Reopened.member(TestMembers.check("{'steel':'A36','length':2000,'demand':{'force':-50},"
                + "'section':{'catalog':'2L3X3X1/4X3/8'},'connection':{'type':'continuous'}}"));
        assertThat(reopened.at("/section/gap").asDouble()).isCloseTo(9.525, within(1e-6));
    }
}
