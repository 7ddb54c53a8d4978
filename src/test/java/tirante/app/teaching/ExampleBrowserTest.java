package tirante.app.teaching;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.support.AppTest;
import tirante.support.Someone;
import tirante.support.Visitors;

class ExampleBrowserTest extends AppTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    @Autowired
    OwnExamples examples;

    @Test
    void anInstructorPublishesAnExerciseAndHandsOutACollection(@TempDir Path folder) throws Exception {
        Page page = visitors.open("pt-BR");
        visitors.logIn(page, people.instructor("Instructor A"));
        page.navigate("/examples/course-3");
        page.getByText("Criar exemplo a partir deste").click();
        page.getByLabel("Título").fill("Diagonal da treliça");
        page.locator("#statement").fill("Ache **a resistência** e $C_t$.");
        assertThat(page.locator(".text-preview msub")).hasText("Ct");
        page.getByLabel("Exercício, com solução passo a passo").check();
        page.locator("[name='connection.grid.pitch']").fill("55");
        // 1 − 1.45/11
        assertThat(page.locator("#result")).containsText("0,868");
        assertAccessible(page);
        page.locator("#save-onward").click();

        Locator note = page.locator("details:has([name='note.ct'])");
        note.locator("summary").click();
        note.locator("textarea").fill("Conte os *passos*, e não os furos.");
        assertAccessible(page);
        page.locator("#save-onward").click();

        page.getByLabel("Área líquida").uncheck();
        assertThat(page.locator(".entries li")).hasCount(4);
        assertAccessible(page);
        page.locator("#save-onward").click();

        assertThat(page.locator("#answer-An")).hasCount(0);
        assertThat(page.locator(".statement strong")).hasText("a resistência");
        page.locator("#publish").click();
        assertThat(page.locator(".teach-title")).containsText("Só por link");
        assertAccessible(page);

        page.navigate("/teach");
        assertAccessible(page);
        page.locator("#new-collection").click();
        page.getByLabel("Título").fill("Semana 1");
        page.getByLabel("Diagonal da treliça").check();
        page.getByText("Adicionar da galeria").click();
        page.getByLabel("Cantoneira soldada por uma aba").check();
        page.locator("#save").click();
        assertThat(page.locator(".collection-items .error")).hasCount(0);
        page.getByLabel("Subir: Cantoneira soldada por uma aba").click();
        assertThat(page.locator(".collection-items strong"))
                .hasText(new String[] {"1. Cantoneira soldada por uma aba", "2. Diagonal da treliça"});
        assertAccessible(page);

        Page student = visitors.openOnPhone("pt-BR");
        student.navigate(page.locator("#link").inputValue());
        assertAccessible(student);
        Path handout = folder.resolve("handout.html");
        student.waitForDownload(() -> student.locator("#handout-solved").click())
                .saveAs(handout);
        Assertions.assertThat(Files.readString(handout)).contains("0,868", "Conte os <em>passos</em>");
        student.getByText("Diagonal da treliça").click();
        assertThat(student.locator(".crumbs")).containsText("2 de 2");
        assertThat(student.locator("#answers")).isVisible();
    }

    @Test
    void aStudentWithNoAccountSolvesAnExerciseOnAPhone() {
        Someone instructor = people.instructor("Instructor A");
        OwnExample own = examples.create(instructor.person(), TeachingTest.hanger("Pendural", ExampleMode.GUIDED));
        examples.publish(instructor.person(), own.id(), own.draft().version(), Visibility.LINK_ONLY);

        Page page = visitors.openOnPhone("pt-BR");
        page.navigate(own.address());
        page.getByLabel("Força de tração de cálculo").fill("216,5");
        page.getByLabel("Área líquida").fill("13,12");
        page.getByLabel("Coeficiente de redução").fill("0.82");
        page.keyboard().press("Enter");
        assertThat(page.locator("#score")).hasText("Respostas certas: 2 de 9.");
        assertThat(page.locator("#answer-An-hint")).containsText("faltaram os 2 mm");
        assertThat(page.locator("#score")).isInViewport();
        assertAccessible(page);

        page.getByLabel("Área líquida").fill("12,88");
        page.locator("#next-step").click();
        page.getByText("Abrir a etapa 2").click();
        assertThat(page.locator("#sheet-part-2")).containsText("216,45");
        assertThat(page.locator("#sheet-part-3")).hasCount(0);

        page.locator("#answer-gross-yield").fill("348,6");
        page.locator("#answer-net-rupture").fill("312,94");
        page.locator("#answer-bolt-shear").fill("295");
        page.locator("#answer-resistance").fill("295 kN");
        page.locator("[name=governing][value=bolt-shear]").check();
        page.getByLabel("Sim").check();
        page.locator("#check-answers").click();
        assertThat(page.locator("#score")).hasText("Todas as respostas estão certas.");
        page.locator("#all-steps").click();
        assertThat(page.locator("#to-calculator")).isVisible();
        assertAccessible(page);
        Assertions.assertThat(page.context().cookies()).isEmpty();

        page.navigate(own.address());
        assertThat(page.locator("#score")).hasText("Todas as respostas estão certas.");
        page.locator("#other-numbers").click();
        assertThat(page.locator("#variant")).hasText("Variante 1");
        assertThat(page.locator("#answer-An")).isEmpty();
        assertAccessible(page);
        page.getByText("Voltar aos números originais").click();
        page.locator("#forget-answers").click();
        assertThat(page.locator("#answer-An")).isEmpty();
        page.reload();
        assertThat(page.locator("#answer-An")).isEmpty();
    }

    @Test
    void theGalleryIsSearchedAndReadOnAPhone() {
        Page page = visitors.openOnPhone("en");
        page.navigate("/examples");
        assertAccessible(page);
        page.getByLabel("Search").fill("santos");
        page.locator("#topic").selectOption("built-up");
        page.getByText("Filter", new Page.GetByTextOptions().setExact(true)).click();
        assertThat(page.locator("#found")).containsText("2 examples");
        page.getByText("Double-angle hanger").click();
        assertThat(page.locator(".printed")).containsText("312.94");
        assertAccessible(page);
    }

    @Test
    void anExerciseNeedsNoScripts() {
        Page page =
                visitors.open(new Browser.NewContextOptions().setLocale("en").setJavaScriptEnabled(false));
        page.navigate("/examples/course-8a");
        page.locator("#to-exercise").click();
        page.locator("#answer-An").fill("6.10");
        page.locator("#check-answers").click();
        assertThat(page.locator("#answer-An-hint")).containsText("straight path");
    }
}
