package tirante.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static tirante.engine.report.SampleSheets.ENGLISH_MM;
import static tirante.engine.report.SampleSheets.PORTUGUESE_CM;

import java.util.Map;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.html.Markup;
import tirante.support.TestMembers;

class SheetViewTest {
    private static final Calculation HANGER = SampleSheets.named("course-hanger");
    private static final SheetView VIEW = SheetView.of(HANGER, PORTUGUESE_CM);

    private static Element page(Markup markup) {
        return Jsoup.parse(markup.toString()).body();
    }

    private static SheetView rod(String rest) {
        return SheetView.of(
                TestMembers.check("{'section': {'shape': 'round-bar', 'd': 20}, 'steel': 'A36',"
                        + " 'connection': {'type': 'threaded'}, " + rest + "}"),
                ENGLISH_MM);
    }

    @Test
    void theHangerReadsAsInTheCourse() {
        Element sheet = page(VIEW.full());
        assertThat(sheet.select(".part-title").eachText())
                .containsExactly(
                        "1 Dados",
                        "2 Força solicitante de cálculo",
                        "3 Esbeltez",
                        "4 Escoamento da seção bruta",
                        "5 Ruptura da seção líquida",
                        "6 Ligação",
                        "7 Verificações e conclusão");
        Element yield = sheet.expectFirst("#sheet-yield-resistance");
        assertThat(yield.select(".numbers mn").eachText()).containsExactly("15,34", "25", "1,10");
        assertThat(yield.expectFirst(".result").text()).isEqualTo("=348,64 kN");
        assertThat(yield.expectFirst(".clause").text()).isEqualTo("5.2.2 a");
        assertThat(sheet.expectFirst(".verdict").text())
                .contains("Incompleta", "Cisalhamento dos parafusos", "216,45 kN", "294,89 kN", "0,734")
                .containsPattern("Falta informar: .*Colapso por rasgamento");
        assertThat(sheet.expectFirst(".scope").text())
                .contains("chapa de ligação", "flexão", "fadiga")
                .doesNotContain("compressão");
    }

    @Test
    void anActionsNameIsTheLabelOfItsLineAndStaysText() {
        Element sheet = page(rod("'demand': {'actions': [{'name': '<i>$A_n$', 'category': 'steel', 'force': 10}]}")
                .full());
        assertThat(sheet.select(".line > .label").eachText())
                .contains("<i>$A_n$")
                .doesNotContain("Permanent action");
    }

    @Test
    void aFailedCheckIsNamedThoughTheGoverningStrengthPasses() {
        Element sheet = page(rod("'length': 3000, 'demand': {'force': 10}").full());
        // 3000 mm over a radius of gyration of 20/4 mm.
        assertThat(sheet.expectFirst(".verdict.fail").text())
                .containsSubsequence("Fails: Slenderness", "600", "300", "that is not enough", "Utilisation");
        assertThat(sheet.expectFirst(".conclusion").text()).contains("The member fails", "Fails: Slenderness");
    }

    @Test
    void withNoDemandTheCapacityIsShownAndNothingPasses() {
        // 0.75 × 314.16 mm² × 400 MPa / 1.35
        assertThat(page(rod("'length': 1000").full()).text())
                .contains("Incomplete", "Capacity, by the checks made 69.81 kN");
    }

    @Test
    void aUtilisationJustOverOneNeverPrintsAsOne() {
        assertThat(page(rod("'length': 1000, 'demand': {'force': 69.82}").full())
                        .expectFirst(".utilisation.over")
                        .text())
                .isEqualTo("1.0001");
    }

