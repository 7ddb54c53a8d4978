package tirante.app.project.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.ResultActions;
import tirante.app.account.team.Role;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.StoredMember;
import tirante.engine.member.document.MemberDocument;
import tirante.support.Someone;

class ReviewTest extends ProjectTest {
    private static final String NOT_CHECKED = "This memo was not checked by another engineer.";

    private Someone checker;
    private StoredMember member;

    @BeforeEach
    void addAMemberAndAColleague() {
        member = add("D1", 100);
        checker = people.someone("Engineer B");
        people.join(checker, owner.team(), Role.ENGINEER);
    }

    private String field(String name) throws Exception {
        return MemberDocument.parse(
                        send(get(api("/review")), "").andReturn().getResponse().getContentAsString())
                .path(name)
                .asString();
    }

    private ResultActions take(Someone someone, String json) throws Exception {
        return mvc.perform(post(api("/review"))
                .with(someone.bearer())
                .contentType(MediaType.APPLICATION_JSON)
                .content(json.replace('\'', '"')));
    }

    private ResultActions approve(Someone someone) throws Exception {
        return take(someone, "{'kind':'approval','state':'" + field("state") + "'}");
    }

    private boolean offersAnIssue() throws Exception {
        return !page(get(project.address() + "/revisions"))
                .select("button[formaction]")
                .isEmpty();
    }

    @Test
    void aColleagueCommentsSendsBackAndApprovesAndTheMemoNamesThem() throws Exception {
        take(owner, "{'kind':'request'}").andExpect(jsonPath("$.stage").value("requested"));
        assertThat(page(get(project.address())).select("#review").text()).contains("Owner A asked for a check");
        take(checker, "{'kind':'comment','member':'" + member.id() + "','text':'<b>Wind?\\nSee V90.'}")
                .andExpect(jsonPath("$.items[0].mark").value("D1"))
                .andExpect(jsonPath("$.items[0].text").value("<b>Wind?\nSee V90."));
        assertThat(page(get(project.addressOf(member.id()))).select("#comments").text())
                .contains("Engineer B", "<b>Wind?");
        take(checker, "{'kind':'return'}")
                .andExpect(jsonPath("$.errors[0].field").value("text"));
        take(checker, "{'kind':'return','text':'See D1'}")
                .andExpect(jsonPath("$.stage").value("returned"));
        edit(member, 120);
        approve(checker).andExpect(jsonPath("$.stage").value("approved"));

        send(post(api("/revisions?note=First&detail=grouped")), "")
                .andExpect(jsonPath("$.checked.by").value("Engineer B"));
        Document memo = page(get(project.address() + "/revisions/0/memo"));
        assertThat(memo.select(".signature-lines p").eachText()).startsWith("Owner AAuthor", "Engineer BChecker");
        assertThat(memo.select(".revisions").text()).contains("R0", "First", "Engineer B");
        assertThat(memo.text()).doesNotContain(NOT_CHECKED);
    }

    @Test
    void anEditWithdrawsAnApprovalEvenIfItIsTakenBackAndSoDoesANewTitleBlock() throws Exception {
        approve(checker);
        edit(edit(member, 120), 100);
        assertThat(field("stage")).isEqualTo("withdrawn");
        approve(checker).andExpect(jsonPath("$.stage").value("approved"));
        send(put(api("")), "{'version':1,'client':'Client B'}");
        assertThat(field("stage")).isEqualTo("withdrawn");

        send(post(api("/revisions")), "").andExpect(jsonPath("$.checked").doesNotExist());
        assertThat(page(get(project.address() + "/revisions/0/memo")).text()).contains(NOT_CHECKED);
    }

    @Test
    void anUnseenEditIsNotApproved() throws Exception {
        String seen = field("state");
        edit(member, 300);

        take(checker, "{'kind':'approval','state':'" + seen + "'}").andExpect(status().isConflict());
        take(checker, "{'kind':'approval'}")
                .andExpect(jsonPath("$.errors[0].field").value("state"));
        assertThat(field("stage")).isEqualTo("unchecked");
    }

    @Test
    void nobodyApprovesTheirOwnWorkSoTwoAuthorsMustApproveEachOthers() throws Exception {
        approve(owner).andExpect(status().isConflict());
        edits.add(project, checker.person(), plate("D2", 1, 50));

        approve(checker).andExpect(jsonPath("$.stage").value("partly-approved"));
        approve(checker).andExpect(status().isConflict());
        assertThat(page(get(project.address() + "/memo")).text()).contains(NOT_CHECKED);
        approve(owner).andExpect(jsonPath("$.stage").value("approved"));
        take(checker, "{'kind':'return','text':'On second thoughts'}")
                .andExpect(jsonPath("$.approvedBy").isEmpty());
    }

    @Test
    void anIssueIsOfferedOnlyWhenItWouldSaySomethingNew() throws Exception {
        send(post(api("/revisions")), "");
        assertThat(offersAnIssue()).isFalse();
        approve(checker);
        assertThat(offersAnIssue()).isTrue();
        send(post(api("/revisions")), "");
        assertThat(offersAnIssue()).isFalse();
        edit(member, 120);
        assertThat(offersAnIssue()).isTrue();
    }

    @Test
    void aRefusedFormKeepsItsText() throws Exception {
        Document page = page(
                post(project.address() + "/review").param("kind", "approval").param("text", "Looks right"));

        assertThat(page.select("[role=alert]").text()).contains("Nobody checks their own work");
        assertThat(page.select("#text").text()).isEqualTo("Looks right");
    }

    @Test
    void aProjectFileCarriesTheRecordButNoApproval() throws Exception {
        take(checker, "{'kind':'comment','member':'" + member.id() + "','text':'Wind?'}");
        approve(checker);
        byte[] file = send(get(api("/file")), "").andReturn().getResponse().getContentAsByteArray();

        String answer = mvc.perform(
                        post("/api/v1/projects/file").with(owner.bearer()).content(file))
                .andReturn()
                .getResponse()
                .getContentAsString();
        project = projects.require(
                owner.person(), MemberDocument.parse(answer).path("id").asString(), Role.VIEWER);

        send(get(api("/review")), "")
                .andExpect(jsonPath("$.stage").value("unchecked"))
                .andExpect(jsonPath("$.items[0].kind").value("approval"))
                .andExpect(jsonPath("$.items[0].imported").value(true))
                .andExpect(jsonPath("$.items[1].mark").value("D1"));
        approve(owner).andExpect(status().isConflict());
    }
}
