package tirante.app.calculator.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.text.Language.ENGLISH;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.calculator.Specimens;
import tirante.app.editor.form.MemberForm;
import tirante.engine.member.Member;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.support.AppTest;
import tirante.support.TestMembers;

class StudyPagesIT extends AppTest {
    private static final Member HANGER = Specimens.ofCase("course-hanger");

    private static final Member COLUMN = TestMembers.check("""
                    {'section': {'catalog': 'W 250 x 32.7'}, 'steel': 'A572-50', 'length': 5000, 'demand': {'force': -500},
                     'connection': {'type': 'continuous'}}""").member();
    private static final Member DIAGONAL = TestMembers.check("""
                    {'section': {'catalog': 'L 3 x 1/4'}, 'steel': 'A36', 'length': 1500, 'demand': {'force': 70, 'leastForce': -90},
                     'connection': {'type': 'bolted', 'through': 'leg', 'bolt': {'grade': 'A325', 'size': '1/2'},
                       'grid': {'perLine': 3, 'pitch': 50, 'end': 30, 'edge': 32}}}""").member();

    private Document open(String address) throws IOException {
        return Jsoup.connect(url(address))
                .header("Accept-Language", "en")
                .maxBodySize(0)
                .get();
    }

    private static Element row(Document page, String table, String heading) {
        return page.select(table + " tbody tr").stream()
                .filter(row -> row.child(0).text().toLowerCase(Locale.ROOT).contains(heading))
                .findFirst()
                .orElseThrow();
    }

    private static Sweep sweep(Axis axis, Member member) {
        MemberForm form = MemberForm.of(member, ENGLISH);
        return Sweep.of(axis, form, form.calculation()).get(0);
    }

    private static Stream<Sweep> everySweep() {
        return Specimens.members().stream().flatMap(member -> {
            MemberForm form = MemberForm.of(member, ENGLISH);
            Calculation calculation = form.calculation();
            return Axis.of(calculation).stream().flatMap(axis -> Sweep.of(axis, form, calculation).stream());
        });
    }

