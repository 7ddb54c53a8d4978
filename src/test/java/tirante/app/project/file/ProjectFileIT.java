package tirante.app.project.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.multipart;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ClassPathResource;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.ResultActions;
import tirante.app.account.team.Role;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.storage.Paging;
import tirante.app.storage.Sha256;
import tirante.app.web.ContentPolicy;
import tirante.app.web.RefusedException;
import tirante.engine.member.document.MemberDocument;
import tools.jackson.databind.JsonNode;

class ProjectFileIT extends ProjectTest {
    @Autowired
    private ArrivingProjects arriving;

    private String export() throws Exception {
        return send(get(api("/file")), "").andReturn().getResponse().getContentAsString(StandardCharsets.UTF_8);
    }

    private ResultActions upload(String file) throws Exception {
        return mvc.perform(post("/api/v1/projects/file")
                .with(owner.bearer())
                .header("Accept-Language", "en")
                .content(file.getBytes(StandardCharsets.UTF_8)));
    }

    /** Imports the file as someone of another team, whose project the test then goes on with. */
    private void open(String file) throws Exception {
        owner = people.someone("Owner B");
        String answer = upload(file)
                .andExpect(status().isCreated())
                .andReturn()
                .getResponse()
                .getContentAsString();
        project = projects.require(
                owner.person(), MemberDocument.parse(answer).get("id").stringValue(), Role.OWNER);
    }

    private String livedInProject() throws Exception {
        StoredMember edited = edit(add("D1", 100), 120);
        remove(add("D2", 100));
        add("D2", 300);
        send(post(api("/revisions?note=First")), "");
        mvc.perform(post(api("/revisions/0/check"))
                .with(people.colleague(owner, Role.ENGINEER).bearer()));
        edit(edited, 130);
        return export();
    }

    private void assertRefused(String file, String field) throws Exception {
        int before = projects.of(owner.person()).size();
        upload(file)
                .andExpect(status().isUnprocessableContent())
                .andExpect(jsonPath("$.errors[0].field").value(field));
        assertThat(projects.of(owner.person())).hasSize(before);
    }

    @Test
    void aProjectComesBackWhole() throws Exception {
        String file = livedInProject();
        byte[] memo = browse(get(project.address() + "/revisions/0/memo")).getContentAsByteArray();
        open(file);

        assertThat(export()).isEqualTo(file);
        assertThat(marks()).containsExactly("D1", "D2");
        assertThat(members.count(project, Members.Subset.DELETED)).isOne();
        assertThat(members.count(project, Members.Subset.UNISSUED)).isOne();
        assertThat(browse(get(project.address() + "/revisions/0/memo")).getContentAsByteArray())
                .isEqualTo(memo);
    }

    /** At 140 kB a version, this history has 18 MB, and so is read and written in several stretches. */
    @Test
    void aHistoryOfAnyLengthComesBackWhole() throws Exception {
        StoredMember member = add("D1", 100);
        for (int version = 2; version <= 130; version++) {
            member = edit(member, 100 + version);
            if (version == 5) {
                send(post(api("/revisions")), "");
            }
        }
        String file = export().replace("\"length\":500", "\"length\":500,\"retired\":\"" + "x".repeat(140_000) + "\"");

        open(file);

        assertThat(export().equals(file)).isTrue();
        assertThat(members.everIn(project)).singleElement().satisfies(listed -> {
            assertThat(listed.version()).isEqualTo(130);
            assertThat(listed.issuedVersion()).isEqualTo(5);
            assertThat(listed.deleted()).isFalse();
        });
    }

    @Test
    void aProjectIsUnseenWhileItArrivesAndIsRemovedIfItNeverDoes() {
        Project arrival = arriving.begin(owner.person(), owner.team(), ProjectDetails.named("Tower"));
        edits.add(arrival, owner.person(), plate("D1", 1, 100));
        arriving.removeAbandoned();
        assertThat(projects.of(owner.person())).extracting(Project::name).containsExactly("Shed");
        assertThat(members.everIn(arrival)).hasSize(1);
        assertThatThrownBy(() -> projects.require(owner.person(), arrival.id().toString(), Role.VIEWER))
                .isInstanceOf(RefusedException.class);
        assertThatThrownBy(() -> projects.restore(owner.person(), arrival.id().toString()))
                .isInstanceOf(RefusedException.class);

        jdbc.update("update arriving_project set beat_at = beat_at - interval '31' minute");
        assertThatThrownBy(() -> arriving.finish(arrival)).isInstanceOf(RefusedException.class);
        arriving.removeAbandoned();

        assertThat(members.everIn(arrival)).isEmpty();
        assertThat(jdbc.queryForList("select id from storage_use where team_id = ?", UUID.class, owner.team()))
                .containsExactly(project.id());
    }

    @Test
    void anImportedRevisionCannotPassAsIssuedOrCheckedHere() throws Exception {
        open(livedInProject());

        send(get(api("/revisions")), "")
                .andExpect(jsonPath("$.items[0].issued").doesNotExist())
                .andExpect(jsonPath("$.items[0].checked").doesNotExist())
                .andExpect(jsonPath("$.items[0].claimed.issued.by").value("Owner A"));
        send(post(api("/revisions/0/check")), "").andExpect(status().isConflict());
        assertThat(page(get(project.address() + "/revisions"))
                        .select("#R0 .badge")
                        .eachText())
                .containsExactly("Imported: neither issued nor checked here");
        MockHttpServletResponse memo = browse(get(project.address() + "/revisions/0/memo"));
        assertThat(memo.getHeader("Content-Disposition")).startsWith("attachment");
        assertThat(memo.getHeader(ContentPolicy.HEADER)).endsWith("sandbox");
        send(post(api("/revisions")), "").andExpect(jsonPath("$.number").value(1));
    }

