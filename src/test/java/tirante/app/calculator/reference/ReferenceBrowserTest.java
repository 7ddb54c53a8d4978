package tirante.app.calculator.reference;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.support.AppTest;
import tirante.support.Visitors;

class ReferenceBrowserTest extends AppTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    @Test
    void aSectionIsFoundAsItIsTypedAndOpensInTheCalculator() {
        Page page = visitors.open("pt-BR");
        page.navigate("/reference");
        page.getByLabel("Buscar um perfil").fill("u 6");
        assertThat(page.locator("#count")).hasText("Perfis: 2");
        assertAccessible(page);
        page.getByLabel("Abrir na calculadora: U 6\" x 12.20").click();
        assertThat(page.locator("[name='section.catalog']")).hasValue("U 6\" x 12.20");
        assertThat(page.locator(".result-verdict .badge")).hasText("Atende");
    }

    @Test
    void theTablesFitAPhone() {
        Page page = visitors.openOnPhone("en");
        for (String address : List.of("/reference?shape=tee", "/reference/steels", "/reference/bolts?rules=course")) {
            page.navigate(address);
            assertAccessible(page);
        }
        assertThat(page.locator("tbody").nth(1)).containsText("69.7");
    }

    @Test
    void aSearchThatFailsSaysThatItsRowsAreOld() {
        Page page = visitors.open("en");
        page.navigate("/reference");
        page.route("**/reference?*", route -> route.fulfill(new Route.FulfillOptions().setStatus(500)));

        page.locator("form.search input[name=q]").fill("W 200");
        assertThat(page.locator("#update-failed")).isVisible();

        page.unrouteAll();
        page.locator("form.search input[name=q]").fill("W 250");
        assertThat(page.locator("#update-failed")).isHidden();
        visitors.expectFault("500");
    }
}
