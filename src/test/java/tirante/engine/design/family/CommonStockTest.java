package tirante.engine.design.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.design.DesignRequests.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequests;
import tirante.engine.design.Families;
import tirante.engine.design.Proposal;
import tirante.engine.design.Stock;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.member.material.Steel;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Requests whose lightest answer a fabricator would redraw, and what is proposed for them from common stock. */
class CommonStockTest {
    private static final String PAIR = "'section':{'family':'angle','count':2},'connection':{'type':'bolted'}";
    private static final String ROD = "'section':{'family':'round-bar'},'connection':{'type':'threaded'}";

    private static Design common(String steel, double force, double length, String fields) {
        return design("{'steel':'" + steel + "','length':" + length + ",'demand':{'force':" + force + "}," + fields
                + ",'limits':{'stock':'common'}}");
    }

    private static Member best(Design design) {
        Proposal best = design.best().orElseThrow();
        assertThat(best.calculation().sheet().warnings()).isEmpty();
        return best.member();
    }

    private static String name(Proposal proposal) {
        return proposal.calculation().profile().name(Language.ENGLISH);
    }

    private static String text(Message message) {
        return new Printing(Language.ENGLISH, Units.MM).text(message);
    }

    @Test
    void aQuarterMoreSteelIsPreferredToTwelveSmallBoltsInALine() {
        Proposal best = DesignRequests.design(
                        "{'steel':'A572-50','length':3300,'demand':{'force':600},'section':{'family':'i'},"
                                + "'connection':{'type':'bolted'},'limits':{'stock':'common'}}")
                .best()
                .orElseThrow();
        assertThat(best.calculation().joint().holes().get(0).fullestLine().holes())
                .hasSizeLessThanOrEqualTo(5);
    }

    @Test
    void theHangerIsAnInchAngleWithFiveEighthBoltsAndTheLightestIsShownBesideIt() {
        // Each angle needs 476 mm²: 2" x 3/16" has 458, and 2.1/2" x 3/16" has 580. Its block takes
        // 2 × 4.76 × [150 (35 + 50 (n − 1)) + 400 (29 − 9.7)] / 1.35, which is 197 kN with three bolts and 250 with
        // four.
        Design design = common("MR250", 216.45, 3300, PAIR);

        Bolted joint = (Bolted) best(design).connection();
        assertThat(name(design.proposals().get(0))).isEqualTo("2L 2.1/2\" x 3/16\"");
        assertThat(joint.bolt().size().name()).isEqualTo("5/8");
        assertThat(joint.pattern()).isEqualTo(new HolePattern.Grid(4, 50.0, 1, null, 0, 35.0, 29.0));
        Proposal lightest = design.alternatives().get(Design.Alternative.LIGHTEST);
        assertThat(name(lightest)).isEqualTo("2L 50 x 5");
        assertThat(design.massSavedBy(lightest).orElseThrow()).isCloseTo(2 * (4.57 - 3.77), within(0.02));
    }

    @Test
    void aGivenGapGetsAGussetThatBearsTheBoltsAndSpacers() {
        Member member = best(common("A36", 450, 3500, PAIR.replace("'count':2", "'count':2,'gap':8")));

        // An 8 mm plate bears at most 2.4 × 8 × 400 / 1.35 = 5.69 kN for each millimetre of bolt diameter.
        Bolted joint = (Bolted) member.connection();
        assertThat(joint.gusset().t()).isEqualTo(8);
        assertThat(joint.pattern().count() * joint.bolt().size().diameter()).isGreaterThan(450 / 5.69);
        assertThat(member.section().gap()).isEqualTo(8);
        assertThat(member.span().spacers()).isEqualTo(2);
    }

    @Test
    void aGivenGussetDoesNotDrawBoltsTooLargeForTheLeg() {
        Design design = common("A36", 450, 3500, PAIR.replace("'bolted'", "'bolted','gusset':{'t':12.5}"));

        assertThat(design.proposals()).hasSize(5).allSatisfy(proposal -> {
            Bolted joint = (Bolted) proposal.member().connection();
            assertThat(joint.bolt().size().diameter()).isLessThan(22.3);
            assertThat(joint.gusset().t()).isEqualTo(12.5);
            assertThat(proposal.member().section().gap()).isEqualTo(12.5);
        });
    }

    @Test
    void aWeldedAngleGetsShortFilletsOfFourMillimetres() {
        // It needs 528 mm², so 2.1/2" x 3/16". At 610 N/mm, 120 kN takes 197 mm, of which 17.5/63.5 is at the toe.
        Welded joint =
                (Welded) best(common("A36", 120, 2000, "'section':{'family':'angle'},'connection':{'type':'welded'}"))
                        .connection();

        assertThat(joint.leg()).isEqualTo(4);
        assertThat(joint.longitudinal()).containsExactly(145.0, 60.0);
    }

    @ParameterizedTest
    @CsvSource({"30, 5/8", "44.5, 3/4", "64, 7/8"})
    void rodsComeInSizesThatHaveNuts(double force, String size) {
        // A thread takes 222 MPa: 28.1 kN at 1/2", 44.0 at 5/8" and 63.3 at 3/4".
        Design design = common("A36", force, 6000, ROD + ",'pretensioned':true");

        assertThat(name(design.proposals().get(0))).isEqualTo("BR " + size + "\"");
        assertThat(design.hints()).isEmpty();
    }

