package tirante.app.spreadsheet;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static tirante.support.Visitors.assertAccessible;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import tirante.support.Visitors;

class ImportBrowserTest extends ImportTest {
    @RegisterExtension
    final Visitors visitors = new Visitors(this::url);

    private static Locator button(Page page, String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    private Page open(Page page) {
        visitors.logIn(page, owner);
        page.navigate(project.address() + "/import");
        return page;
    }

    private static void choose(Page page, String sample) {
        page.setInputFiles("#file", new FilePayload(sample, "text/csv", sample(sample)));
        page.locator("form:has(#file) button").click();
        assertThat(page.locator(".import-preview")).isVisible();
    }

    @Test
    void aListAndThenRobotsForcesAreImportedAndUndone() {
        Page page = open(visitors.open("pt-BR"));
        assertAccessible(page);
        choose(page, "lista-de-barras.csv");
        assertThat(page.locator("#notes")).containsText("Eletrodo = E70, adotado nas barras: B1");
        assertAccessible(page);
        button(page, "Importar").click();
        page.waitForURL("**/batches/*");
        assertSampleMembers();

        choose(open(page), "robot-forces.csv");
        assertThat(page.getByLabel("negativa")).isChecked();
        page.getByLabel("Barras que não estão no projeto").selectOption("create");
        page.getByLabel("Comprimento das barras novas").fill("2,4 m");
        page.getByLabel("Barra do projeto para 1").fill("D1");
        page.getByLabel("Barra do projeto para 2").fill("D2");
        page.keyboard().press("Enter");
        assertThat(page.locator("#counts .badge")).containsText(new String[] {"A criar: 1", "A alterar: 2"});
        assertAccessible(page);
        page.getByLabel("Conferi que").check();
        button(page, "Importar").click();
        page.waitForURL("**/batches/*");
        assertThat(stored().get("3").summary().force()).isEqualTo(224.7);

        page.locator("form[action$=undo] button").click();
        assertThat(page.locator("form[action$=undo] button")).hasCount(0);
        page.waitForURL("**/batches/*");
        assertSampleMembers();
    }

    @Test
    void anOfficesTrussIsDetailedInOneClickAndItsLoadCasesListed() {
        Page page = open(visitors.open("pt-BR"));
        choose(page, "trelica.csv");
        assertAccessible(page);
        button(page, "Adotar o detalhamento usual").first().click();
        assertThat(page.locator("#counts")).containsText("A criar: 41");
        assertAccessible(page);
        button(page, "Importar").click();
        page.waitForURL("**/batches/*");
        page.navigate(project.address() + "/load-cases");
        assertThat(page.locator(".load-case")).hasCount(4);
        assertAccessible(page);
    }

    @Test
    void aLongPasteIsSentAsAFile() {
        Page page = open(visitors.open("en"));
        page.locator("#pasted")
                .evaluate(
                        "cells => cells.value = 'Mark;Section;Connection;Notes\\nT1;BR 1/2;threaded;' + 'x'.repeat(210000)");
        button(page, "Preview the cells").click();
        assertThat(page.locator(".lead")).containsText("clipboard.tsv");
        assertThat(page.locator("#counts")).containsText("To create: 1");
    }

    @Test
    void pastedCellsAreMappedAndTheirErrorsShownOnAPhone() {
        add("D1", 100);
        Page page = open(visitors.openOnPhone("en"));
        assertAccessible(page);
        page.getByLabel("Cells, with their heading row")
                .fill("Mark\tSection\tConnection\tSpan\nT1\tBR 3/4\"\tthreaded\t1,2\nT2\tBR 9999\tthreaded\t2");
        button(page, "Preview the cells").click();
        page.getByLabel("What column D holds").selectOption("length");
        button(page, "Update the preview").click();
        assertThat(page.locator("#questions")).containsText("does not state its unit");
        assertAccessible(page);
        page.getByText("Answer this").click();
        assertThat(page.getByLabel("Unit of column D")).isFocused();
        page.getByLabel("Unit of column D").selectOption("m");
        button(page, "Update the preview").click();
        assertThat(page.locator("#questions")).hasCount(0);
        assertThat(page.locator("#errors")).containsText("BR 9999");

        choose(open(page), "sap2000-forces.tsv");
        assertAccessible(page);
    }
}
