package tirante.app.account;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.account.access.FirstAdministrator;
import tirante.app.account.access.TestPeople;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Visitors;

class AccountBrowserTest extends AppTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)> Owner A";

    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    @Autowired
    private FirstAdministrator firstAdministrator;

    private static void press(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
        page.waitForLoadState();
    }

    private static void fillInAccount(Page page, String name) {
        page.fill("#name", name);
        page.fill("#email", TestPeople.newEmail());
        page.fill("#password", "long enough");
    }

    private static void visit(Page page, String address) {
        page.navigate(address);
        assertAccessible(page);
    }

    @Test
    void anOwnerSignsUpInvitesAColleagueAndRemovesThem() {
        Page owner = visitors.open("pt-BR");
        visit(owner, "/teams");
        owner.getByText("Criar conta").click();
        fillInAccount(owner, MARKUP);
        owner.getByLabel("Mostrar o que digito").check();
        assertThat(owner.locator("#password")).hasAttribute("type", "text");
        assertAccessible(owner);
        press(owner, "Criar conta");
        assertAccessible(owner);
        owner.locator(".entries a").click();
        assertThat(owner.locator("h1")).hasText(MARKUP);
        String team = owner.url();
        owner.getByText("Convidar alguém").click();
        press(owner, "Criar link de convite");
        String link = owner.inputValue("#secret");
        assertAccessible(owner);
        owner.reload();
        assertThat(owner.locator("#secret")).hasCount(0);

        Page guest = visitors.openOnPhone("en");
        visit(guest, link);
        assertThat(guest.locator("main")).containsText(MARKUP + " invites you");
        fillInAccount(guest, "Engineer B");
        press(guest, "Create account and accept");
        visit(guest, team);

        visit(owner, team);
        owner.locator("summary:text('Remover')").click();
        press(owner, "Confirmar");
        assertThat(owner.locator(".flash")).hasText("Pessoa removida da equipe.");
        guest.reload();
        assertThat(guest.locator("h1")).hasText("Not found");
    }

    @Test
    void theAdministratorsAndTheAccountsPagesWorkOnAPhone() {
        Someone other = people.instructor(MARKUP);
        Page page = visitors.openOnPhone("en");
        visit(page, "/setup/" + firstAdministrator.newLink());
        fillInAccount(page, "Administrator with a name that is much too long for a masthead");
        press(page, "Become the administrator");
        page.getByLabel("Name or email").fill(other.email());
        press(page, "Search");
        assertThat(page.locator(".entries a")).hasText(MARKUP);
        page.click("#account-menu summary");
        assertAccessible(page);
        page.keyboard().press("Escape");
        page.click(".entries a");
        press(page, "Create reset link");
        String reset = page.inputValue("#secret");
        assertAccessible(page);

        for (String address :
                List.of(reset, "/admin/invitations", "/admin/backup", "/api/docs", "/account", "/account/password")) {
            visit(page, address);
        }
        page.navigate("/account/tokens");
        page.fill("#name", MARKUP);
        press(page, "Create token");
        assertThat(page.locator(".entries strong")).hasText(MARKUP);
        assertAccessible(page);
        page.click("#account-menu summary");
        press(page, "Log out");
        assertThat(page.locator("main")).containsText("You have logged out.");
    }

    @Test
    void whatWasTypedSurvivesAnExpiredLogin() {
        Someone owner = people.someone("Owner A");
        Page page = visitors.open("en");
        visitors.logIn(page, owner);
        page.navigate("/teams");
        page.fill("#name", MARKUP);
        page.context().clearCookies();

        page.evaluate("htmx.ajax('POST', '/teams', 'main')");
        assertThat(page.locator("#login-expired")).isVisible();
        assertThat(page.locator("#name")).hasValue(MARKUP);
        press(page, "Create team");
        page.fill("#email", owner.email());
        page.fill("#password", owner.password());
        press(page, "Log in");
        page.getByText("See what will be sent").click();
        assertAccessible(page);
        press(page, "Send again");

        assertThat(page.locator("h1")).hasText(MARKUP);
    }

    @Test
    void htmxSendsTheCsrfTokenByItself() {
        Page page = visitors.open("en");
        visitors.logIn(page, people.someone("Owner A"));
        page.navigate("/teams");

        page.evaluate(
                "htmx.ajax('POST', '/teams', {target: 'h1', select: 'h1', swap: 'outerHTML', values: {name: 'Bridges'}})");

        assertThat(page.locator("h1")).hasText("Bridges");
    }
}
