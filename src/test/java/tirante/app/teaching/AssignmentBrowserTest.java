package tirante.app.teaching;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.support.AppTest;
import tirante.support.Visitors;

class AssignmentBrowserTest extends AppTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    @Test
    void anInstructorSetsAnAssignmentAndAStudentAnswersOnAPhone() {
        Page page = visitors.open("pt-BR");
        visitors.logIn(page, people.instructor("Instructor A"));
        page.navigate("/examples/course-hanger");
        page.getByText("Usar em uma atividade").click();
        page.getByLabel("Título").fill("Lista 1");
        page.locator("#save").click();
        page.getByLabel("Coeficiente de redução").uncheck();
        assertAccessible(page);
        page.locator("#save").click();

        Page student = visitors.open(new Browser.NewContextOptions()
                .setLocale("pt-BR")
                .setViewportSize(390, 800)
                .setTimezoneId("America/Manaus"));
        student.navigate(page.locator("#link").inputValue());
        assertThat(student.locator(".deadline")).containsText("23:59 (horário de Brasília, UTC−3)");
        assertThat(student.locator(".deadline .hint")).containsText("22:59");
        assertAccessible(student);
        student.getByLabel("Nome completo").fill("Aluna A");
        student.locator("#join").click();
        assertAccessible(student);
        student.locator(".entries a").click();
        student.locator("#answer-An").fill("1");
        student.getByLabel("Sim").check();
        student.locator("#send-answers").click();
        assertThat(student.locator("#score")).containsText("Respostas certas: 0 de 8. A corrigir depois do prazo: 1.");
        assertThat(student.locator("#score")).isInViewport();
        assertAccessible(student);

        page.getByText("Resultados").click();
        assertThat(page.locator("#students")).containsText("Aluna A");
        assertAccessible(page);
        page.getByText("Encerrar agora").click();
        page.locator(".confirm button").click();
        page.locator("#students").getByText("Aluna A").click();
        assertThat(page.locator("#answer-An")).hasValue("1");
        assertAccessible(page);

        student.reload();
        assertThat(student.locator("#solution")).isVisible();
    }
}