    @Test
    void aFileThatIsWrongAnywhereImportsNothing() throws Exception {
        String file = livedInProject();

        assertRefused("", "format");
        assertRefused("[1]", "format");
        assertRefused(plate(1), "format");
        assertRefused(file.replaceFirst("\"version\":2", "\"version\":3"), "version");
        assertRefused(file.substring(0, file.length() - 100), "");
        assertRefused(file + "{}", "");
        assertRefused(file.replaceFirst("\"quantity\":1", "\"quantity\":0"), "members[0].history[0].quantity");
        assertRefused(file.replaceFirst("\"at\":\"", "\"at\":\"x"), "members[0].history[0].at");
        assertRefused(file.replace("\"deleted\"", "\"edited\""), "members[2]");
        assertRefused(file.replace("\"members\":[", "\"members\":[7,"), "members[0]");
        assertRefused(file.replaceFirst("\"sha256\":\".", "\"sha256\":\"x"), "revisions[0].memo");
        assertRefused(file.replaceFirst("\"bytes\":\\d+", "\"bytes\":5"), "revisions[0].memo");
        assertRefused(file.replaceFirst("\"memo\":\\[\"....", "\"memo\":[\"AAAA"), "revisions[0].memo");
        assertRefused(
                file.replace("\"number\":0", "\"number\":0,\"issuerId\":\"" + owner.id() + "\""),
                "revisions[0].revision.issuerId");
        assertRefused(file.replaceFirst("\"A36\"", "\"" + "x".repeat(2_000_000) + "\""), "");
    }

    @Test
    void theUploadPageSaysWhyAFileIsRefused() throws Exception {
        Document page = Jsoup.parse(mvc.perform(multipart("/projects/file")
                        .file("file", "Mark;Section".getBytes(StandardCharsets.UTF_8))
                        .param("team", owner.team().toString())
                        .header("Accept-Language", "en")
                        .with(owner.login()))
                .andExpect(status().isUnprocessableContent())
                .andReturn()
                .getResponse()
                .getContentAsString());
        assertThat(page.select(".problem").text()).contains("not imported");
    }

    @Test
    void aMemberThatTheEngineRejectsStillOpensAsNotChecked() throws Exception {
        add("D1", 100);
        open(export().replace("\"length\":500", "\"length\":500,\"retired\":true"));
        String member = project.addressOf(
                members.select(project, Selection.EVERYTHING).get(0).id());

        assertThat(page(get(project.address())).select("td.col-verdict").text()).isEqualTo("Not checked");
        assertThat(page(get(member)).select(".notice").text()).contains("Not checked", "retired");
        assertThat(page(get(member + "/history")).select(".badge").text()).isEqualTo("Not checked");
        assertThat(page(get(member + "/edit")).select("[name=demand.force]").val())
                .isEqualTo("100");
        assertThat(page(get(project.address() + "/memo")).select(".status.not-checked"))
                .isNotEmpty();
    }

    /** The first file with groups and a review. It too is never written again. */
    @Test
    void theFileOfVersionTwoOpensWhole() throws Exception {
        String file =
                new ClassPathResource("fixtures/v10/project.tirante.json").getContentAsString(StandardCharsets.UTF_8);
        open(file);

        assertThat(members.select(project, Selection.EVERYTHING))
                .extracting(ListedMember::group)
                .containsExactly("Diagonais", "Diagonais", "");
        assertThat(members.count(project, Members.Subset.UNISSUED)).isZero();
        assertThat(MemberDocument.parse(export())).isEqualTo(MemberDocument.parse(file));
    }

    /** The file was written by version 1.0.0. Never write it again: every later version must open it as it is. */
    @Test
    void theFileOfVersionOneOpensWhole() throws Exception {
        String file =
                new ClassPathResource("fixtures/v1/project.tirante.json").getContentAsString(StandardCharsets.UTF_8);
        JsonNode written = MemberDocument.parse(file);
        open(file);

        assertThat(project.details().client()).isEqualTo("Cliente A");
        assertThat(marks()).containsExactly("BI1", "BI2", "BI3", "D1", "D2", "D3", "D10", "P1", "T1");
        assertThat(members.everIn(project))
                .hasSize(10)
                .noneMatch(member -> member.summary().verdict() == null);
        assertThat(MemberDocument.parse(export()).get("members")).isEqualTo(written.get("members"));
        assertThat(members.page(project, Members.Subset.UNISSUED, new Paging(0, 10, 10)))
                .extracting(ListedMember::mark)
                .containsExactly("D2", "M1");
        byte[] memo = browse(get(project.address() + "/revisions/0/memo")).getContentAsByteArray();
        assertThat(HexFormat.of().formatHex(Sha256.digester().digest(memo)))
                .isEqualTo(written.at("/revisions/0/revision/sha256").stringValue());
        send(get(api("/revisions")), "")
                .andExpect(jsonPath("$.items[0].claimed.checked.by").value("Engineer B"));
    }
}
