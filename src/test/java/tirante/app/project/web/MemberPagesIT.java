package tirante.app.project.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tirante.app.account.security.SessionCookie;
import tirante.app.editor.MemberLinks;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Language;
import tirante.support.Surfer;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

class MemberPagesIT extends ProjectTest {
    private static final String MARKUP = "<img src=x id=injected>\"'</title></style>{0}[[${7}]]";

    private Surfer loggedIn() throws IOException {
        return new Surfer(url("")).logIn(owner.email(), owner.password());
    }

    private Surfer editing(StoredMember member) throws IOException {
        return loggedIn().open(project.addressOf(member.id()) + "/edit");
    }

    private static String typedForce(Surfer surfer) {
        return surfer.page().select("[name=demand.force]").val();
    }

    @Test
    void aNewMemberStartsFromTheProjectsDefaults() throws Exception {
        send(
                put(api("")),
                "{'version': 1, 'rules': '2008', 'steel': 'A572-50', 'boltGrade': '8.8', 'boltSize': 'M20'}");
        add("B1", 100);
        Surfer surfer = loggedIn()
                .open(project.address() + "/members/new")
                .submit("/members", Map.of("quantity", "3", "demand.force", "50"));

        assertThat(surfer.page().select("h1").text()).isEqualTo("B2 3 pieces");
        send(get(api("/members?q=B2")), "")
                .andExpect(jsonPath("$.items[0].member.rules").value("2008"))
                .andExpect(jsonPath("$.items[0].member.steel").value("A572-50"))
                .andExpect(jsonPath("$.items[0].member.connection.bolt.size").value("M20"))
                .andExpect(jsonPath("$.items[0].result.verdict").value("incomplete"));
    }

    @Test
    void aDuplicateTakesTheNextFreeMark() throws Exception {
        StoredMember original = add("D1", 123);
        add("D2", 100);
        loggedIn()
                .open(project.address() + "/members/new?copy=" + original.id())
                .submit("/members", Map.of());
        send(get(api("/members?q=D3")), "")
                .andExpect(jsonPath("$.items[0].member.demand.force").value(123));
    }

    @Test
    void aSuggestedChangeOpensInTheEditorUnsaved() throws Exception {
        StoredMember member = add("D1", 300);
        String query = MemberLinks.query(MemberDocument.read(plate(300).replace("A36", "A572-50")), Language.ENGLISH);
        Document editor = page(get(URI.create(project.addressOf(member.id()) + "/edit?" + query)));

        assertThat(editor.select(".differences li").eachText()).containsExactly("Steel: ASTM A36 → ASTM A572 Gr. 50");
        assertThat(current(member).version()).isOne();
    }

    @Test
    void aWrongFieldKeepsWhatWasTyped() throws Exception {
        add("D2", 100);
        StoredMember member = add("D1", 100);
        Surfer surfer = editing(member).submit("/edit", Map.of("quantity", "1,5", "demand.force", "12o"));
        assertThat(surfer.status()).isEqualTo(422);
        assertThat(surfer.page().select("[aria-invalid=true]").eachAttr("name"))
                .containsExactly("quantity", "demand.force");

        surfer.submit("/edit", Map.of("quantity", "2", "mark", "D2", "demand.force", "120"));
        assertThat(surfer.page().select("#mark-error").text()).contains("already in use");
        assertThat(typedForce(surfer)).isEqualTo("120");
        assertThat(current(member).version()).isOne();
    }

    @Test
    void theSecondEditorSeesTheConflictAndKeepsWhatTheyTyped() throws Exception {
        StoredMember member = add("D1", 100);
        Surfer second = editing(member);
        edit(member, 110);

        second.submit("/edit", Map.of("demand.force", "150"));
        assertThat(second.status()).isEqualTo(409);
        assertThat(second.page().select(".conflict").text())
                .contains("Owner A changed")
                .containsPattern("100.kN → 110.kN.*110.kN → 150.kN");
        assertThat(typedForce(second)).isEqualTo("150");
        assertThat(current(member).summary().force()).isEqualTo(110);

        second.submit("/edit", Map.of());
        assertThat(current(member).summary().force()).isEqualTo(150);
    }

    @Test
    void aMemberDeletedUnderItsEditorCanStillBeSaved() throws Exception {
        StoredMember member = add("D1", 100);
        Surfer surfer = editing(member);
        remove(member);

        assertThat(surfer.submit("/edit", Map.of("demand.force", "150"))
                        .page()
                        .select(".conflict h2")
                        .text())
                .contains("deleted");
        surfer.submit("/edit", Map.of());
        assertThat(marks()).containsExactly("D1");
    }

    @Test
    void anExpiredLoginKeepsWhatWasTyped() throws Exception {
        StoredMember member = add("D1", 100);
        Surfer surfer = editing(member);
        surfer.forgetCookie(SessionCookie.NAME);

        surfer.submit("/edit", Map.of("demand.force", "150"))
                .submit("/login", Map.of("email", owner.email(), "password", owner.password()))
                .submit("/edit", Map.of());
        assertThat(current(member).summary().force()).isEqualTo(150);
    }

