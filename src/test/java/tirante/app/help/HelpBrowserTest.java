package tirante.app.help;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.support.AppTest;
import tirante.support.Visitors;

class HelpBrowserTest extends AppTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    @Test
    void everyPageIsAccessibleOnAPhone() {
        Page page = visitors.openOnPhone("pt-BR");
        for (HelpPage help : HelpPage.values()) {
            page.navigate(help.address());
            assertAccessible(page);
        }
    }

    @Test
    void aFieldsSketchOpensOverTheFormAndGivesTheFocusBack() {
        Page page = visitors.openOnPhone("pt-BR");
        page.navigate("/");
        page.locator("#f-length").fill("2750");
        Locator help = page.locator("#f-connection-grid-edge-field .field-help");
        help.click();
        assertThat(page.locator("dialog")).containsText("ponta da aba");
        assertThat(page.locator("dialog a")).hasAttribute("href", "/help#holes");
        assertAccessible(page);
        page.keyboard().press("Escape");
        assertThat(help).isFocused();
        assertThat(page.locator("#f-length")).hasValue("2750");
    }
}
