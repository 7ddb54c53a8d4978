package tirante.app.calculator;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static tirante.engine.text.Language.ENGLISH;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.app.calculator.whatif.StudyLinks;
import tirante.app.editor.form.MemberForm;
import tirante.support.AppTest;
import tirante.support.Visitors;

class CalculatorBrowserTest extends AppTest {
    private static final String LIVE = "**/calculator/live*";
    private static final String COURSE_HANGER =
            "/?" + MemberForm.example(ENGLISH).with("rules", "course").query();

    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    private static Locator field(Page page, String name) {
        return page.locator("#f-" + name.replace('.', '-'));
    }

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private static Locator sheet(Page page) {
        return page.locator(".result-sheet");
    }

    private static void settle(Page page) {
        assertThat(page.locator(".member-form")).hasAttribute("data-state", "current");
    }

    @Test
    void theFurtherSectionsAreSuggestedOnceTheNameIsFocused() {
        Page page = visitors.open("pt-BR");
        page.navigate("/");
        Locator welded = page.locator("#section-names option[value='CS 300 x 62']");
        assertThat(welded).hasCount(0);

        field(page, "section.catalog").focus();

        assertThat(welded).hasCount(1);
    }

    @Test
    void aMinusSignOpensWhatAStrutNeedsAndTakingItAwayClosesIt() {
        Page page = visitors.open("pt-BR");
        page.navigate("/?section.catalog=W250x32.7&steel=A572-50&length=5000&demand.force=500");
        assertThat(field(page, "unbraced.y")).isHidden();

        field(page, "demand.force").fill("-500");
        assertThat(field(page, "unbraced.y")).isVisible();
        assertThat(page.locator("#block-slenderness summary")).containsText("Comprimentos de flambagem");
        assertThat(sheet(page)).containsText("297,42");
        assertAccessible(page);

        field(page, "demand.force").fill("500");
        assertThat(field(page, "unbraced.y")).isHidden();
        assertThat(field(page, "unbraced.z")).isHidden();

        field(page, "demand.force").fill("-500");
        field(page, "unbraced.y").fill("2,5 m");
        field(page, "connection.type").selectOption("continuous");
        assertThat(sheet(page)).containsText("750,03");
        assertThat(page.locator(".result-verdict .badge")).hasText("Atende");
    }

    @Test
    void theHangerIsTypedInAndItsMemoExported() throws IOException {
        Page page = visitors.open("pt-BR");
        page.navigate("/");
        page.getByText("Começar em branco").click();
        field(page, "rules").selectOption("course");
        field(page, "section.catalog").fill("2L 2 ½\" x ¼\"");
        field(page, "section.gap").fill("8");
        field(page, "steel").selectOption("MR250");
        field(page, "length").fill("3,3 m");
        field(page, "spacers").fill("2");
        button(page, "Parafusada").click();
        button(page, "Por uma aba").click();
        button(page, "A325").click();
        field(page, "connection.bolt.size").fill("M16");
        field(page, "connection.grid.perLine").fill("3");
        field(page, "connection.grid.pitch").fill("50");
        field(page, "demand.kind").selectOption("actions");
        field(page, "demand.hanger").check();
        List<String> lineLoads = List.of("steel 5", "industrialised 10", "commercial 20");
        for (int row = 0; row < lineLoads.size(); row++) {
            String[] action = lineLoads.get(row).split(" ", -1);
            field(page, "demand.actions." + row + ".category").selectOption(action[0]);
            field(page, "demand.actions." + row + ".load").selectOption("line");
            field(page, "demand.actions." + row + ".line").fill(action[1]);
            field(page, "demand.actions." + row + ".tributary").fill("3 m");
            button(page, "+ Adicionar ação").click();
            assertThat(field(page, "demand.actions." + (row + 1) + ".name")).isFocused();
        }
        field(page, "demand.actions.3.category").selectOption("industrialised");
        field(page, "demand.actions.3.force").fill("30");

        assertThat(sheet(page)).containsText("216,45");
        assertThat(sheet(page)).containsText("348,64");
        assertAccessible(page);
        page.reload();
        assertThat(field(page, "length")).hasValue("3,3 m");

        // Exported before the sheet has caught up, the memo still holds what was typed last.
        Download memo = page.waitForDownload(() -> page.evaluate("""
                () => {
                  const length = document.getElementById('f-length');
                  length.value = '3217';
                  length.dispatchEvent(new Event('input', {bubbles: true}));
                  document.getElementById('export-memo').click();
                }"""));
        assertThat(Files.readString(memo.path())).contains("216,45", "348,64", "321,70");
    }