    @Test
    void aSlenderRodIsToldWhatPretensionWouldAllow() {
        // 6000 / 300 = d / 4 gives 80 mm. The thread alone needs 360 mm², and 7/8" has 388.
        Design design = common("A36", 80, 6000, ROD);

        assertThat(name(design.proposals().get(0))).isEqualTo("BR 3.1/4\"");
        assertThat(text(design.hints().get("pretensioned"))).contains("BR 7/8\"");
        assertThat(best(common("A36", 80, 1200, ROD)).span().pretensioned()).isFalse();
        assertThat(common("A36", 80, 1200, ROD).hints()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"round-tube", "rect-tube"})
    void aTubeIsSlottedOverAThickPlateOfPlateSteel(String family) {
        Welded joint = (Welded) best(common(
                        "VMB350", 500, 4000, "'section':{'family':'" + family + "'},'connection':{'type':'welded'}"))
                .connection();

        assertThat(joint.gusset().t()).isIn(9.5, 12.5);
        assertThat(joint.gusset().steel()).isEqualTo(new Steel.Named("A36"));
        assertThat(joint.leg()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bolted", "welded"})
    void aWideFlangeIsConnectedByItsFlanges(String type) {
        Design design = common("A572-50", 1200, 5000, "'section':{'family':'i'},'connection':{'type':'" + type + "'}");

        assertThat(design.proposals())
                .hasSize(5)
                .allMatch(proposal -> proposal.member().connection().through() == ConnectedElements.FLANGES);
    }

    @Test
    void aPlainJointOnTheNextSectionComesBeforeAStrainedOne() {
        // The 2" leg takes 5/8" at most, and an A307 of that size holds 27.4 kN: 137 kN with five. A 3/4" holds 39.4.
        Design design = design(
                "{'steel':'A572-50','length':1500,'demand':{'force':140},'section':{'family':'angle'},"
                        + "'connection':{'type':'bolted','bolt':{'grade':'A307'}},'limits':{'stock':'common','sections':['L 2 x 1/4','L 3 x 3/16']}}");

        assertThat(design.proposals()).extracting(CommonStockTest::name).containsExactly("L 3\" x 3/16\"");
        assertThat(text(design.nextLighter().orElseThrow().reason())).contains("6 bolts in a line");
        assertThat(name(design.alternatives().get(Design.Alternative.LIGHTEST))).isEqualTo("L 2\" x 1/4\"");
    }

    @Test
    void aGapThatNoPlateFillsIsNamed() {
        Design design = common("A36", 200, 3000, PAIR.replace("'count':2", "'count':2,'gap':15"));

        assertThat(design.proposals()).isEmpty();
        assertThat(text(design.obstacles().get(0).reason())).contains("15 mm", "Make it 16 mm");
    }

    @Test
    void aFixedValueThatMustWarnStaysAndIsNamed() {
        // A 3/4" bolt needs 25 mm to the end, and warns from 19.05 mm up to that.
        Design design =
                common("A36", 100, 2000, PAIR.replace("'bolted'", "'bolted','bolt':{'size':'3/4'},'grid':{'end':22}"));

        assertThat(design.proposals())
                .isNotEmpty()
                .allMatch(proposal ->
                        ((HolePattern.Grid) ((Bolted) proposal.member().connection()).pattern()).end() == 22);
        assertThat(design.hints()).containsOnlyKeys("edge-distance");
    }

    @Test
    void aWarningFromTheSteelOrTheActionsLeavesTheProposals() {
        Design design = design(
                "{'steel':'SAE1020','length':2000,'demand':{'actions':[{'name':'V0','category':'wind','force':40},"
                        + "{'name':'V90','category':'wind','force':30}]}," + PAIR + ",'limits':{'stock':'common'}}");

        assertThat(design.proposals()).hasSize(5).allSatisfy(proposal -> {
            assertThat(proposal.calculation().sheet().warnings()).hasSize(2);
            assertThat(proposal.member().connection().gusset().steel()).isEqualTo(new Steel.Named("A36"));
        });
        assertThat(design.hints()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Stock.class)
    void aTubeIsOfferedOnlyInTheSteelThatItIsMadeOf(Stock stock) {
        assertThat(Families.of(Shape.Kind.ROUND_TUBE, new Steel.Named("VMB 350"), stock, null))
                .isNotEmpty()
                .allMatch(tube -> Families.Line.of(tube) == Families.Line.STANDARD);
        assertThat(Families.of(Shape.Kind.RECT_TUBE, new Steel.Named("NBR8261-B"), stock, null))
                .isNotEmpty()
                .allMatch(tube -> Families.Line.of(tube) == Families.Line.WELDED);
    }

    @Test
    void everySectionOfTheListOfCommonStockIsInTheCatalogue() throws IOException {
        long offered = Stream.of(Shape.Kind.ANGLE, Shape.Kind.PLATE, Shape.Kind.ROUND_BAR)
                .mapToLong(shape -> Families.of(shape, new Steel.Named("A36"), Stock.COMMON, null)
                        .size())
                .sum();

        assertThat(offered)
                .isEqualTo(Files.readAllLines(Path.of("data/catalog/common-stock.csv"))
                                .size()
                        - 1);
    }
}