    @Test
    void everySheetShowsEachLineAndCheckOnceAndLinksOnlyToThem() {
        SampleSheets.all().forEach((name, calculation) -> {
            Element sheet = page(SheetView.of(calculation, ENGLISH_MM).full());
            assertThat(sheet.select("[data-line]").eachAttr("data-line"))
                    .as(name)
                    .containsExactlyInAnyOrderElementsOf(
                            calculation.sheet().lines().keySet());
            assertThat(sheet.select(".checks tbody tr"))
                    .hasSameSizeAs(calculation.sheet().checks());
            assertThat(sheet.select("[id]").eachAttr("id"))
                    .doesNotHaveDuplicates()
                    .containsAll(sheet.select("a").eachAttr("href").stream()
                            .map(link -> link.substring(1))
                            .toList());
            assertThat(sheet.select("[style], style, script")).isEmpty();
            assertThat(sheet.text()).as(name).doesNotContain("$", "{", "null");
        });
    }

    @Test
    void twoSheetsShareAPageWithoutSharingAnId() {
        Element both = page(VIEW.idPrefix("a")
                .full()
                .append(VIEW.idPrefix("b").headingLevel(3).full()));
        assertThat(both.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
        assertThat(both.select("h3.part-title")).hasSize(7);
    }

    @Test
    void linesTakeAttachmentsAndMarks() {
        Element sheet = page(VIEW.attaching(Map.of("ct", new Markup().element("p", "Veja o caso c")))
                .marking(Set.of("net-area"))
                .full());
        assertThat(sheet.expectFirst("#sheet-ct + .attached").text()).isEqualTo("Veja o caso c");
        assertThat(sheet.select(".changed").eachAttr("data-line")).containsExactly("net-area");
        assertThat(sheet.expectFirst(".changed").text()).contains("alterado");
    }

    @Test
    void theFirstPartsGiveAwayNothingOfTheLaterOnes() {
        Element first = page(VIEW.parts(0, 3));
        assertThat(first.select(".part")).hasSize(3);
        assertThat(first.text()).contains("216,45").doesNotContain("348,64", "Incompleta");
        assertThat(page(VIEW.parts(6, 99)).select(".checks")).hasSize(1);
        assertThat(VIEW.partTitles()).hasSize(7);
    }

    @Test
    void oneLineCanBeNamedAndShownAlone() {
        assertThat(VIEW.label("net-area")).isEqualTo("Área líquida (An)");
        assertThat(page(VIEW.result("ct")).text()).isEqualTo("Ct =0,817");
        assertThat(VIEW.result("no-such-line").isEmpty()).isTrue();
    }

    @Test
    void aSummaryHasAllTheDataAndChecksButNoWorking() {
        Element summary = page(VIEW.summary());
        assertThat(summary.select(".numbers")).isEmpty();
        assertThat(summary.select("figure")).hasSize(2);
        assertThat(summary.text()).contains("3 × M16 A325", "passo 50 mm", "20,00 kN/m em 3,00 m", "348,64 kN");
    }

    @Test
    void aStatementGivesTheDataAndNoResult() {
        assertThat(page(VIEW.statement()).text())
                .contains("3 × M16 A325", "330,00 cm", "Sobrecarga", "2 planos")
                .doesNotContain("216,45", "348,64", "15,34", "0,817", "Atende", "Incompleta", "Caminho");
    }

    @Test
    void whatAUserTypedStaysText() {
        String typed = "<img src=x> $A_g$ {0} &amp;";
        SheetView view = rod("'length': 1000, 'slendernessLimit': {'value': 400, 'reason': '" + typed + "'},"
                + " 'demand': {'actions': [{'name': '" + typed + "', 'group': '" + typed + "',"
                + " 'category': 'wind', 'force': 5}]}");
        for (Element sheet : new Element[] {page(view.full()), page(view.summary())}) {
            assertThat(sheet.select("img")).isEmpty();
            assertThat(sheet.expectFirst(".findings").text()).contains(typed);
            sheet.select(".warning-note, .conclusion").remove();
            assertThat(sheet.text().split("<img src=x> \\$A_g\\$ \\{0} &amp;", -1))
                    .hasSize(4);
        }
    }
}
