package tirante.app.project.memo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.ResultActions;
import tirante.app.account.team.Role;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.StoredMember;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.SpoolFile;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.support.ApiClient;
import tirante.support.AtOnce;
import tirante.support.Someone;

class RevisionsTest extends ProjectTest {
    @Autowired
    private Revisions revisions;

    @Autowired
    private RevisionBytes bytes;

    private byte[] issuedBytes(int number) throws Exception {
        return send(get(api("/revisions/" + number + "/memo")), "")
                .andReturn()
                .getResponse()
                .getContentAsByteArray();
    }

    private ResultActions checkAs(Someone someone) throws Exception {
        return mvc.perform(post(api("/revisions/0/check")).with(someone.bearer()));
    }

    private List<String> unissued() throws Exception {
        return page(get(project.address() + "/changes"))
                .select(".records > li > .row > div > :is(a, .badge)")
                .eachText();
    }

    @Test
    void aDraftHoldsTheSelectionInTheOrderOfMarks() throws Exception {
        StoredMember tenth = add("D10", 100);
        add("D2", 300);

        assertThat(page(get(project.address() + "/memo?detail=full")).select("h3.member"))
                .extracting(Element::ownText)
                .containsExactly("D2", "D10");
        assertThat(page(post(project.address() + "/memo")
                                .param("member", tenth.id().toString()))
                        .select("h3.member"))
                .extracting(Element::ownText)
                .containsExactly("D10");
        String failing = send(get(api("/memo?verdict=fail&detail=summary")), "")
                .andReturn()
                .getResponse()
                .getContentAsString();
        assertThat(Jsoup.parse(failing).select("h3.member"))
                .extracting(Element::ownText)
                .containsExactly("D2");
        send(get(api("/memo?detail=some")), "")
                .andExpect(jsonPath("$.errors[0].field").value("detail"));
    }

    @Test
    void anIssuedMemoNeverChanges() throws Exception {
        StoredMember member = add("D1", 100);
        String answer = send(post(api("/revisions?note=First")), "")
                .andExpect(jsonPath("$.number").value(0))
                .andExpect(jsonPath("$.issued.by").value("Owner A"))
                .andExpect(jsonPath("$.engineVersion").value(Nbr8800.VERSION))
                .andReturn()
                .getResponse()
                .getContentAsString();
        byte[] issued = issuedBytes(0);
        assertThat(MemberDocument.parse(answer).get("sha256").stringValue())
                .isEqualTo(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(issued)));
        assertThat(Jsoup.parse(new String(issued, StandardCharsets.UTF_8)).title())
                .contains("Shed", "R0");

        remove(edit(member, 300));
        send(put(api("")), "{'version': 1, 'name': 'Renamed'}");
        checkAs(people.colleague(owner, Role.ENGINEER)).andExpect(status().isOk());
        assertThat(issuedBytes(0)).isEqualTo(issued);
    }

    @Test
    void aLongMemoIsStoredInPiecesAndComesBackWhole() throws Exception {
        byte[] noise = new byte[700_000];
        new Random(1).nextBytes(noise);
        add("D1", 100);
        send(post(api("/revisions")), "");
        Revision revision = revisions.last(project).orElseThrow();
        jdbc.update("delete from revision_piece where revision_id = ?", revision.id());
        try (SpoolFile zipped = SpoolFile.zipped(out -> out.write(noise))) {
            bytes.store(revision.id(), zipped);
        }

        assertThat(bytes.pieces(revision.id())).hasSize(3);
        assertThat(PieceTable.unzip(bytes.pieces(revision.id()).iterator())).hasBinaryContent(noise);
    }

    @Test
    void onlyAnotherEngineerChecksAndOnlyOnce() throws Exception {
        add("D1", 100);
        send(post(api("/revisions")), "");

        checkAs(owner).andExpect(status().isConflict());
        Someone colleague = people.colleague(owner, Role.ENGINEER);
        checkAs(colleague)
                .andExpect(jsonPath("$.checked.by").value(colleague.person().name()));
        checkAs(people.colleague(owner, Role.OWNER)).andExpect(status().isConflict());
    }

    @Test
    void aFormSentTwiceIssuesOnceAndAnEmptyProjectNever() throws Exception {
        send(post(api("/revisions")), "").andExpect(status().isUnprocessableContent());
        add("D1", 100);
        page(post(project.address() + "/revisions").param("number", "0"));

        assertThat(page(post(project.address() + "/revisions").param("number", "0"))
                        .text())
                .contains("R0 has already been issued");
        assertThat(revisions.of(project)).hasSize(1);
    }

    @Test
    void theProjectShowsWhatHasChangedSinceTheLastIssue() throws Exception {
        StoredMember edited = add("D1", 100);
        StoredMember deleted = add("D2", 100);
        StoredMember takenBack = add("D3", 100);
        send(post(api("/revisions")), "");
        assertThat(page(get(project.address())).text()).contains("nothing has changed since");

        edit(edited, 120);
        remove(deleted);
        edit(edit(takenBack, 120), 100);
        remove(add("D4", 100));
        add("D5", 100);
        send(put(api("")), "{'version': 1, 'client': 'Client B'}");
        assertThat(page(get(project.address())).text()).contains("3 members differ");
        assertThat(unissued()).containsExactly("D1", "Changed", "D5", "Never issued", "D2", "Deleted");
        assertThat(page(get(project.address() + "/changes"))
                        .select(".differences")
                        .text())
                .contains("Client: – → Client B")
                .containsPattern("100.kN → 120.kN");

        send(post(api("/revisions?member=" + edited.id())), "")
                .andExpect(jsonPath("$.wholeProject").value(false));
        assertThat(unissued()).containsExactly("D5", "Never issued", "D2", "Deleted");
        send(post(api("/revisions")), "").andExpect(jsonPath("$.number").value(2));
        assertThat(unissued()).isEmpty();
    }

    @Test
    void issuesSentAtOnceThroughTheApiTakeTurnsAndEachGetsANumber() throws Exception {
        add("D1", 100);
        ApiClient api = new ApiClient(url(""), owner.token());

        List<Integer> numbers = AtOnce.run(
                8,
                () -> api.post(project.address() + "/revisions", Map.of())
                        .path("number")
                        .asInt());

        assertThat(numbers).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void piecesThatNeverGotTheirRevisionAreRemovedAfterADay() throws Exception {
        UUID old = Uuids.madeAt(Sql.now().minus(Duration.ofHours(25)));
        UUID recent = Uuids.next();
        for (UUID id : List.of(old, recent)) {
            jdbc.update("insert into revision_piece values (?, 0, ?)", id, new byte[1]);
        }

        bytes.removeAbandoned();

        assertThat(jdbc.queryForList("select revision_id from revision_piece", UUID.class))
                .contains(recent)
                .doesNotContain(old);
    }
}
