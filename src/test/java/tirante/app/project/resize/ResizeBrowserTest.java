package tirante.app.project.resize;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.app.project.member.StoredMember;
import tirante.support.Visitors;

class ResizeBrowserTest extends RodProjectTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    @Test
    void membersArePreviewedResizedAndPutBack() {
        rod("T1", 10, "1", 27);
        rod("T2", 1, "1/2", 60);
        StoredMember right = rod("T3", 1, "5/8", 43);
        rod("T4", 1, "1", 9000);
        Page page = visitors.open("en");
        visitors.logIn(page, owner);
        page.navigate(project.address() + "/resize");
        assertAccessible(page);
        page.getByText("Work out the preview").click();
        assertThat(page.locator("tbody tr")).containsText(Pattern.compile("T4.*utilisation"));
        assertAccessible(page);

        page.locator("#to-preview").click();
        // 20 m of 3.978 kg/m become 0.994, and 2 m of 0.994 become 2.237.
        assertThat(page.locator("main form")).containsText(Pattern.compile("81\\.5.*24\\.4"));
        assertThat(sections()).containsExactly("BR 1\"", "BR 1/2\"", "BR 5/8\"", "BR 1\"");
        page.locator("form[action$='/apply'] button").click();
        assertThat(page.locator("form[action$='/undo']")).isVisible();
        assertThat(sections()).containsExactly("BR 1/2\"", "BR 3/4\"", "BR 5/8\"", "BR 1\"");
        assertThat(current(right).version()).isEqualTo(1);

        page.locator("form[action$='/undo'] button").click();
        assertThat(page.locator("form[action$='/undo'] button")).hasCount(0);
        assertThat(sections()).containsExactly("BR 1\"", "BR 1/2\"", "BR 5/8\"", "BR 1\"");

        page.navigate("/teams/" + owner.team() + "/stock");
        assertAccessible(page);
    }
}