    private static Sweep.Point at(Sweep sweep, double x) {
        return sweep.points().stream()
                .filter(point -> point.x() == x)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theHangerOpensOnItsFourthBolt() throws IOException {
        Document page = open(StudyLinks.whatIf(HANGER, ENGLISH));
        assertThat(page.expectFirst(".changes").text()).isEqualTo("Holes: Bolts per line: 3 → 4");
        // Ct goes from 1 − 18.3/100 to 1 − 18.3/150, on An fu/γa2 = 381.14 kN.
        assertThat(row(page, ".compared-checks", "rupture").text()).contains("311.39", "334.64", "+7.5");
        assertThat(row(page, ".compared-checks", "yield").hasClass("differs")).isFalse();
        assertThat(row(page, ".compared-steps", "(ct)").text()).contains("0.817", "0.878");
        List<String> marked = page.select(".side-by-side .changed[id^=after]").eachAttr("data-line");
        assertThat(marked)
                .contains("check-net-rupture", "check-bolt-shear")
                .doesNotContain("check-gross-yield", "check-slenderness");
    }

    @Test
    void aChangeThatCannotExistIsExplained() throws IOException {
        Document page =
                open(StudyLinks.whatIf(HANGER, ENGLISH) + "&change=connection.grid.pitch&to.connection.grid.pitch=5");
        assertThat(page.expectFirst(".notice.problem").text()).contains("Holes: Pitch");
        assertThat(page.select(".compared-checks")).isEmpty();
        assertThat(page.expectFirst("#new-value input").val()).isEqualTo("5");
    }

    @Test
    void oneInputsValueIsNotTakenForAnothers() throws IOException {
        Document page = open(StudyLinks.whatIf(HANGER, ENGLISH) + "&change=length&to.connection.grid.perLine=4");
        assertThat(page.expectFirst("#new-value input").val()).isEqualTo("3300");
        assertThat(page.select(".compared-checks")).isEmpty();
    }

    @Test
    void boltShearGrowsWithTheCountAndTheEconomicLengthIsInBolts() {
        Sweep sweep = sweep(Axis.BOLTS, HANGER);
        // Two planes of 49.1485 kN a bolt.
        assertThat(sweep.allowed(at(sweep, 5), CheckId.BOLT_SHEAR).orElseThrow())
                .isCloseTo(491.485, within(0.01));
        assertThat(sweep.least(at(sweep, 8)).orElseThrow()).isCloseTo(348.636, within(0.01));
        // lc = 18.3/(1 − 348.636/381.141) = 214.58 mm, which is 4.29 pitches.
        assertThat(sweep.economic()).isCloseTo(5.29, within(0.01));
        assertThat(sweep(Axis.PITCH, HANGER).economic()).isCloseTo(107.29, within(0.05));
    }

    @Test
    void weldLengthSetsBothFillets() {
        Sweep sweep = sweep(Axis.WELD, Specimens.ofCase("course-6"));
        // Ct = 3·200²/(3·200² + 100²) · (1 − 16/400) = 0.88615, on 1600 mm² × 400/1.35.
        assertThat(sweep.allowed(at(sweep, 200), CheckId.NET_RUPTURE).orElseThrow())
                .isCloseTo(420.10, within(0.01));
    }

    @Test
    void thePresentValueOfEveryPlotIsTheMemberItself() {
        assertThat(everySweep())
                .allSatisfy(
                        sweep -> assertThat(at(sweep, sweep.present()).sheet().checks())
                                .isEqualTo(sweep.base().checks()));
    }

    @Test
    void aColumnWithNoJointOpensOnTheBraceThatHelpsIt() throws IOException {
        Document page = open(StudyLinks.whatIf(COLUMN, ENGLISH));

        assertThat(page.expectFirst(".changes").text()).contains("Ly", "2500 mm");
        assertThat(page.select(".ideas").text()).doesNotContain("Lx", "spacer");
        assertThat(page.expectFirst(".chart > svg").text()).contains("Unbraced length Ly", "Nc,Sd = 500.00 kN");
        // Ney = π² × 200,000 × 4210 × 33.5²/5000² = 373.05 kN, and 0.877 Ney/1.10 = 297.42 kN.
        assertThat(row(page, ".plot-values", "5000").text()).contains("297.42", "Fails");
        // Past λ0 = 1.5, twice the length leaves a quarter.
        Sweep longer = sweep(Axis.LENGTH, COLUMN);
        assertThat(longer.allowed(at(longer, 10_000), CheckId.COMPRESSION).orElseThrow())
                .isCloseTo(74.355, within(0.01));
    }

    @Test
    void underReversalEachSignHasItsPlotAndItsForce() throws IOException {
        List<Element> charts =
                open(StudyLinks.whatIf(DIAGONAL, ENGLISH) + "&plot=bolts").select(".chart");

        assertThat(charts).hasSize(2);
        assertThat(charts.get(0).text()).contains("Nt,Sd = 70.00 kN").doesNotContain("Bolt shear");
        assertThat(charts.get(1).text())
                .contains("Nc,Sd = 90.00 kN", "Bolt shear")
                .doesNotContain("economic");
    }

    @Test
    void theEditionsOfAStrutDifferByTheirRuleForLocalBuckling() throws IOException {
        Member stub = TestMembers.check("""
                        {'section': {'catalog': 'W 310 x 21.0'}, 'steel': 'A572-50', 'length': 1000, 'demand': {'force': -600}}""").member();
        Document page = open(StudyLinks.editions(stub, ENGLISH));

        // 0.83364 × 0.89616 × 2720 × 345/1.10 by Q, and 0.81625 × 2448.3 × 345/1.10 by Aef.
        assertThat(row(page, ".compared-checks", "compression").text()).contains("637.32", "626.76");
        assertThat(page.select(".differences tbody tr"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.select("a.cause")).isNotEmpty());
    }

    @Test
    void anotherSectionIsChosenFromTheCatalogue() throws IOException {
        Document page = open(StudyLinks.whatIf(HANGER, ENGLISH) + "&change=section.catalog&to.section.catalog=L3x1/4");
        assertThat(page.select("#section-names option").eachAttr("value")).contains("L 3\" x 1/4\"");
        // 2 × 929 mm² × 250 MPa/1.10.
        assertThat(row(page, ".compared-checks", "yield").text()).contains("348.64", "422.27");
    }

    @Test
    void aCurveIsUnderTheDemandExactlyWhereItsCheckFails() {
        for (Sweep sweep :
                everySweep().filter(each -> each.demand().isPresent()).toList()) {
            for (Sweep.Point point : sweep.points()) {
                for (CheckId id : sweep.series()) {
                    sweep.allowed(point, id)
                            .ifPresent(
                                    force -> assertThat(force < sweep.demand().orElseThrow())
                                            .isEqualTo(point.sheet()
                                                            .check(id)
                                                            .orElseThrow()
                                                            .status()
                                                    == Status.FAIL));
                }
            }
        }
    }

    @Test
    void thePlotHasItsTableWithWhatFailsAtEachValue() throws IOException {
        Document page = open(StudyLinks.whatIf(HANGER, ENGLISH));
        assertThat(page.expectFirst(".chart > svg").text()).contains("economic length", "216.45");
        assertThat(row(page, ".plot-values", "2").expectFirst(".least").text()).isEqualTo("196.59");
        assertThat(row(page, ".plot-values", "2").select(".badge.fail")).hasSize(1);
        assertThat(page.expectFirst(".chart figcaption").text()).containsIgnoringCase("block shear");
    }

    @Test
    void eachDifferenceBetweenTheEditionsHasItsRule() throws IOException {
        Document page = open(StudyLinks.editions(HANGER, ENGLISH));
        // 6 planes × 201.06 mm²/1.35, times 0.40 × 825 and 0.45 × 830.
        assertThat(page.expectFirst(".differences").text()).contains("294.89", "333.76");
        assertThat(page.select(".differences tbody tr"))
                .allSatisfy(row -> assertThat(row.select("a.cause"))
                        .isNotEmpty()
                        .allSatisfy(cause -> assertThat(page.expectFirst(cause.attr("href") + " dd")
                                        .text())
                                .isNotBlank()));
    }

    @Test
    void everyKindOfMemberHasBothPages() throws IOException {
        for (Member member : Specimens.members().subList(0, 15)) {
            assertThat(open(StudyLinks.whatIf(member, ENGLISH)).select("#plot")).hasSize(1);
            assertThat(open(StudyLinks.editions(member, ENGLISH)).select(".verdicts .badge"))
                    .hasSize(2);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/calculator/what-if", "/calculator/editions"})
    void anInvalidMemberGoesBackToTheCalculator(String path) throws IOException {
        assertThat(open(path + "?section.catalog=%7Bx%7D")
                        .expectFirst("#f-section-catalog")
                        .val())
                .isEqualTo("{x}");
    }
}
