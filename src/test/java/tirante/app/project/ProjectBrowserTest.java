package tirante.app.project;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.app.account.team.Role;
import tirante.app.editor.MemberLinks;
import tirante.app.project.member.StoredMember;
import tirante.engine.text.Language;
import tirante.support.Visitors;

class ProjectBrowserTest extends ProjectTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    private static void press(Page page, String name) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
    }

    private static void follow(Page page, String name) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(name).setExact(true))
                .first()
                .click();
    }

    private static void signUp(Page page, String name) {
        page.fill("#name", name);
        page.fill("#email", UUID.randomUUID() + "@example.test");
        page.fill("#password", "a long enough password");
        page.press("#password", "Enter");
    }

    private static void sees(Page page, String text) {
        PlaywrightAssertions.assertThat(page.locator("body")).containsText(text);
        page.waitForLoadState();
    }

    private static void seesAccessibly(Page page, String text) {
        sees(page, text);
        assertAccessible(page);
    }

    @Test
    void fromSignUpThroughInvitingAColleagueToACheckedMemo() {
        Page author = visitors.open("pt-BR");
        author.navigate("/signup?next=/projects");
        signUp(author, "Engenheiro A");
        seesAccessibly(author, "Você ainda não tem projetos");
        follow(author, "Novo projeto");
        author.getByLabel("Nome do projeto").fill("Galpão 2");
        press(author, "Criar projeto");
        sees(author, "Ainda sem barras");
        String address = author.url();

        follow(author, "Adicionar barra");
        author.fill("#mark", "D1");
        author.fill("[name='demand.force']", "62,5");
        // The result is faded while it is out of date, which would fail the check of contrast.
        PlaywrightAssertions.assertThat(author.locator("#member-result:not([aria-busy=true])"))
                .containsText("62,50");
        seesAccessibly(author, "Nova barra");
        press(author, "Salvar");
        seesAccessibly(author, "A barra D1 foi salva.");

        author.navigate(address);
        author.click(".crumbs a[href^='/teams/']");
        follow(author, "Convites");
        press(author, "Criar link de convite");
        Page colleague = visitors.open("en");
        colleague.navigate(author.inputValue("#secret"));
        signUp(colleague, "Engineer B");
        colleague.waitForURL(url -> !url.contains("/invitations/"));

        author.navigate(address);
        author.getByLabel("Selecionar as barras desta página").check();
        sees(author, "Selecionadas: 1");
        press(author, "Gerar memória");
        author.getByLabel("Descrição da revisão").fill("Para fabricação");
        press(author, "Emitir R0");
        sees(author, "Aguarda conferência");

        colleague.navigate(address + "/revisions");
        press(colleague, "Mark as checked");
        seesAccessibly(colleague, "Checked by Engineer B");
        follow(colleague, "View");
        PlaywrightAssertions.assertThat(colleague).hasTitle(Pattern.compile("Galpão 2.*R0"));
        sees(colleague, "62,50");
    }

    @Test
    void aChangedVerdictIsFoundFromTheProjectsPageAndMarkedAsReadOnAPhone() {
        String limit = "\"slendernessLimit\":{\"value\":400,\"reason\":\"Agreed\"},\"length\"";
        jdbc.update(
                "update member_version set document = ? where member_id = ?",
                plate(300).replace("\"length\"", limit),
                add("D1", 100).id());
        jdbc.update("update project_member set engine_version = 0 where project_id = ?", project.id());
        jdbc.update("update project set engine_version = 0 where id = ?", project.id());
        Page page = visitors.openOnPhone("en");
        visitors.logIn(page, owner);

        page.navigate("/projects");
        seesAccessibly(page, "An upgrade of Tirante changed verdicts.");
        page.click("#verdict-changes a");
        seesAccessibly(page, "exceeds the resistance of 227.27");
        press(page, "Mark as read for the team");

        seesAccessibly(page, "The notice is marked as read.");
        sees(page, "Agreed");
    }

    @Test
    void aColleagueCommentsAndApprovesBeforeTheIssueOnAPhone() {
        StoredMember member =
                edits.add(project, owner.person(), plate("D1", 1, 100).inGroup("Diagonals"));
        Page author = visitors.openOnPhone("en");
        visitors.logIn(author, owner);
        author.navigate(project.address() + "/review");
        seesAccessibly(author, "Invite a colleague");
        press(author, "Ask for a check");

        Page checker = visitors.openOnPhone("en");
        visitors.logIn(checker, people.colleague(owner, Role.ENGINEER));
        checker.navigate(project.addressOf(member.id()));
        checker.getByLabel("Comment on D1").fill("Confirm the force.");
        press(checker, "Comment");
        seesAccessibly(checker, "Confirm the force.");
        checker.navigate(project.address());
        follow(checker, "Open the review");
        press(checker, "Approve");
        seesAccessibly(checker, "Approved by");

        author.navigate("/teams/" + owner.team() + "/logo");
        seesAccessibly(author, "PNG or JPEG");
        author.navigate(project.address() + "/revisions");
        press(author, "Issue R0");
        seesAccessibly(author, "Nothing has changed since R0");
        follow(author, "View");
        seesAccessibly(author, "This sheet stands for: D1.");
    }

    @Test
    void anEditedFormAsksBeforeItIsLeftAndCanSaveAndGoOn() {
        StoredMember first = add("D1", 300);
        add("D2", 100);
        add("D3", 300);
        Page page = visitors.openOnPhone("en");
        visitors.logIn(page, owner);
        List<String> asked = new ArrayList<>();
        page.onDialog(dialog -> {
            asked.add(dialog.type());
            dialog.dismiss();
        });
        page.navigate(project.address() + "?verdict=fail");
        assertAccessible(page);
        follow(page, "D1");
        follow(page, "Edit");
        seesAccessibly(page, "1 of 2 in the filter");

        page.click("[name='demand.force']");
        page.fill("[name='demand.force']", "90");
        // A click by Playwright would wait for the page that the dialog keeps from loading.
        page.dispatchEvent("a[rel=next]", "click");
        page.waitForCondition(() -> !asked.isEmpty());
        press(page, "Save and edit D3");
        sees(page, "Edit D3");
        follow(page, "Shed");

        PlaywrightAssertions.assertThat(page.locator("tbody .col-mark")).hasText("D3");
        Assertions.assertThat(asked).containsExactly("beforeunload");
        Assertions.assertThat(current(first).summary().force()).isEqualTo(90);
    }

    @Test
    void theOtherPagesSuitAPhone() throws Exception {
        StoredMember member = add("D1", 100);
        add("D2", 300);
        send(post(api("/revisions")), "");
        edit(member, 110);
        remove(add("D3", 100));
        Page page = visitors.openOnPhone("en");
        visitors.logIn(page, owner);

        String query = MemberLinks.query(member.member().orElseThrow(), Language.ENGLISH);
        List<String> addresses = new ArrayList<>(List.of(
                "/projects", "/projects/file", "/projects/save?" + query, project.addressOf(member.id()) + "/history"));
        Stream.of("", "/details", "/deleted", "/changes", "/batches/new?all=true")
                .forEach(path -> addresses.add(project.address() + path));
        for (String address : addresses) {
            page.navigate(address);
            assertAccessible(page);
        }
        page.selectOption("[name='set.steel']", "A572-50");
        press(page, "See what changes");
        seesAccessibly(page, "Preview: nothing has changed yet");
        press(page, "Apply");
        sees(page, "The change was applied");
        page.navigate(project.address() + "/batches");
        assertAccessible(page);
        page.navigate(project.address() + "/revisions");
        page.locator("[name=number]").evaluate("field => field.value = '0'");
        press(page, "Issue R1");
        seesAccessibly(page, "It could not be finished");
    }
}
