package tirante.app.project.recheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ClassPathResource;
import tirante.app.account.team.Role;
import tirante.app.project.Progress;
import tirante.app.project.ProjectTest;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.MemberFilter;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.Members;
import tirante.app.project.member.StoredMember;
import tirante.app.storage.Sql;
import tirante.engine.member.document.MemberDocument;
import tools.jackson.databind.JsonNode;

/**
 * An older engine is played by storing a plate that it judged one way, and then swapping the document for one that
 * today's engine judges another. The plate yields at 227.27 kN.
 */
class VerdictChangesTest extends ProjectTest {

    @Autowired
    private SummaryRecomputation recomputation;

    @Autowired
    private IssuedVerdicts issued;

    @Autowired
    private Batches batches;

    private void judgedOtherwiseToday(StoredMember member, String document) {
        jdbc.update(
                "update member_version set document = ? where member_id = ? and digest = ?",
                document,
                member.id(),
                member.listed().digest());
    }

    private void upgrade() {
        for (String table : List.of("project_member", "revision")) {
            jdbc.update("update " + table + " set engine_version = 0 where project_id = ?", project.id());
        }
        jdbc.update("update project set engine_version = 0 where id = ?", project.id());
    }

    private void issue(String query) throws Exception {
        send(post(api("/revisions?detail=grouped" + query)), "").andExpect(status().isCreated());
    }

    private JsonNode changes() throws Exception {
        return MemberDocument.parse(send(get(api("/verdict-changes")), "")
                        .andReturn()
                        .getResponse()
                        .getContentAsByteArray())
                .get("items");
    }

    private List<String> inBrief() throws Exception {
        return changes()
                .valueStream()
                .map(change -> "%s %s>%s %s"
                        .formatted(
                                change.get("mark").asString(),
                                change.get("before").asString(),
                                change.get("after").asString(),
                                change.get("revisions")))
                .toList();
    }

    private void assertUnread(int members) throws Exception {
        send(get(api("")), "").andExpect(jsonPath("$.unreadVerdictChanges").value(members));
    }

    @Test
    void eachChangeIsListedWithItsReasonAndThoseThatPassedComeFirst() throws Exception {
        judgedOtherwiseToday(add("A1", 300), plate(100));
        judgedOtherwiseToday(
                edits.add(
                        project,
                        owner.person(),
                        CheckedMember.stored("A2", 1, plate(100).replace("\"length\":500,", ""))),
                plate(100));
        add("B1", 100);
        judgedOtherwiseToday(add("D1", 100), plate(300));
        judgedOtherwiseToday(add("D2", 100), plate(100).replace("\"length\":500,", ""));
        judgedOtherwiseToday(add("D3", 100), plate(100).replace("A36", "gone"));
        upgrade();

        assertThat(inBrief())
                .containsExactly(
                        "D1 pass>fail []",
                        "D2 pass>incomplete []",
                        "D3 pass>not-checked []",
                        "A1 fail>pass []",
                        "A2 incomplete>pass []");
        List<String> reasons = changes().findValues("reasons").stream()
                .map(lines -> lines.get(0).asString())
                .toList();
        assertThat(reasons.get(0)).startsWith("Fails: ").contains("300", "227.27");
        assertThat(reasons.get(1)).startsWith("Not checked: Slenderness");
        assertThat(reasons.get(2)).contains("rejects", "gone");
        assertThat(reasons.get(3)).startsWith("Now passes: ");
        assertThat(reasons.get(4)).startsWith("Now checked, and passes: Slenderness");
    }

    @Test
    void aCompressionThatWasOnlyFlaggedIsNowChecked() throws Exception {
        // Ne = π² × 200,000 × 8,333/500² = 65.80 kN, and 0.877 Ne/1.10 = 52.46 kN.
        add("P1", -20);
        add("P2", -200);
        jdbc.update(
                "update project_member set verdict = 'INCOMPLETE', obstacle = 'COMPRESSION', governing = 'GROSS_YIELD',"
                        + " utilisation = 0 where project_id = ?",
                project.id());
        upgrade();

        assertThat(inBrief()).containsExactlyInAnyOrder("P1 incomplete>pass []", "P2 incomplete>fail []");
        assertThat(changes().toString())
                .contains("Now checked, and passes: Compression", "Fails: Compression", "52.46");
        assertThat(page(get(project.address())).select("td.col-governing").eachText())
                .containsExactly("Compression", "Compression");
    }

