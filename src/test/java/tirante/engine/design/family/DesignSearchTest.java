package tirante.engine.design.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static tirante.engine.design.DesignRequests.design;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Obstacle;
import tirante.engine.design.Proposal;
import tirante.engine.design.Reopened;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.sheet.CheckId;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.support.PassingMembers;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;

class DesignSearchTest {
    private static final String HANGER = "'steel':'MR250','length':3300,'demand':{'force':216.45},";
    private static final String PAIR = "'section':{'family':'angle','count':2},";

    private static String reason(Obstacle obstacle) {
        return new Printing(Language.ENGLISH, Units.MM).text(obstacle.reason());
    }

    private static String name(Proposal proposal) {
        return proposal.calculation().profile().name(Language.ENGLISH);
    }

    @Test
    void theHangerGetsTheLightestPairWithTheAreaToYield() {
        // Each angle needs 216.45 × 1.10 / 250 / 2 = 476 mm². L 2" x 3/16" has 458, and L 50 x 5 has 480.
        Design design = design("{" + HANGER + PAIR + "'connection':{'type':'bolted'}}");
        assertThat(design.proposals()).hasSize(5);
        assertThat(name(design.proposals().get(0))).isEqualTo("2L 50 x 5");
        // 3300 / (300 × 9.7) = 1.13 bays.
        assertThat(design.proposals().get(0).member().span().spacers()).isEqualTo(1);
        assertThat(design.nextLighter().orElseThrow().check()).isEqualTo(CheckId.GROSS_YIELD);
        assertThat(design.checks()).isLessThan(500);
    }

    @Test
    void aThreadedRodIsTheFirstWhoseThreadHolds() {
        // Ag ≥ 44.5 × 1.35 / (0.75 × 400) = 200.25 mm²: 5/8" has 198.06, and 11/16" has 239.
        Design design = design(
                "{'steel':'A36','pretensioned':true,'demand':{'force':44.5},'section':{'family':'round-bar'},'connection':{'type':'threaded'}}");
        assertThat(name(design.proposals().get(0))).isEqualTo("BR 11/16\"");
        assertThat(reason(design.nextLighter().orElseThrow())).contains("utilisation 1.012");
    }

    @Test
    void weldsOnAnAngleAreBalanced() {
        // A 5 mm E70 fillet takes 0.6 × 485 × 3.536 / 1.35 = 762 N/mm, so 150 kN needs 197 mm. The toe takes 21.3/76.2
        // of it.
        Design design = design(
                "{'steel':'A36','length':2000,'demand':{'force':150},'section':{'catalog':'L 3 x 1/4'},'connection':{'type':'welded','leg':5}}");
        Welded welds = (Welded) design.proposals().get(0).member().connection();
        assertThat(welds.longitudinal()).containsExactly(145.0, 60.0);
        assertThat(welds.electrode()).isEqualTo(Welded.Electrode.E70);
    }

    @Test
    void whatIsFilledInStaysFixed() {
        Design design = design(
                "{" + HANGER + "'spacers':3,'section':{'catalog':'2L 64 x 64 x 6,30'},'connection':{'type':'bolted',"
                        + "'bolt':{'size':'M16'},'grid':{'pitch':52,'edge':28},'gusset':{'t':8,'end':33}}}");
        assertThat(design.proposals()).singleElement().satisfies(proposal -> {
            JsonNode member = MemberDocument.write(proposal.member());
            assertThat(member.at("/section/catalog").asString()).isEqualTo("2L 64 x 64 x 6,30");
            assertThat(member.at("/connection/bolt/size").asString()).isEqualTo("M16");
            assertThat(Stream.of(
                                    "/spacers",
                                    "/connection/grid/pitch",
                                    "/connection/grid/edge",
                                    "/connection/gusset/end")
                            .map(path -> member.at(path).asInt()))
                    .containsExactly(3, 52, 28, 33);
        });
    }

    @Test
    void aGivenSectionGetsAJointForEachBoltWhoseNutFits() {
        // A 7/8" bolt needs 28 mm to the toe and 27.8 to the other leg, and the leg has 57.15 mm; a 1" bolt needs
        // 63.75.
        Design design = design("{" + HANGER + "'section':{'catalog':'2L 2.1/2 x 1/4'},'connection':{'type':'bolted'}}");
        assertThat(design.proposals())
                .extracting(proposal ->
                        ((Bolted) proposal.member().connection()).bolt().size().name())
                .containsExactlyInAnyOrder("1/2", "5/8", "3/4", "7/8");
        assertThat(design.proposals()).isSortedAccordingTo(Comparator.comparingDouble(Proposal::fasteners));
    }

