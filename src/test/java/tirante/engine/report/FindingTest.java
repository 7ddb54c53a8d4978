package tirante.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.report.html.Markup;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Warning;
import tirante.support.RandomMembers;
import tirante.support.TestMembers;

class FindingTest {

    private static Calculation flat(String gusset) {
        return TestMembers.check("{'section': {'shape': 'plate', 'b': 100, 't': 12.5}, 'steel': 'A36', 'length': 900,"
                + " 'demand': {'force': 60}, 'connection': {'type': 'bolted', 'bolt': {'grade': 'A325', 'size': 'M16'},"
                + " 'grid': {'perLine': 3, 'pitch': 60, 'end': 40, 'edge': 50}, 'gusset': " + gusset + "}}");
    }

    private static Element page(Markup markup) {
        return Jsoup.parse(markup.toString()).body();
    }

    private static SheetView view(Calculation member) {
        return SheetView.of(member, SampleSheets.ENGLISH_MM);
    }

    @Test
    void aConditionThatTwoChecksShareIsSaidOnceAndThePassIsNotClean() {
        Element sheet = page(view(flat("{'t': 8, 'end': 40}")).full());

        assertThat(sheet.expectFirst(".verdict.warning .verdict-word").text()).isEqualTo("Passes with warnings");
        assertThat(sheet.expectFirst(".findings").text()).containsOnlyOnce("width was not given");
        assertThat(sheet.select(".findings a").eachAttr("href"))
                .containsExactly("#sheet-check-gusset-yield", "#sheet-check-gusset-rupture");
        assertThat(sheet.expectFirst(".conclusion").text()).containsOnlyOnce("width was not given");
    }

    @Test
    void aSoundMemberHasNoFindings() {
        Element sheet = page(view(flat("{'t': 8, 'end': 40, 'width': 200}")).summary());

        assertThat(sheet.expectFirst(".verdict.pass").select(".findings")).isEmpty();
        assertThat(sheet.expectFirst(".assumed-note").text()).contains("The gusset is of the member's steel.");
        assertThat(sheet.text()).contains("first line 50", "from the side edge", "Gusset end distance");
    }

    @Test
    void aMissingInputIsNamedOnceWithTheChecksThatWaitForIt() {
        Element box = page(view(flat("{'t': 8, 'width': 200}")).full()).expectFirst(".verdict");

        assertThat(box.text()).containsOnlyOnce("the gusset's end distance");
        assertThat(box.select(".findings a").eachAttr("href")).contains("#sheet-check-gusset-bearing");
    }

    @Test
    void everyFailureOmissionAndWarningOfASheetIsAmongItsFindings() {
        RandomMembers.calculations(300).forEach(member -> {
            Sheet sheet = member.sheet();
            List<Finding> findings = Finding.of(sheet);
            assertThat(findings).extracting(Finding::sentence).doesNotHaveDuplicates();
            for (Status status : List.of(Status.FAIL, Status.NOT_CHECKED, Status.WARNING)) {
                assertThat(findings.stream()
                                .filter(finding -> finding.status() == status)
                                .flatMap(finding -> finding.checks().stream()))
                        .containsAll(
                                sheet.checks(status).stream().map(Check::id).toList());
            }
            assertThat(findings.stream().map(Finding::sentence))
                    .containsAll(sheet.warnings().stream()
                            .filter(warning -> warning.id() instanceof Warning.Cause)
                            .map(Warning::message)
                            .toList());
        });
    }

    @Test
    void theGussetIsDrawnWithItsWhitmoreWidthButNotInAStatement() {
        SheetView view = view(flat("{'t': 8, 'end': 40, 'width': 200}"));

        // 2 × 120 mm × tan 30°.
        for (Markup sheet : List.of(view.full(), view.summary())) {
            assertThat(page(sheet).select(".gusset-plate text").eachText())
                    .containsExactlyInAnyOrder("N", "bW = 138.56", "200", "120", "40");
        }
        assertThat(page(view.statement()).select(".gusset-plate text").eachText())
                .containsExactlyInAnyOrder("N", "200", "40");
    }
}