    @Test
    void anotherSectionGetsAJointThatFitsAndTheFirstGetsItsOwnBack() {
        Page page = visitors.open("pt-BR");
        page.navigate("/");
        field(page, "section.catalog").fill("W200x22,5");
        assertThat(page.locator(".result-fitted")).containsText("Forma de ligação: Pelas mesas");
        assertThat(page.locator("#f-section-catalog-feedback")).containsText("foram ajustados");
        assertThat(sheet(page)).containsText("12 × M16");
        assertThat(page.locator("#f-section-catalog-feedback")).containsText("W 200 x 22,5 (massa de 22,50 kg/m)");
        field(page, "section.catalog").fill("2L 3 x 1/4");
        assertThat(field(page, "connection.through")).hasValue("leg");
        assertThat(field(page, "connection.grid.edge")).hasValue("28");
        field(page, "section.shape").selectOption("angle");
        assertThat(field(page, "section.b")).hasValue("76,2");
        assertThat(sheet(page)).containsText("3 × M16");
        assertThat(page.locator(".result-fitted")).hasCount(0);
    }

    @Test
    void saveAndDesignStayInReachAndTheVerdictShowsOnce() {
        for (Page page : List.of(visitors.open("pt-BR"), visitors.openOnPhone("pt-BR"))) {
            page.navigate("/");
            page.locator(".verdict-word").evaluate("word => word.scrollIntoView({block: 'center'})");
            assertThat(page.locator(".result-verdict")).isHidden();
            page.locator(".conclusion").scrollIntoViewIfNeeded();
            for (String reachable : List.of(".result-verdict", "#to-project", "#to-design")) {
                assertThat(page.locator(reachable)).isVisible();
                assertThat(page.locator(reachable)).isInViewport();
            }
        }
    }

    @Test
    void aLateAnswerTouchesNeitherTheTextNorTheCaret() {
        Page page = visitors.open("en");
        page.navigate("/");
        List<Route> held = new ArrayList<>();
        page.route(LIVE, held::add);
        field(page, "connection.grid.pitch").fill("60");
        page.waitForCondition(() -> !held.isEmpty());
        field(page, "length").press("Home");
        page.keyboard().type("1");
        field(page, "connection.grid.pitch").fill("5");
        page.keyboard().press("Home");
        page.keyboard().type("7");
        held.get(0).resume();
        page.waitForCondition(() -> held.size() == 2);

        assertThat(page.locator("#member-result")).hasAttribute("aria-busy", "true");
        page.unroute(LIVE);
        settle(page);
        assertThat(field(page, "length")).hasValue("13300");
        assertThat(field(page, "connection.grid.pitch")).hasValue("75");
        assertThat(page.evaluate("document.activeElement.id + ' ' + document.activeElement.selectionStart"))
                .isEqualTo("f-connection-grid-pitch 1");
        assertThat(sheet(page)).containsText("1330.00");
    }

    @Test
    void aFailedRequestHidesTheSheetUntilItIsTriedAgain() {
        Page page = visitors.open("en");
        page.navigate(COURSE_HANGER);
        page.route(LIVE, route -> route.fulfill(new Route.FulfillOptions().setBody("<p>A proxy's own page</p>")));
        field(page, "connection.grid.perLine").fill("4");
        assertThat(page.getByText("The sheet could not be recalculated")).isVisible();
        assertThat(sheet(page)).isHidden();

        page.unroute(LIVE);
        button(page, "Try again").click();
        assertThat(sheet(page)).containsText("334.64");
        assertThat(sheet(page)).isVisible();
    }

    @Test
    void nothingTypedIsLostToAnotherKindOrLanguage() {
        Page page = visitors.openOnPhone("pt-BR");
        page.navigate("/");
        assertThat(page.locator(".result-verdict")).isInViewport();
        field(page, "connection.type").selectOption("welded");
        field(page, "connection.longitudinal.0").fill("1.200");
        assertThat(field(page, "connection.grid.pitch")).isHidden();
        assertThat(button(page, "1200 mm")).isVisible();
        assertThat(sheet(page)).hasCount(0);
        assertThat(page.locator(".result-verdict")).isInViewport();

        button(page, "Remover: Ação 2").evaluate("button => { button.click(); button.click(); }");
        assertThat(field(page, "demand.actions.1.name")).hasValue("Sobrecarga");
        page.route(LIVE, route -> {});
        field(page, "demand.actions.1.name").fill("not yet sent");
        page.unroute(LIVE);
        page.locator("#language-switch").click();
        assertThat(page.locator("html")).hasAttribute("lang", "en");
        assertThat(field(page, "demand.actions.1.name")).hasValue("not yet sent");
        assertThat(field(page, "connection.longitudinal.0")).hasValue("1.200");
        assertAccessible(page);

        field(page, "connection.type").selectOption("bolted");
        assertThat(sheet(page)).containsText("348.64");
        assertThat(field(page, "connection.grid.pitch")).hasValue("50");
    }

