package tirante.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tirante.app.project.ProjectTest;
import tirante.support.ApiClient;
import tirante.support.Surfer;

/** A failure is told as one, and never looks like a success. */
class FailuresTest extends ProjectTest {
    @ParameterizedTest
    @ValueSource(strings = {"/members.csv", "/members.xlsx", "/file", "/memo"})
    void aDownloadThatFailsPartWayIsAnErrorAndNoFile(String route) throws Exception {
        addMany(600);
        jdbc.update(
                "delete from member_version where member_id = (select id from project_member where project_id = ? and mark = 'B600')",
                project.id());
        try {
            var answer = new ApiClient(url(""), owner.token()).send(project.address() + route, null);

            assertThat(answer.statusCode()).isGreaterThanOrEqualTo(400);
            assertThat(answer.headers().firstValue("Content-Type")).contains("application/problem+json");
            assertThat(answer.headers().firstValue("Content-Disposition")).isEmpty();
        } finally {
            jdbc.update("delete from project_member where project_id = ? and mark = 'B600'", project.id());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "person, /teams, 500",
        "person, /nowhere, 404",
        "spring_session, /teams, 500",
        "spring_session, /nowhere, 404"
    })
    void anErrorPageIsWholeWhenTheLoginCannotBeRead(String table, String path, int status) throws Exception {
        Surfer visitor = new Surfer(url("")).logIn(owner.email(), owner.password());
        jdbc.execute("alter table " + table + " rename to unreadable");
        try {
            visitor.open(path);
        } finally {
            jdbc.execute("alter table unreadable rename to " + table);
        }

        assertThat(visitor.status()).isEqualTo(status);
        assertThat(visitor.page().select("main").text()).contains(String.valueOf(status));
        assertThat(visitor.page().select("footer")).hasSize(1);
        assertThat(visitor.open("/nowhere").page().select("#account-menu").text())
                .contains("Owner A");
    }

    @Test
    void anIssuedMemoThatCannotBeReadIsAnErrorAndNoFile() throws Exception {
        add("D1", 100);
        send(post(api("/revisions")), "");
        jdbc.update(
                "delete from revision_piece where revision_id in (select id from revision where project_id = ?)",
                project.id());

        Surfer reader = new Surfer(url(""))
                .logIn(owner.email(), owner.password())
                .open(project.address() + "/revisions/0/memo?download=true");

        assertThat(reader.status()).isEqualTo(500);
        assertThat(reader.response().header("Content-Disposition")).isNull();
        assertThat(reader.response().header(ContentPolicy.HEADER)).isEqualTo(ContentPolicy.PAGE);
    }

    @Test
    void anAddressOverTheLimitGetsAnExplanation() throws Exception {
        Surfer visitor = new Surfer(url("")).open("/?x=" + "1".repeat(66_000));

        assertThat(visitor.status()).isEqualTo(400);
        assertThat(visitor.page().text()).contains("up to 64 kB", "até 64 kB");
    }
}
