package tirante.app.calculator.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tirante.engine.text.Language.ENGLISH;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.calculator.Specimens;
import tirante.app.editor.form.MemberForm;
import tirante.engine.member.Member;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Status;
import tirante.support.AppTest;

class StudyPagesTest extends AppTest {
    private static final Member HANGER = Specimens.ofCase("course-hanger");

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
        return Sweep.of(axis, form, form.calculation());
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
        for (Member member : Specimens.members()) {
            for (Axis axis : Axis.of(member.connection())) {
                Sweep sweep = sweep(axis, member);
                assertThat(at(sweep, sweep.present()).sheet().checks())
                        .isEqualTo(sweep.base().checks());
            }
        }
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
        for (Member member : Specimens.members()) {
            for (Axis axis : Axis.of(member.connection())) {
                Sweep sweep = sweep(axis, member);
                sweep.demand()
                        .ifPresent(demand -> sweep.points()
                                .forEach(point -> sweep.series()
                                        .forEach(id -> sweep.allowed(point, id)
                                                .ifPresent(force -> assertThat(force < demand)
                                                        .isEqualTo(point.sheet()
                                                                        .check(id)
                                                                        .orElseThrow()
                                                                        .status()
                                                                == Status.FAIL)))));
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
        for (Member member : Specimens.members().subList(0, 11)) {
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
