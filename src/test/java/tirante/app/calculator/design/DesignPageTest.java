package tirante.app.calculator.design;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.editor.MemberLinks;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Language;
import tirante.support.BrowserTest;
import tirante.support.PassingMembers;
import tirante.support.TestMembers;

class DesignPageTest extends BrowserTest {
    /** Three A307 bolts take 118 kN. */
    private static final String FAILING = MemberLinks.query(
            TestMembers.check(
                            "{'steel':'A36','length':2000,'demand':{'force':130},'section':{'catalog':'L 3 x 1/4'},'connection':{'type':'bolted','through':'leg',"
                                    + "'bolt':{'grade':'A307','size':'3/4'},'grid':{'perLine':3,'pitch':60,'end':40,'edge':32}}}")
                    .member(),
            Language.ENGLISH);

    private Document read(String address) throws Exception {
        return Jsoup.parse(mvc.perform(get(URI.create(address)).header("Accept-Language", "en"))
                .andReturn()
                .getResponse()
                .getContentAsString(StandardCharsets.UTF_8));
    }

    private static Locator field(Page page, String name) {
        return page.locator("[name='" + name + "']");
    }

    @Test
    void aProposalIsFoundAndOpensInTheCalculator() {
        Page page = visitor("pt-BR");
        page.navigate("/design");
        assertThat(page.locator(".proposal")).hasCount(5);
        assertThat(page.locator(".next-lighter")).containsText("Escoamento da seção bruta");
        assertAccessible(page);

        field(page, "connection.type").selectOption("welded");
        assertThat(field(page, "connection.leg")).isVisible();
        assertThat(page.locator(".outdated")).isVisible();
        field(page, "connection.leg").fill("4");
        field(page, "connection.leg").press("Enter");
        assertThat(page.locator(".proposal.best")).containsText("4 mm, E70");

        page.locator(".proposal.best .button").click();
        assertThat(page.locator(".result-verdict .badge")).hasText("Atende");
        assertThat(field(page, "connection.leg")).hasValue("4");
    }

    @Test
    void itWorksOnAPhoneWithoutScriptsAndKeepsWhatWasTyped() {
        Page page = visitor(new Browser.NewContextOptions()
                .setLocale("en")
                .setViewportSize(390, 800)
                .setJavaScriptEnabled(false));
        page.navigate("/design");
        page.locator(".limits > summary").click();
        field(page, "limits.sections").fill("L 3 x 1/4; L 51 x 5");
        field(page, "limits.utilisation").fill("80 %");
        page.locator("#find").click();
        assertThat(page.locator(".limits .error")).containsText("L 50 x 5");
        assertThat(field(page, "limits.utilisation")).hasValue("80 %");

        // At 80 %, each angle needs 595 mm².
        field(page, "limits.sections").fill("L 3 x 1/4; L 50 x 6");
        page.locator("#find").click();
        assertThat(page.locator(".proposal h3")).hasText("2L 3\" x 1/4\" 14.58 kg/m");

        Page scripted = phoneVisitor("en");
        scripted.navigate(page.url());
        assertAccessible(scripted);
    }

    @Test
    void aFailingSheetOffersAChangeThatOneClickApplies() {
        Page page = visitor("en");
        page.navigate("/?" + FAILING);
        assertThat(page.locator(".fixes li").first()).containsText("3 → 4");
        assertAccessible(page);
        page.locator(".fixes li .button").first().click();
        assertThat(field(page, "connection.grid.perLine")).hasValue("4");
        assertThat(page.locator(".result-verdict .badge")).hasClass("badge pass");
    }

    @Test
    void aMemberFromTheCalculatorIsReopenedWithOrWithoutItsSection() throws Exception {
        Document family = read("/design?" + FAILING);
        assertThat(family.select(".proposal h3").eachText()).hasSize(5).doesNotHaveDuplicates();
        assertThat(family.select("[name=connection.grid.pitch]").val()).isEmpty();
        assertThat(read("/design?keep=section&" + FAILING)
                        .select(".proposal h3")
                        .eachText())
                .hasSizeGreaterThan(1)
                .containsOnly("L 3\" x 1/4\" 7.29 kg/m");
    }

    @Test
    void everyKindOfMemberReopensWithProposals() throws Exception {
        for (PassingMembers.Sample sample : PassingMembers.all()) {
            String query = MemberLinks.query(MemberDocument.read(sample.document()), Language.ENGLISH);
            Document page = read("/design?keep=section&" + query);
            assertThat(page.select(".proposal"))
                    .as("%s: %s", sample, page.select("#proposals").text())
                    .isNotEmpty();
        }
    }

    @Test
    void whatStandsInTheWayIsShown() throws Exception {
        String rod = "/design?find=1&section.shape=round-bar&steel=A36&demand.force=20&connection.type=threaded";
        assertThat(read(rod).select(".obstacles").text()).contains("length is missing");
        assertThat(read(rod + "&length=9000").select("#proposals").text()).contains("Slenderness", "pretension");
        assertThat(read(rod + "&length=1.500").select(".result-problems").text())
                .contains("two ways");
        assertThat(read(rod + "&length=1500&stock=another-team")
                        .select("#stock-error")
                        .text())
                .contains("not available");
    }

    @Test
    void fixesLeadOnlyToTheCalculatorOrAMembersEditor() throws Exception {
        assertThat(read("/design/fixes?editor=/projects/a/members/b/edit&" + FAILING)
                        .select(".fixes li a")
                        .attr("href"))
                .startsWith("/projects/a/members/b/edit?");
        assertThat(read("/design/fixes?editor=//example.test&" + FAILING)
                        .select(".fixes li a")
                        .attr("href"))
                .startsWith("/?");
    }
}
