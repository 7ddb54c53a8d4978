package tirante.app.project.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.put;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.web.servlet.ResultActions;
import tirante.app.project.Progress;
import tirante.app.project.ProjectTest;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;

class MemberGroupTest extends ProjectTest {
    @Autowired
    private Batches batches;

    private StoredMember tie() {
        return edits.add(project, owner.person(), plate("T1", 1, 100).inGroup("Ties"));
    }

    private ResultActions replace(StoredMember member, String fields) throws Exception {
        return send(
                put(api("/members/" + member.id())),
                "{'version':" + current(member).version() + ",'mark':'T1'," + fields + "'member':" + plate(100) + "}");
    }

    @Test
    void theApiSetsKeepsAndClearsAGroup() throws Exception {
        StoredMember member = add("T1", 100);

        replace(member, "'group':' Bottom  chord ',")
                .andExpect(jsonPath("$.group").value("Bottom chord"));
        replace(member, "")
                .andExpect(jsonPath("$.group").value("Bottom chord"))
                .andExpect(jsonPath("$.version").value(2));
        replace(member, "'group':'" + "x".repeat(61) + "',")
                .andExpect(jsonPath("$.errors[0].field").value("group"));
        replace(member, "'group':3,").andExpect(jsonPath("$.errors[0].field").value("group"));
        replace(member, "'group':'',").andExpect(jsonPath("$.group").value(""));
        assertThat(current(member).listed().digest()).isEqualTo(member.listed().digest());
        assertThat(page(get(project.addressOf(member.id()) + "/history")).text())
                .contains("Group: – → Bottom chord");
    }

    @Test
    void aBatchItsUndoingAnImportADeletionAndARestoreKeepTheGroup() throws Exception {
        StoredMember member = tie();
        List<Change> heavier = List.of(Change.update(member.id(), 1, plate("T1", 1, 120)));

        Batch batch = batches.accept(
                project,
                owner.person(),
                batches.propose(project, owner.person(), Batch.Kind.RESIZE, heavier, Progress.NONE),
                Progress.NONE);
        assertThat(current(member).group()).isEqualTo("Ties");
        batches.undo(project, owner.person(), batch, Progress.NONE);
        assertThat(current(member).group()).isEqualTo("Ties");
        send(post(api("/imports")), "Mark,Quantity,Steel\nT1,2,A572-50\n")
                .andExpect(jsonPath("$.updated").value(1));
        assertThat(remove(current(member)).group()).isEqualTo("Ties");
        page(post(project.addressOf(member.id()) + "/restore")
                .param("version", "5")
                .param("to", "5"));
        assertThat(members.require(project, member.id().toString()).group()).isEqualTo("Ties");
    }

    @Test
    void theListThePageTheFormAndACopyShowIt() throws Exception {
        StoredMember member = tie();

        assertThat(page(get(project.address())).select(".member-group").text()).isEqualTo("Ties");
        assertThat(page(get(project.addressOf(member.id()))).select("h1").text())
                .contains("Ties");
        assertThat(page(get(project.addressOf(member.id()) + "/edit"))
                        .select("#group")
                        .val())
                .isEqualTo("Ties");
        assertThat(page(get(project.address() + "/members/new?copy=" + member.id()))
                        .select("#group")
                        .val())
                .isEqualTo("Ties");
    }

    @Test
    void thePagesMemoIsGroupedAndTheApisIsFull() throws Exception {
        add("A1", 10);
        tie();
        edits.add(project, owner.person(), plate("T2", 1, 150).inGroup("Ties"));

        assertThat(page(get(project.address() + "/memo")).select("h3.member"))
                .extracting(Element::ownText)
                .containsExactly("T2", "A1");
        assertThat(Jsoup.parse(send(get(api("/memo")), "")
                                .andReturn()
                                .getResponse()
                                .getContentAsString())
                        .select("h3.member"))
                .hasSize(3);
    }
}