    @Test
    void onlyStockedSectionsAndListedBoltsAreProposed() {
        Design design = design(
                "{" + HANGER + PAIR
                        + "'connection':{'type':'bolted'},'limits':{'boltSizes':['M16'],'sections':['L3x1/4','L 2 x 1/8','W200x15','L 65 x 6']}}");
        assertThat(design.proposals())
                .extracting(DesignSearchTest::name)
                .containsExactly("2L 65 x 6", "2L 3\" x 1/4\"");
        assertThat(design.proposals())
                .allMatch(proposal -> ((Bolted) proposal.member().connection())
                        .bolt()
                        .size()
                        .name()
                        .equals("M16"));
    }

    static List<PassingMembers.Sample> samples() {
        return PassingMembers.all();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everyKindOfMemberCanBeGivenANewJointAndIsItsOwnAnswer(PassingMembers.Sample sample) {
        Calculation passing = Nbr8800.check(sample.document());
        Design joints = DesignSearch.run(DesignRequest.read(Reopened.joint(passing)));
        assertThat(joints.proposals())
                .as(
                        "%s",
                        joints.obstacles().stream()
                                .map(DesignSearchTest::reason)
                                .toList())
                .isNotEmpty();
        Member proposed = joints.proposals().get(0).member();
        assertThat(DesignSearch.run(DesignRequest.read(MemberDocument.write(proposed)))
                        .proposals())
                .extracting(Proposal::member)
                .containsExactly(proposed);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'demand':{'force':100}                                   | 'family':'angle'     | length is missing
            'length':2000                                            | 'family':'angle'     | force is missing
            'length':9000,'demand':{'force':100,'leastForce':-5}     | 'family':'angle'     | above the maximum of 200
            'length':2000,'demand':{'force':9000}                    | 'family':'angle'     | utilisation 5.3
            'length':30000,'demand':{'force':100}                    | 'family':'angle'     | above the maximum of 300
            'length':500,'demand':{'force':10}                       | 'catalog':'L 1 x 1/8' | room for the nut
            'length':120,'demand':{'force':10}                       | 'catalog':'L 2 x 1/4' | does not fit in the length
            'length':900,'demand':{'force':75}                       | 'catalog':'L 2 x 1/8' | utilisation 1.06
            'length':900,'demand':{'force':10},'limits':{'sections':['W200x15']} | 'family':'angle' | none of this family
            """)
    void whenNothingPassesItSaysWhy(String fields, String section, String why) {
        Design design =
                design("{'steel':'A36'," + fields + ",'section':{" + section + "},'connection':{'type':'bolted'}}");
        assertThat(design.proposals()).isEmpty();
        assertThat(reason(design.obstacles().get(0))).contains(why);
    }

    @Test
    void allErrorsComeAtOnce() {
        InvalidInputException invalid = catchThrowableOfType(
                InvalidInputException.class,
                () -> design(
                        "{'steel':'A99','lenght':1,'section':{'family':'round-bar','count':1,'area':5},'connection':{'type':'bolted'},'limits':{'utilisation':2,'sections':['L 51 x 5']}}"));
        assertThat(invalid.errors())
                .extracting(FieldError::field)
                .containsExactlyInAnyOrder(
                        "steel",
                        "lenght",
                        "section.area",
                        "connection.type",
                        "limits.utilisation",
                        "limits.sections[0]");
    }

    @Test
    void aFixedValueThatNoSectionTakesIsAnError() {
        InvalidInputException invalid = catchThrowableOfType(
                InvalidInputException.class,
                () -> design("{" + HANGER + PAIR + "'connection':{'type':'bolted','grid':{'end':2}}}"));
        assertThat(invalid.errors()).extracting(FieldError::field).contains("connection.grid.end");
    }

    @Test
    void theSearchStopsAtItsBoundAndKeepsWhatItFound() {
        DesignRequest request =
                DesignRequest.read(TestMembers.json("{" + HANGER + PAIR + "'connection':{'type':'bolted'}}"));
        List<Proposal> all = DesignSearch.run(request).proposals();
        Design cut = DesignSearch.run(request, 5, 60);
        assertThat(cut.stopped()).isTrue();
        assertThat(cut.checks()).isLessThanOrEqualTo(60);
        assertThat(cut.proposals()).hasSizeBetween(1, 4);
        assertThat(cut.proposals().get(0).member()).isEqualTo(all.get(0).member());
    }
}
