package tirante.app.project.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.document.MemberDocument;

/** A pass with a warning never looks like a clean one. */
class MemberWarningsTest extends ProjectTest {

    private static final String REASON = "<b>Agreed</b> with the client";

    /** The plate, with a slenderness limit of the engineer's own, which always brings a warning. */
    private static CheckedMember warned(String mark, double force) {
        return CheckedMember.of(
                mark,
                1,
                MemberDocument.parse(plate(force)
                        .replace(
                                "\"length\"",
                                "\"slendernessLimit\":{\"value\":400,\"reason\":\"" + REASON + "\"},\"length\"")));
    }

    private StoredMember addThree() {
        add("CLEAN", 100);
        edits.add(project, owner.person(), warned("FAILING", 300));
        return edits.add(project, owner.person(), warned("WARNED", 100));
    }

    @Test
    void theListCountsThemAndSaysTheirWarningsInTheReadersLanguage() throws Exception {
        addThree();

        Document list = page(get(project.address()));

        assertThat(list.select("td.col-verdict .badge").eachText())
                .containsExactly("Passes", "Fails", "Passes with a warning");
        assertThat(list.select(".member-warnings li").eachText())
                .hasSize(2)
                .allMatch(text -> text.contains("400") && text.contains(REASON));
        assertThat(list.select("#warned strong").text()).isEqualTo("2");
        assertThat(page(get(project.address() + "?lang=pt-BR"))
                        .select(".member-warnings")
                        .text())
                .contains("Limite de esbeltez");
        assertThat(page(get("/projects")).select(".project-card").text()).contains("2 with warnings");
    }

    @Test
    void theFilterHoldsInTheListItsSelectionAndTheApi() throws Exception {
        addThree();

        Document filtered =
                page(get(page(get(project.address())).select("#warned").attr("href")));

        assertThat(filtered.select("tbody .col-mark").eachText()).containsExactly("FAILING", "WARNED");
        assertThat(filtered.select("#selection [name=warnings]").val()).isEqualTo("true");
        assertThat(page(get(project.address() + "?warnings=true&verdict=pass&sort=section"))
                        .select("tbody .col-mark")
                        .eachText())
                .containsExactly("WARNED");
        assertThat(page(post(project.address() + "/selection")
                                .param("all", "true")
                                .param("warnings", "true")
                                .param("to", "change"))
                        .select(".lead")
                        .text())
                .isEqualTo("2 members: FAILING, WARNED");
        send(get(api("/members?warnings=true")), "")
                .andExpect(jsonPath("$.total").value(2));
        send(get(api("/members?warnings=yes")), "")
                .andExpect(jsonPath("$.errors[0].field").value("warnings"));
    }

    @Test
    void aWarningGoesWithTheEditThatMendsItAndComesBackWithARestore() throws Exception {
        StoredMember mended = edit(addThree(), 100);
        assertThat(mended.summary().hasWarnings()).isFalse();

        browse(post(project.addressOf(mended.id()) + "/restore")
                .param("version", "2")
                .param("to", "1"));
        assertThat(current(mended).summary().hasWarnings()).isTrue();

        remove(current(mended));
        assertThat(page(get(project.address())).select("#warned strong").text()).isEqualTo("1");
    }

    @Test
    void aBatchPreviewShowsThem() throws Exception {
        StoredMember member = addThree();

        Document preview = page(post(project.address() + "/batches")
                .param("kind", "steel")
                .param("value", "A572-50")
                .param("member", member.id().toString()));

        assertThat(preview.select("tbody .badge").eachText())
                .containsExactly("Passes with a warning", "Passes with a warning");
        assertThat(preview.select("tbody td:last-child .member-warnings").text())
                .contains(REASON);
    }

    @Test
    void theExportEndsWithThemAndItsPreviewShowsThem() throws Exception {
        addThree();

        String csv = browse(get(project.address() + "/members.csv")).getContentAsString(StandardCharsets.UTF_8);
        Document preview = page(post(project.address() + "/import").param("pasted", csv));

        List<String> lines = csv.lines().toList();
        assertThat(lines.get(0)).endsWith(",Total mass (kg),Warnings");
        assertThat(lines.get(1)).startsWith("CLEAN").endsWith(",");
        assertThat(lines.get(3)).startsWith("WARNED").contains(",Passes,").containsPattern("400.*Agreed.*client\"?$");
        assertThat(preview.select("#lines .badge").eachText())
                .containsExactly("Passes", "Fails", "Passes with a warning");
        assertThat(preview.select("#lines .member-warnings")).hasSize(2);
        assertThat(preview.select("#counts").text()).contains("2 with warnings");
        assertThat(preview.select("#warnings")).isEmpty();
    }
}
