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
    void theGallerysSampleFitsAPhone() {
        Page page = visitors.openOnPhone("en");
        page.navigate("/examples");
        page.getByText("A roof truss of 20 m").click();
        assertThat(page.locator(".truss-verdict .badge")).hasClass("badge pass");
        assertThat(page.locator("#bar-40")).isAttached();
        assertAccessible(page);
    }
}
