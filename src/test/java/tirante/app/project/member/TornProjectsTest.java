package tirante.app.project.member;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.project.Progress;
import tirante.app.project.ProjectTest;
import tirante.app.project.batch.Batch;
import tirante.app.project.batch.Batches;

/** Each test tears a project by hand, in one of the ways that a kill could. */
class TornProjectsTest extends ProjectTest {
    @Autowired
    private TornProjects torn;

    @Autowired
    private Batches batches;

    @Autowired
    private History history;

    private Batch raiseForcesTo(double force, StoredMember... chosen) {
        List<Change> changes = Stream.of(chosen)
                .map(member -> Change.update(member.id(), member.version(), plate(member.mark(), 1, force)))
                .toList();
        return batches.apply(project, owner.person(), Batch.Kind.RESIZE, changes, Progress.NONE);
    }

    private void loseVersion(StoredMember member, int version) {
        jdbc.update("delete from member_version where member_id = ? and version = ?", member.id(), version);
    }

    @Test
    void aMemberWithoutItsVersionGoesBackToTheLastThatWasSaved() {
        StoredMember member = edit(add("D1", 100), 300);
        loseVersion(member, 2);
        loseVersion(add("D2", 100), 1);

        torn.repair();

        assertThat(marks()).containsExactly("D1");
        assertThat(current(member).version()).isOne();
        assertThat(current(member).summary().force()).isEqualTo(100);
        assertThat(current(member).summary().status()).isEqualTo("pass");
        assertThat(projects.of(owner.person()).get(0).memberCount()).isOne();
    }

    @Test
    void anUnfinishedBatchIsTakenBackButNotASaveOnTopOfIt() {
        StoredMember untouched = add("D1", 100);
        StoredMember editedSince = add("D2", 100);
        jdbc.update(
                "update batch set state = 'PROPOSED' where id = ?",
                raiseForcesTo(200, untouched, editedSince).id());
        edit(current(editedSince), 210);

        torn.repair();

        assertThat(current(untouched).summary().force()).isEqualTo(100);
        assertThat(current(editedSince).summary().force()).isEqualTo(210);
        assertThat(current(editedSince).version()).isEqualTo(3);
    }

    @Test
    void aGapInAHistoryIsFilledSoThatTheProjectExportsAgain() throws Exception {
        StoredMember member = edit(edit(add("D1", 100), 110), 120);
        loseVersion(member, 2);

        torn.repair();

        assertThat(history.between(member.id(), 1, 9))
                .extracting(MemberVersion::author)
                .containsExactly("Owner A", "Tirante", "Owner A");
        assertThat(current(member).summary().force()).isEqualTo(120);
        send(get(api("/file")), "").andExpect(status().isOk());
    }

    @Test
    void aMemberThatOnlySeemedDeletedComesBackUnderAFreeMark() {
        loseVersion(remove(add("D1", 100)), 2);
        add("D1", 150);

        torn.repair();

        assertThat(marks()).containsExactly("D1", "D2");
    }

    @Test
    void aSoundProjectIsLeftAsItIs() throws Exception {
        Batch undone = raiseForcesTo(200, add("D1", 100));
        batches.undo(project, owner.person(), undone, Progress.NONE);
        raiseForcesTo(220, add("D2", 100));
        remove(add("D3", 100));
        String before = send(get(api("/file")), "").andReturn().getResponse().getContentAsString();

        torn.repair();

        send(get(api("/file")), "").andExpect(content().string(before));
    }
}
