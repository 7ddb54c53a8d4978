package tirante.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.memo.Memo;
import tirante.engine.report.memo.MemoEntry;
import tirante.engine.report.memo.TitleBlock;
import tirante.support.TestMembers;

class StrutSheetTest {

    private static final Calculation COLUMN = SampleSheets.named("strut-column");
    private static final Calculation DIAGONAL = SampleSheets.named("strut-reversal");

    private static Element sheet(Calculation member) {
        return Jsoup.parse(SheetView.of(member, SampleSheets.ENGLISH_MM).full().toString())
                .body();
    }

    @Test
    void aColumnNamesItsModeAndDrawsEachBucklingLength() {
        Element sheet = sheet(COLUMN);

        // 6000/87 is under 3000/31, so the weak axis governs although it is braced.
        assertThat(sheet.expectFirst(".verdict").text())
                .contains("Demand, in compression 300.00", "Bending about the y axis");
        assertThat(sheet.select(".bar text").eachText()).contains("Lx = 6000", "Ly = 3000", "Lz = 3000");
        assertThat(sheet.select(".bar .worst").eachText()).containsExactly("Bending about y");
        assertThat(sheet.select(".checks .sign")).isEmpty();
    }

    @Test
    void theMembersDotLiesOnTheCurve() {
        Element dot = sheet(COLUMN).expectFirst("svg.curve circle");

        // The plot is 240 wide for λ0 = 3, and 140 high for χ = 1.
        double slenderness = Double.parseDouble(dot.attr("cx")) / 80;
        assertThat(slenderness).isBetween(1.2, 1.35);
        assertThat(-Double.parseDouble(dot.attr("cy")) / 140)
                .isCloseTo(Math.pow(0.658, slenderness * slenderness), within(0.002));
    }

    @Test
    void underReversalOneTableSaysWhichSignEachCheckAnswersTo() {
        Element sheet = sheet(DIAGONAL);

        assertThat(sheet.select(".checks")).hasSize(1);
        assertThat(sheet.expectFirst("[data-check=gross-yield] .sign").text()).isEqualTo("tension");
        assertThat(sheet.expectFirst("[data-check=bolt-shear] .sign").text()).isEqualTo("tension");
        assertThat(sheet.expectFirst("[data-check=gusset-buckling] .sign").text())
                .isEqualTo("compression");
        assertThat(sheet.select("[data-check=spacing] .sign")).isEmpty();
        assertThat(sheet.select(".bar text").eachText()).contains("Spacers: 3", "ℓ = 500");
        assertThat(sheet.select(".flat polygon.solid")).hasSize(2);
    }

    @Test
    void aStrutWithNoLengthDoesNotShowItsSquashLoadAsItsStrength() {
        Element sheet = sheet(TestMembers.check(
                "{'section': {'catalog': 'W 200 x 26.6'}, 'steel': 'A36', 'demand': {'force': -100}}"));

        assertThat(sheet.expectFirst(".verdict.incomplete").text())
                .contains("Missing: the member's length", "Missing: the connection", "may be far greater");
    }

    @Test
    void theMemosSummaryGivesForcesTheirSigns() {
        List<MemoEntry> members = List.of(MemoEntry.of("C1", 1, COLUMN), MemoEntry.of("D1", 2, DIAGONAL));
        String memo = new Memo(TitleBlock.dated(LocalDate.EPOCH), SampleSheets.ENGLISH_MM, Memo.Detail.SUMMARY, members)
                .html();

        assertThat(Jsoup.parse(memo).expectFirst(".summary").text())
                .containsSubsequence("C1", "−300.00", "D1", "+120.00", "−70.00");
        assertThat(Jsoup.parse(memo).select("svg.curve")).hasSize(2);
    }
}