    @Test
    void theTeamIsToldOnTheProjectsPageAndTheListUntilAnEditorMarksItRead() throws Exception {
        StoredMember member = add("D1", 100);
        issue("");
        judgedOtherwiseToday(member, plate(300));
        upgrade();

        Element notice = page(get("/projects")).expectFirst("#verdict-changes");
        assertThat(notice.text()).contains("Shed: 1 member has another verdict (1 passed before).");
        assertThat(page(get(project.address())).select("#verdict-changes")).hasSize(1);
        Document changes = page(get(notice.select("a").attr("href")));
        assertThat(changes.select(".transition .badge").eachText()).containsExactly("Passes", "Fails");
        assertThat(changes.select(".records a").eachAttr("href"))
                .containsExactly(project.addressOf(member.id()), project.address() + "/revisions#R0");

        String read = project.address() + "/verdict-changes/read";
        assertThat(page(post(read).param("seen", "1")).select("#verdict-changes"))
                .as("a page from before the upgrade")
                .hasSize(1);
        Document list =
                page(post(read).param("seen", changes.select("[name=seen]").val()));

        assertThat(list.select("#verdict-changes")).isEmpty();
        assertThat(page(get("/projects")).select("#verdict-changes")).isEmpty();
        assertThat(page(get(list.select("a[href$=/verdict-changes]").attr("href")))
                        .text())
                .contains("Marked as read by Owner A");
    }

    @Test
    void onlyTheRevisionsThatPrintTheOldVerdictAreNamedAndTheyStayAsTheyAre() throws Exception {
        StoredMember other = add("B1", 100);
        issue("");
        StoredMember member = add("D<1> & \"2\"", 100);
        issue("");
        issue("&member=" + other.id());
        issue("&member=" + member.id());
        byte[] memo = browse(get(project.address() + "/revisions/1/memo")).getContentAsByteArray();
        judgedOtherwiseToday(member, plate(300));
        upgrade();

        assertThat(inBrief()).containsExactly("D<1> & \"2\" pass>fail [1,3]");
        assertThat(browse(get(project.address() + "/revisions/1/memo")).getContentAsByteArray())
                .isEqualTo(memo);
        assertThat(members.count(project, Members.Subset.UNISSUED)).isZero();
        assertThat(current(member).version()).isOne();
    }

    @Test
    void aMemoOfTodaysLayoutIsReadForEveryKindOfVerdict() throws Exception {
        add("PASSES", 100);
        add("FAILS", 300);
        for (String document : List.of(
                plate(100).replace("\"length\":500,", ""),
                plate(100).replace("A36", "gone"),
                plate(100)
                        .replace(
                                "\"length\"",
                                "\"slendernessLimit\":{\"value\":400,\"reason\":\"Agreed\"},\"length\""))) {
            edits.add(project, owner.person(), CheckedMember.stored(members.freeMark(project, "M1"), 1, document));
        }
        issue("");
        upgrade();

        assertThat(issued.printedIn(issued.olderThanTheEngine(project.id()).get(0)))
                .isEqualTo(Map.of(
                        "PASSES",
                        MemberStatus.PASS,
                        "FAILS",
                        MemberStatus.FAIL,
                        "M1",
                        MemberStatus.INCOMPLETE,
                        "M2",
                        MemberStatus.NOT_CHECKED,
                        "M3",
                        MemberStatus.PASS));
        assertThat(inBrief()).isEmpty();
    }

    @Test
    void anIssuedVersionIsReportedThoughABatchReplacedItAndStillIsOnceThatIsUndone() throws Exception {
        StoredMember member = add("D1", 100);
        issue("");
        Batch batch = batches.apply(
                project,
                owner.person(),
                Batch.Kind.RESIZE,
                List.of(Change.update(member.id(), 1, plate("D9", 1, 50))),
                Progress.NONE);
        judgedOtherwiseToday(member, plate(300));
        upgrade();

        assertThat(inBrief()).containsExactly("D9 pass>fail [0]");
        assertThat(page(get(project.address() + "/verdict-changes"))
                        .select(".since")
                        .text())
                .contains("version 1", "Passes");

        batches.undo(project, owner.person(), batch, Progress.NONE);

        assertThat(inBrief()).containsExactly("D1 pass>fail [0]");
        assertThat(changes().at("/0/current").asString()).isEqualTo("fail");
    }

