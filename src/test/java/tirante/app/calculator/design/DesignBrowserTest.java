package tirante.app.calculator.design;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.support.AppTest;
import tirante.support.Visitors;

class DesignBrowserTest extends AppTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    private static Locator field(Page page, String name) {
        return page.locator("[name='" + name + "']");
    }

    @Test
    void aProposalIsFoundAndOpensInTheCalculator() {
        Page page = visitors.open("pt-BR");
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
        Page page = visitors.open(new Browser.NewContextOptions()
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

        Page scripted = visitors.openOnPhone("en");
        scripted.navigate(page.url());
        assertAccessible(scripted);
    }

    @Test
    void aFailingSheetOffersAChangeThatOneClickApplies() {
        Page page = visitors.open("en");
        page.navigate("/?" + DesignPageIT.FAILING);
        assertThat(page.locator(".fixes li").first()).containsText("3 → 4");
        assertAccessible(page);
        page.locator(".fixes li .button").first().click();
        assertThat(field(page, "connection.grid.perLine")).hasValue("4");
        assertThat(page.locator(".result-verdict .badge")).hasClass("badge pass");
    }
}
