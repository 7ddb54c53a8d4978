package tirante.app.help;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tirante.app.account.team.Role;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Visitors;

/** Takes the guide's pictures again, into docs/images. No build runs it; see docs/architecture.md. */
class GuidePictures extends AppTest {
    /** help.css keeps room of this shape for each picture. */
    private static final int WIDTH = 1200;

    private static final int HEIGHT = 720;

    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    private Page page;
    private Language language;

    @ParameterizedTest
    @EnumSource
    void take(Language language) throws IOException {
        this.language = language;
        page = open();
        page.navigate("/");
        save("calculator");
        truss();
        project();
        assignment();
    }

    private void truss() throws IOException {
        page.navigate("/truss");
        page.locator("#span").fill("12");
        page.locator("#generate").click();
        page.locator(".truss-verdict .badge").waitFor();
        save("truss");
    }

    private void project() throws IOException {
        Someone author = people.someone(inLanguage("Engenheira A", "Engineer A"));
        visitors.logIn(page, author);
        page.navigate("/projects/new");
        page.locator("main [name=name]").fill(inLanguage("Galpão 2", "Shed 2"));
        press("project.create");
        page.getByText(say("spreadsheet.import")).first().click();
        page.waitForURL("**/import");
        String project = page.url().replace("/import", "");
        page.setInputFiles("#file", Path.of("src/test/resources/imports/trelica.csv"));
        page.locator("form:has(#file) button").click();
        page.locator(".import-preview").waitFor();
        save("import");
        press("spreadsheet.detailing.go");
        press("spreadsheet.preview.confirm");
        page.waitForURL("**/batches/*");
        page.navigate(project);
        page.locator("main .tabs").evaluate("tabs => tabs.scrollIntoView()");
        save("members");

        page.navigate(project + "/review");
        page.locator("main [name=text]").fill(inLanguage("Pode conferir a tesoura T1?", "Could you check truss T1?"));
        press("review.do.request");
        Someone checker = people.someone(inLanguage("Engenheiro B", "Engineer B"));
        people.join(checker, author.team(), Role.ENGINEER);
        page = open();
        visitors.logIn(page, checker);
        page.navigate(project + "/review");
        save("review");
    }

    /** All the students get the course's own numbers, so that their answers can be written here. */
    private void assignment() throws IOException {
        page = open();
        visitors.logIn(page, people.instructor(inLanguage("Professora", "Instructor")));
        page.navigate("/examples/course-hanger");
        page.getByText(say("assignment.from-example")).click();
        page.locator("main [name=title]").fill(inLanguage("Lista 1: barras tracionadas", "Homework 1: ties"));
        page.locator("#save").click();
        String link = page.locator("#link").inputValue();
        page.locator("[type=checkbox][name*=var]").all().forEach(Locator::uncheck);
        page.locator("#save").click();
        // 13.12 cm² lacks the 2 mm on the hole, and 14.10 takes a hole from one angle only.
        answer(link, inLanguage("Aluno A", "Student A"), "12.86", "0.817");
        answer(link, inLanguage("Aluna B", "Student B"), "13.12", "0.817");
        answer(link, inLanguage("Aluno C", "Student C"), "13.12", "1");
        answer(link, inLanguage("Aluna D", "Student D"), "14.10", "0.817");
        page.getByText(say("assignment.tab.results")).click();
        page.locator("#slips").evaluate("slips => slips.previousElementSibling.scrollIntoView()");
        save("class");
    }

    private void answer(String link, String name, String netArea, String ct) {
        Page student = open();
        student.navigate(link);
        student.getByLabel(say("assignment.join.name")).fill(name);
        student.locator("#join").click();
        student.locator(".entries a").click();
        Map.of("design-force", "216.45", "An", netArea, "Ct", ct, "gross-yield", "348.64")
                .forEach((question, value) ->
                        student.locator("#answer-" + question).fill(value));
        student.locator("#send-answers").click();
        student.locator("#score").waitFor();
        student.close();
    }

    private Page open() {
        return visitors.open(new Browser.NewContextOptions()
                .setLocale(language.locale().toLanguageTag())
                .setViewportSize(WIDTH, HEIGHT));
    }

    private void press(String key) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(say(key)).setExact(true))
                .first()
                .click();
        page.waitForLoadState();
    }

    private String say(String key) {
        return Message.of(key).in(language);
    }

    private String inLanguage(String portuguese, String english) {
        return language == Language.ENGLISH ? english : portuguese;
    }

    private void save(String name) throws IOException {
        page.waitForLoadState();
        Path folder =
                Files.createDirectories(Path.of("docs/images", language.locale().getLanguage()));
        SmallPng.write(page.screenshot(), folder.resolve(name + ".png"));
    }
}