    @Test
    void onAPhoneTheMastheadIsOneRowAndItsMenuNeedsNoScript() {
        Page page = visitors.open(new Browser.NewContextOptions()
                .setLocale("pt-BR")
                .setViewportSize(390, 800)
                .setJavaScriptEnabled(false));
        page.navigate("/");
        assertThat(page.locator(".masthead").boundingBox().height).isLessThan(60);
        assertThat(page.locator("#main-menu")).isHidden();
        button(page, "Menu").click();
        page.locator("#main-menu").getByText("Tabelas").click();
        assertThat(page).hasURL(Pattern.compile("/reference"));
    }

    @Test
    void itWorksWithoutScripts() {
        Page page =
                visitors.open(new Browser.NewContextOptions().setLocale("en").setJavaScriptEnabled(false));
        page.navigate(COURSE_HANGER);
        field(page, "section.catalog").fill("2L 2.1/2");
        button(page, "Calculate").click();
        button(page, "2L 2.1/2\" x 1/4\"").click();
        assertThat(field(page, "section.catalog")).hasValue("2L 2.1/2\" x 1/4\"");
        field(page, "connection.grid.perLine").fill("4");
        field(page, "connection.grid.perLine").press("Enter");
        assertThat(sheet(page)).containsText("334.64");

        field(page, "length").fill("3000");
        button(page, "Português").click();
        assertThat(sheet(page)).containsText("334,64");
        assertThat(field(page, "length")).hasValue("3000");
    }

    @Test
    void holesAreAddedMovedAndRemovedByPointerAndByKeyboard() {
        Page page = visitors.open("en");
        page.navigate("/?section.shape=plate&section.b=200&section.t=16&steel=A36&connection.type=bolted"
                + "&connection.bolt.grade=A325&connection.bolt.size=M16&connection.grid.perLine=2"
                + "&connection.grid.pitch=60&connection.grid.end=40&connection.grid.edge=50");
        button(page, "Turn into coordinates").click();
        Locator holes = field(page, "connection.holes");
        assertThat(holes).hasValue("40; 50\n100; 50");

        Locator steel = page.locator(".hole-editor .steel");
        steel.scrollIntoViewIfNeeded();
        BoundingBox box = steel.boundingBox();
        double scale = box.height / 200;
        page.mouse().click(box.x + 41 * scale, box.y + 151.5 * scale);
        assertThat(holes).hasValue(Pattern.compile("\\n40; 150$"));
        page.mouse().down();
        page.mouse().move(box.x + 101 * scale, box.y + 137 * scale);
        page.mouse().up();
        assertThat(holes).hasValue(Pattern.compile("\\n100; 135$"));

        page.keyboard().press("Shift+Tab");
        page.keyboard().press("Shift+ArrowRight");
        page.keyboard().press("ArrowDown");
        assertThat(holes).hasValue(Pattern.compile("^40; 50\\n110; 51\\n"));
        page.keyboard().press("Tab");
        page.keyboard().press("Delete");
        assertThat(holes).hasValue("40; 50\n110; 51");
        button(page, "Add a hole").click();
        assertThat(holes).hasValue("40; 50\n110; 51\n165; 51");
        settle(page);
        assertThat(sheet(page)).containsText("3 × M16");

        holes.fill("40; 50\n45; 50");
        assertThat(page.locator(".hole-mark.refused")).hasCount(1);
        assertThat(page.locator("#f-connection-holes-feedback .error")).containsText("Hole 2");
        assertAccessible(page);
    }

    @Test
    void whatIfAndTheEditionsAreOneClickAway() {
        Page page = visitors.open("en");
        page.navigate(COURSE_HANGER);
        page.locator("#to-what-if").click();
        assertThat(page.locator(".compared-checks")).containsText("334.64");
        // The text is there before the scripts that react to the choice have loaded.
        page.waitForLoadState();
        page.locator("#change").selectOption("steel");
        page.locator("#new-value select").selectOption("A572-50");
        button(page, "Compare").click();
        // 1534 mm² × 345 MPa/1.10.
        assertThat(page.locator(".compared-checks")).containsText("481.12");
        page.navigate(StudyLinks.editions(Specimens.ofCase("threaded-rod"), ENGLISH));
        assertAccessible(page);

        Page phone = visitors.openOnPhone("pt-BR");
        phone.navigate(StudyLinks.whatIf(Specimens.ofCase("course-1"), ENGLISH));
        assertAccessible(phone);
        phone.locator(".tabs").getByText("2008 × 2024").click();
        assertThat(phone.locator(".differences")).containsText("Ct");
    }
}
