package tirante.app.project.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.project.ProjectTest;
import tirante.app.storage.Uuids;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;

class JobsTest extends ProjectTest {
    @Autowired
    private Jobs jobs;

    @Test
    void workLeadsToItsResult() throws Exception {
        String address = jobs.start(project, owner.person(), "project.batch.checking", progress -> "/projects");
        assertThat(page(get(address)).select("h1").text()).isEqualTo("Projects");
    }

    @Test
    void longWorkShowsItsProgressOnAPageThatRefreshesItself() throws Exception {
        CompletableFuture<String> result = new CompletableFuture<>();
        String address = jobs.start(project, owner.person(), "project.batch.checking", progress -> {
            progress.expect(10);
            progress.advance(4);
            return result.join();
        });
        try {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> browse(get(address)).getContentAsString().contains("value=\"4\" max=\"10\""));
            assertThat(browse(get(address)).getHeader("Refresh")).isEqualTo("1");
        } finally {
            result.complete(project.address() + "/deleted");
        }
        await().atMost(Duration.ofMinutes(1))
                .until(() -> (project.address() + "/deleted")
                        .equals(browse(get(address)).getRedirectedUrl()));
    }

    @Test
    void aRefusalIsShownInTheReadersLanguage() throws Exception {
        String address = jobs.start(project, owner.person(), "project.batch.checking", progress -> {
            throw InvalidInputException.of("D7", "error.required");
        });
        assertThat(page(get(address)).select(".problem p").eachText()).containsExactly("D7: Fill in this field.");
        assertThat(jobs.require(project, address.substring(address.lastIndexOf('/') + 1), Language.PORTUGUESE)
                        .failure())
                .singleElement()
                .asString()
                .startsWith("D7: Preencha");
    }

    @Test
    void workWhoseNodeHasStoppedIsNotShownAsRunningForEver() throws Exception {
        UUID id = Uuids.next();
        jdbc.update(
                "insert into job (id, project_id, person_id, title, done, total, beat_at) values (?, ?, ?, 'project.memo.issuing', 1, 2, ?)",
                id,
                project.id(),
                owner.id(),
                OffsetDateTime.now(ZoneOffset.UTC).minusSeconds(20));
        assertThat(page(get(project.address() + "/jobs/" + id)).text()).contains("The server stopped during the work");
    }
}