    @Test
    void aDeletedMemberIsReportedIfItWasIssuedOrOnceItIsRestored() throws Exception {
        StoredMember issuedOne = add("D1", 100);
        issue("");
        StoredMember draft = add("D2", 100);
        for (StoredMember member : List.of(issuedOne, draft)) {
            remove(member);
            judgedOtherwiseToday(member, plate(300));
        }
        upgrade();

        assertThat(inBrief()).containsExactly("D1 pass>fail [0]");
        send(post(api("/verdict-changes/read")), "").andExpect(status().isNoContent());
        assertUnread(0);

        browse(post(project.addressOf(draft.id()) + "/restore")
                .param("version", "2")
                .param("to", "2"));

        assertThat(inBrief()).containsExactly("D2 pass>fail []", "D1 pass>fail [0]");
        assertUnread(1);
    }

    @Test
    void aDeletedProjectIsCheckedAgainWhenItIsRestored() throws Exception {
        judgedOtherwiseToday(add("D1", 100), plate(300));
        projects.delete(project);
        upgrade();

        send(post(api("/restore")), "")
                .andExpect(jsonPath("$.unreadVerdictChanges").value(1));
    }

    @Test
    void aLaterUpgradeRepeatsNoNoticeButTellsOfAMendedMemberThatFailsAgain() throws Exception {
        StoredMember member = add("D1", 100);
        issue("");
        judgedOtherwiseToday(member, plate(300));
        upgrade();
        send(post(api("/verdict-changes/read")), "");

        upgrade();
        assertUnread(0);

        judgedOtherwiseToday(edit(member, 50), plate(400));
        upgrade();
        assertUnread(1);
        assertThat(inBrief()).containsExactly("D1 pass>fail [0]");
        assertThat(changes().at("/0/reasons/0").asString()).contains("400");
    }

    @Test
    void workThatStopsHalfWayGoesOnWithNothingLostOrRepeated() throws Exception {
        addMany(Sql.CHUNK + 1);
        jdbc.update(
                "update member_version set document = ? where member_id in (select id from project_member where project_id = ?)",
                plate(400),
                project.id());
        long passing = members.count(project, MemberFilter.NONE.withStatus(MemberStatus.PASS));
        UUID last = members.everIn(project).get(Sql.CHUNK).id();
        jdbc.update("update project_member set verdict = 'UNREADABLE' where id = ?", last);
        upgrade();

        assertThatThrownBy(() -> recomputation.refresh(project.id())).isInstanceOf(IllegalArgumentException.class);
        assertThat(members.count(project, MemberFilter.NONE.withStatus(MemberStatus.FAIL)))
                .isEqualTo(Sql.CHUNK);

        jdbc.update("update project_member set verdict = 'PASS' where id = ?", last);
        recomputation.refreshAll();

        assertThat(jdbc.queryForObject(
                        "select count(*) from verdict_change where project_id = ?", Long.class, project.id()))
                .isEqualTo(passing);
    }

    /** Its R0 prints D1 as passing, and as issued by engine 1. Here D1 gets a force that nothing of its size resists. */
    @Test
    void theMemosOfAnOldProjectFileGiveItsOldVerdicts() throws Exception {
        String file =
                new ClassPathResource("fixtures/v1/project.tirante.json").getContentAsString(StandardCharsets.UTF_8);
        String answer = mvc.perform(post("/api/v1/projects/file")
                        .with(owner.bearer())
                        .content(
                                file.replace("\"force\":62.5", "\"force\":6250").getBytes(StandardCharsets.UTF_8)))
                .andReturn()
                .getResponse()
                .getContentAsString();
        project = projects.require(
                owner.person(), MemberDocument.parse(answer).get("id").asString(), Role.OWNER);

        assertThat(inBrief()).contains("D1 pass>fail [0]").noneMatch(change -> change.startsWith("D2"));
    }
}