    @Test
    void historyShowsWhoChangedWhatAndRestoresIt() throws Exception {
        StoredMember member = edit(add("D1", 100), 300);
        Surfer surfer = loggedIn().open(project.addressOf(member.id()) + "/history");
        assertThat(surfer.page().select(".records > li").first().text())
                .contains("2. Edited", "Owner A", "Fails")
                .containsPattern("100.kN → 300.kN");

        surfer.submit("/restore", Map.of("to", "1"));
        assertThat(current(member).version()).isEqualTo(3);
        assertThat(current(member).summary().force()).isEqualTo(100);
    }

    @Test
    void aDeletedMemberComesBackUnderAFreeMark() throws Exception {
        StoredMember member = add("D1", 100);
        Surfer surfer = loggedIn().open(project.addressOf(member.id())).submit("/delete", Map.of());
        add("D1", 50);

        surfer.open(project.address() + "/deleted").submit("/restore", Map.of("to", "2"));
        assertThat(surfer.page().select(".flash").text()).contains("restored as D2");
        assertThat(marks()).containsExactly("D1", "D2");
    }

    @Test
    void theDetailsFormKeepsWhatWasTypedOverAConflict() throws Exception {
        Surfer surfer = loggedIn().open(project.address() + "/details");
        send(put(api("")), "{'version': 1, 'client': 'Client B'}");

        assertThat(surfer.submit("/details", Map.of("site", "Site C")).status()).isEqualTo(409);
        assertThat(surfer.page().select(".differences li").eachText())
                .containsExactly("Client: Client B → –", "Site: – → Site C");
        surfer.submit("/details", Map.of("client", "Client B"));
        send(get(api("")), "").andExpect(jsonPath("$.site").value("Site C"));
    }

    @Test
    void aQuickCheckIsSavedIntoAProjectOrANewOne() throws Exception {
        String query = MemberLinks.query(MemberDocument.read(plate(123)), Language.ENGLISH);
        Surfer surfer = loggedIn().open("/projects/save?mark=Q1&" + query).submit(query, Map.of());
        assertThat(marks()).containsExactly("Q1");

        surfer.open("/projects/save?mark=Q1&" + query).submit(query, Map.of("project", ""));
        assertThat(surfer.page().select("#name-error")).isNotEmpty();
        surfer.submit(query, Map.of("name", "Second"));
        assertThat(surfer.page().select(".crumbs").text()).endsWith("Second");
        assertThat(surfer.open("/projects/save?section.catalog=nothing").page().select(".problem li"))
                .isNotEmpty();
    }

    @Test
    void markupInEveryTextFieldStaysText() throws Exception {
        owner = people.someone(MARKUP);
        ObjectNode details = JsonNodeFactory.instance.objectNode();
        project.details().titleBlock().keySet().forEach(field -> details.put(field, MARKUP));
        project =
                projects.create(owner.person(), owner.team(), project.details().changedBy(details));
        ObjectNode document = MemberDocument.parse(plate(1)).asObject();
        document.putObject("slendernessLimit").put("value", 400).put("reason", MARKUP);
        document.putObject("demand")
                .putArray("actions")
                .addObject()
                .put("name", MARKUP)
                .put("category", "wind")
                .put("force", 10)
                .put("group", MARKUP);
        StoredMember member = edits.apply(
                project, owner.person(), Change.update(add("D1", 1).id(), 1, CheckedMember.of(MARKUP, 1, document)));
        page(post(project.address() + "/revisions").param("note", MARKUP));
        remove(add(MARKUP + "2", 1));
        edits.apply(project, owner.person(), Change.update(member.id(), 2, CheckedMember.of(MARKUP, 2, document)));
        String own = "/members/" + member.id();

        List<Document> pages = new ArrayList<>();
        for (String path : List.of(
                "",
                "/details",
                "/deleted",
                "/changes",
                "/batches/new?all=true",
                "/revisions",
                "/memo",
                "/revisions/0/memo",
                own,
                own + "/edit",
                own + "/history")) {
            pages.add(page(get(project.address() + path)));
        }
        pages.add(page(get("/projects")));
        pages.add(page(get(project.address()).param("q", MARKUP)));
        pages.add(page(
                post(project.address() + "/batches").param("kind", "delete").param("all", "true")));
        pages.add(page(post(project.address() + "/batches")
                .param("kind", "steel")
                .param("value", MARKUP)
                .param("all", "true")));
        assertThat(pages).allSatisfy(page -> {
            assertThat(page.select("#injected")).isEmpty();
            assertThat(page.text()).contains(MARKUP);
        });
        for (String path : List.of("/file", "/memo?download=true", "/revisions/0/memo?download=true")) {
            assertThat(browse(get(project.address() + path)).getHeader("Content-Disposition"))
                    .matches("attachment; filename=\"[\\w.-]+\"");
        }
    }
}
