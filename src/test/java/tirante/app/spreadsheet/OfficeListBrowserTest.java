package tirante.app.spreadsheet;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.engine.sheet.Verdict;
import tirante.support.Visitors;

/** An office's own list becomes an issued memo for someone who only ever presses the button that the page puts first. */
class OfficeListBrowserTest extends ImportTest {

    private static final int MOST_CLICKS = 20;
    private static final int MOST_PAGES = 30;

    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    private int clicks;

    private void pressTheFirstOffer(Page page, String expected) {
        Locator offer = page.locator("main .button.primary").first();
        assertThat(offer).hasText(expected);
        assertAccessible(page);
        offer.click();
        clicks++;
    }

    @Test
    void aTrussOf41BarsEndsAsAShortMemoInWhichAllPass() {
        Page page = visitors.open("pt-BR");
        visitors.logIn(page, owner);
        page.navigate(project.address());

        pressTheFirstOffer(page, "Importar planilha");
        page.setInputFiles("#file", new FilePayload("trelica.csv", "text/csv", sample("trelica.csv")));
        // These open the browser's dialogue, pick the file and close it.
        clicks += 3;
        for (String offer : List.of(
                "Ver a prévia do arquivo",
                "Adotar o detalhamento usual",
                "Importar",
                "Redimensionar por grupo",
                "Calcular a prévia",
                "Aplicar",
                "Emitir a memória",
                "Emitir R0",
                "Abrir a R0")) {
            pressTheFirstOffer(page, offer);
        }

        assertThat(page).hasTitle(Pattern.compile(".*R0.*"));
        assertThat(page.locator(".tally .status").first()).hasText(Pattern.compile("Atendem: 41"));
        Assertions.assertThat(clicks).isLessThanOrEqualTo(MOST_CLICKS);
        Assertions.assertThat(stored().values())
                .hasSize(41)
                .allMatch(member -> member.summary().verdict() == Verdict.PASS);
        Assertions.assertThat(stored().values().stream()
                        .map(member -> member.group() + member.summary().sectionEn())
                        .distinct())
                .as("one section for each of the four groups")
                .hasSize(4);
        String pdf =
                new String(page.pdf(new Page.PdfOptions().setPreferCSSPageSize(true)), StandardCharsets.ISO_8859_1);
        Assertions.assertThat(
                        Pattern.compile("/Type /Page\\b").matcher(pdf).results().count())
                .isBetween(10L, (long) MOST_PAGES);
    }
}
