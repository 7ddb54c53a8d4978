package tirante.app.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.project.member.StoredMember;
import tirante.support.Someone;
import tirante.support.Surfer;

class StorageQuotaTest extends ProjectTest {
    private static final long QUOTA = 4L * 1024 * 1024 * 1024;

    @Autowired
    private StorageQuota quota;

    private long used() {
        return jdbc.queryForObject("select sum(bytes) from storage_use where team_id = ?", Long.class, owner.team());
    }

    private void leaveRoomFor(long bytes) {
        quota.charge(owner.team(), UUID.randomUUID(), QUOTA - used() - bytes);
    }

    @Test
    void aProjectCountsItsRowAndEachVersionWithItsDocument() {
        remove(edit(add("D1", 100), 120));

        assertThat(used()).isEqualTo(8000 + 3 * (1000 + plate(100).length()));
    }

    @Test
    void aFullTeamIsRefusedClearlyAndCanStillReadAndExport() throws Exception {
        add("D1", 100);
        leaveRoomFor(500);

        for (String route : List.of(api("/revisions"), "/api/v1/projects")) {
            send(post(route), "{'name': 'Tower'}").andExpect(status().is(413));
        }
        send(post(api("/members")), "{'mark': 'D2', 'member': " + plate(1) + "}")
                .andExpect(status().is(413))
                .andExpect(jsonPath("$.detail").value(containsString("of 4 GB in use. Nothing was saved")));
        send(post(api("/imports")), "Mark;Section;Connection\nR1;BR 1;threaded").andExpect(status().is(413));

        assertThat(marks()).containsExactly("D1");
        assertThat(projects.of(owner.person())).hasSize(1);
        send(get(api("/file")), "").andExpect(status().isOk());
        Someone other = people.someone("Owner B");
        assertThat(projects.create(other.person(), other.team(), ProjectDetails.named("Tower"))
                        .name())
                .isEqualTo("Tower");
    }

    @Test
    void theEditorKeepsWhatWasTypedWhenTheTeamIsFull() throws Exception {
        StoredMember member = add("D1", 100);
        leaveRoomFor(0);

        Surfer browser = new Surfer(url(""))
                .logIn(owner.email(), owner.password())
                .open(project.addressOf(member.id()) + "/edit")
                .submit("/edit", Map.of("demand.force", "123"));

        assertThat(browser.status()).isEqualTo(413);
        assertThat(browser.page().select(".notice.problem").text()).contains("TIRANTE_TEAM_QUOTA");
        assertThat(browser.page().select("[name=demand.force]").val()).isEqualTo("123");
        assertThat(browser.open("/teams/" + owner.team())
                        .page()
                        .select("#storage")
                        .text())
                .isEqualTo("Storage: 4 GB of 4 GB in use.");
    }

    @Test
    void aProjectsFileIsWithinWhatItCountsAndItsCopyCountsTheSame() throws Exception {
        addMany(30);
        send(post(api("/revisions")), "");
        long original = used();
        byte[] file = send(get(api("/file")), "").andReturn().getResponse().getContentAsByteArray();

        mvc.perform(post("/api/v1/projects/file").with(owner.bearer()).content(file))
                .andExpect(status().isCreated());
        assertThat((long) file.length).isLessThan(StorageQuota.largestProjectFile(original));
        assertThat(used()).isEqualTo(2 * original);

        leaveRoomFor(original - 1);
        long before = used();
        mvc.perform(post("/api/v1/projects/file").with(owner.bearer()).content(file))
                .andExpect(status().is(413));
        assertThat(used()).isEqualTo(before);
        assertThat(jdbc.queryForObject("select count(*) from project where team_id = ?", Integer.class, owner.team()))
                .isEqualTo(2);
    }

    @Test
    void aPreviewGivesItsRoomBackWhenItIsApplied() throws Exception {
        StoredMember member = add("D1", 100);
        Document preview = page(post(project.address() + "/batches")
                .param("kind", "delete")
                .param("member", member.id().toString()));

        page(post(preview.expectFirst("form[action$=/apply]").attr("action")));

        assertThat(used()).isEqualTo(8000 + 2 * (1000 + plate(100).length()));
    }
}
