package tirante.app.truss.page;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Visitors;

class TrussBrowserTest extends AppTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    @Test
    void oneClickGivesADesignedTrussThatFollowsItsTables() {
        Page page = visitors.open("pt-BR");
        page.navigate("/truss");
        page.locator("#span").fill("12");
        page.locator("#generate").click();
        Locator verdict = page.locator(".truss-verdict .badge");
        assertThat(verdict).hasText("Atende");
        assertAccessible(page);

        assertTrue(page.waitForDownload(() -> page.locator("#memo").click())
                .suggestedFilename()
                .endsWith(".html"));

        page.locator("#view").selectOption("forces:SC");
        assertThat(page.locator("figcaption")).containsText("SC: cargas");
        Page sheet = page.waitForPopup(() -> page.locator("[data-bar='14']").dispatchEvent("click"));
        assertThat(sheet.locator(".result-verdict .badge")).hasText("Atende");

        page.locator("#loads-title").click();
        page.locator("#loads").fill("SC; S3; 0; -900");
        assertThat(verdict).hasText("Não atende");
        page.locator("#loads").fill("SC; S3; 0; -9\nSC; S99; 0; -9");
        assertThat(page.locator("#result .problem")).containsText("Cargas nos nós, linha 2");

        page.locator("#language-switch").click();
        assertThat(page.locator("#result .problem")).containsText("Node loads, row 2");
        assertThat(page.locator("#span")).hasValue("12");

        page.locator("#picked").setInputFiles(Path.of("src/test/resources/imports/sap-model.s2k"));
        assertThat(page.locator(".truss-notes")).containsText("pin");
    }

    @Test
    void aVisitorLogsInOnAnotherTabAndKeepsTheTrussInAProject() {
        Someone engineer = people.someone("Engineer A");
        Page page = visitors.open("en");
        page.navigate("/truss?sample&span=8");
        page.locator("#to-project").click();
        assertAccessible(page);
        Page tab =
                page.waitForPopup(() -> page.getByText("Log in in another tab").click());
        tab.locator("#email").fill(engineer.person().email());
        tab.locator("#password").fill(engineer.password());
        tab.locator("#password").press("Enter");
        assertThat(tab.locator("main")).containsText("Go back to the tab");

        page.locator("#save").click();
        page.locator("#name").fill("Shed");
        page.locator("#save").click();
        assertThat(page.locator("h1")).containsText("Truss T1");
        assertAccessible(page);
        page.locator("#view").selectOption("forces:SC");
        assertThat(page.locator("figcaption")).containsText("SC: characteristic");
        Page bar = page.waitForPopup(() -> page.locator("[data-bar='0']").dispatchEvent("click"));
        assertThat(bar.locator("#owner")).containsText("belongs to truss T1");

        page.locator("#edit").click();
        assertThat(page.locator("#span")).hasValue("8");
        assertAccessible(page);
        page.locator("#quantity").fill("6");
        page.locator("#save").click();
        page.getByText("History").click();
        assertThat(page.locator(".differences")).hasText("Quantity: 1 → 6");
        assertAccessible(page);
    }

    @Test
    void theGallerysSampleFitsAPhone() {
        Page page = visitors.openOnPhone("en");
        page.navigate("/examples");
        page.getByText("A roof truss of 20 m").click();
        assertThat(page.locator(".truss-verdict .badge")).hasClass("badge pass");
        assertThat(page.locator("#bar-40")).isAttached();
        assertAccessible(page);
    }
}
