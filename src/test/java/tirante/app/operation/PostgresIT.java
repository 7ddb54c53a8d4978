package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tirante.app.account.access.TestPeople;
import tirante.support.ApiClient;
import tirante.support.MemberWrites;
import tirante.support.Office;
import tirante.support.Postgres;
import tirante.support.RunningJar;
import tirante.support.Surfer;
import tools.jackson.databind.JsonNode;

/** Two nodes, started together on one empty database. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PostgresIT {
    private static final String PASSWORD = "long enough";

    private Postgres postgres;
    private Path folder;
    private RunningJar one;
    private RunningJar other;

    @BeforeAll
    void startTwoNodes(@TempDir Path temporary) throws Exception {
        folder = temporary;
        postgres = Postgres.cluster();
        postgres.run("createdb", "nodes");
        one = RunningJar.start(folder, postgres.settings("nodes"));
        other = RunningJar.start(folder, postgres.settings("nodes"));
    }

    @AfterAll
    void stop() {
        Stream.of(one, other).filter(Objects::nonNull).forEach(RunningJar::close);
    }

    @Test
    void aLoginAFormAndALogoutGoFromOneNodeToTheOther() throws Exception {
        String email = TestPeople.newEmail();
        one.api().signUp("Owner A", email, PASSWORD);
        Surfer browser = one.surfer().logIn(email, PASSWORD).open("/teams");

        browser.at(other.url("")).submit("/teams", Map.of("name", "Pontes e vãos"));
        assertThat(browser.page().select("h1").text()).isEqualTo("Pontes e vãos");
        assertThat(browser.at(one.url("")).open("/teams").page().text()).contains("Pontes e vãos");

        browser.at(other.url("")).submit("/logout", Map.of());
        assertThat(browser.at(one.url("")).open("/teams").path()).startsWith("/login");
        assertThat(folder.resolve("data")).as("an embedded database").doesNotExist();
    }

    @Test
    void aRemovalAtOneNodeEndsAccessAtTheOther() throws Exception {
        String email = TestPeople.newEmail();
        ApiClient ownersApi = one.api().signUp("Owner A", email, PASSWORD);
        String team = "/teams/" + ownersApi.get("/teams").at("/items/0/id").asString();
        String project = "/projects/"
                + ownersApi.post("/projects", Map.of("name", "Shed")).path("id").asString();
        Surfer owner = one.surfer().logIn(email, PASSWORD);
        String link = owner.open(team + "/invitations")
                .submit("/invitations", Map.of())
                .secret();
        String guestsEmail = TestPeople.newEmail();
        Surfer guest = other.surfer()
                .open(link)
                .submit(link, Map.of("name", "Engineer B", "email", guestsEmail, "password", PASSWORD));
        ApiClient guestsApi = other.api().logIn(guestsEmail, PASSWORD);
        assertThat(guest.open(team).status()).isEqualTo(200);
        assertThat(guestsApi.send(project + "/members", null).statusCode()).isEqualTo(200);

        owner.open(team).submit("/remove", Map.of());

        assertThat(guest.open(team).status()).isEqualTo(404);
        assertThat(guestsApi.send(project + "/members", null).statusCode()).isEqualTo(404);
    }

    @Test
    void failedLoginsAddUpAcrossNodes() throws Exception {
        Map<String, String> guess = Map.of("email", TestPeople.newEmail(), "password", "a guess");
        List<Integer> statuses = new ArrayList<>();
        for (RunningJar node : List.of(one, other, one, other, one, other)) {
            statuses.add(node.api().send("/tokens", guess).statusCode());
        }

        assertThat(statuses).containsExactly(401, 401, 401, 401, 401, 429);
    }

    @Test
    void theAdministratorLinkOfOneNodeWorksAtTheOther() throws Exception {
        String link = one.administratorLink().orElseThrow();
        String spare = other.administratorLink().orElseThrow();
        String email = TestPeople.newEmail();

        Surfer browser = other.surfer()
                .open(link)
                .submit(link, Map.of("name", "Administrator", "email", email, "password", PASSWORD));

        assertThat(browser.open("/admin?q=ADMINISTRATOR")
                        .page()
                        .select(".entries li")
                        .text())
                .contains(email);
        assertThat(browser.open("/admin/backup").page().text()).contains("pg_dump");
        assertThat(browser.open(spare).status()).isEqualTo(410);
    }

    @Test
    void whilePostgresOnlyReadsHealthIsDownAndNoNodeStarts() throws Exception {
        Office office = Office.at(one);
        setReadOnly("on");
        try (RunningJar refused = RunningJar.start(folder, postgres.settings("nodes"))) {
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> office.api().send(office.project(), null).statusCode() == 200);

            assertThat(one.health()).isEqualTo(503);
            assertThat(office.api()
                            .send(office.project() + "/members", Office.plate("D1", 1))
                            .statusCode())
                    .isEqualTo(503);
            assertThat(refused.awaitExit()).isOne();
            assertThat(refused.log().lines()).singleElement().asString().contains("PostgreSQL allows only reading");
        } finally {
            setReadOnly("off");
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> one.health() == 200 && other.health() == 200);
    }

    /** Ends the nodes' connections too, and waits until their pools would test one before they lend it. */
    private void setReadOnly(String state) throws Exception {
        postgres.run(
                "psql",
                "--dbname=postgres",
                "--command=alter database nodes set default_transaction_read_only = " + state,
                "--command=select pg_terminate_backend(pid) from pg_stat_activity where datname = 'nodes'");
        Thread.sleep(1000);
    }

    /** Runs the statements that differ most between the databases. */
    @Test
    void aProjectIsImportedSortedChangedIssuedAndCopiedThroughItsFile() throws Exception {
        Office office = Office.at(one);
        String project = office.project();
        assertThat(office.upload("Mark;Section;Connection\nR1;L 100 x 8;butt\nR2;L 50 x 5;butt\nR3;L 50 x 5;butt"
                                .getBytes(StandardCharsets.UTF_8))
                        .status())
                .isEqualTo(200);
        Surfer browser = office.browser();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !browser.open(browser.path())
                        .page()
                        .select("[name=fingerprint]")
                        .isEmpty());
        browser.submit(
                browser.path(),
                Map.of(
                        "fingerprint",
                        browser.page().expectFirst("[name=fingerprint]").val()));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> office.api().get(project).path("members").asInt() == 3);

        assertThat(browser.open(project + "?sort=section")
                        .page()
                        .select("tbody a")
                        .eachText())
                .containsSubsequence("R2", "R3", "R1");
        assertThat(browser.open(project + "?sort=governing&verdict=incomplete&q=r")
                        .status())
                .isEqualTo(200);
        String member = project + "/members/"
                + office.api().get(project + "/members").at("/items/0/id").asString();
        assertThat(browser.open(member)
                        .submit("/delete", Map.of())
                        .page()
                        .select(".flash")
                        .text())
                .contains("R1");
        office.api().post(project + "/revisions", Map.of());
        JsonNode file = office.api().get(project + "/file");

        String copy = "/projects/"
                + office.api().at(other).post("/projects/file", file).path("id").asString();
        assertThat(office.api().get(copy + "/file")).isEqualTo(file);
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void whatAKilledNodeAcknowledgedIsAtTheOtherAndInARestoredDump() throws Exception {
        ApiClient api = one.api().signUp("Owner A", TestPeople.newEmail(), PASSWORD);
        MemberWrites writes = new MemberWrites(api, api.newProject());
        writes.awaitMore(60);
        one.kill();
        Map<String, Integer> acknowledged = writes.awaitEnd();
        assertThat(writes.storedAt(api.at(other))).containsAllEntriesOf(acknowledged);

        String dump = folder.resolve("tirante.dump").toString();
        postgres.run("pg_dump", "--format=custom", "--file=" + dump, "nodes");
        postgres.run("createdb", "restored");
        postgres.run("pg_restore", "--no-owner", "--dbname=restored", dump);
        try (RunningJar restored = RunningJar.start(folder, postgres.settings("restored"))) {
            assertThat(writes.storedAt(api.at(restored))).containsAllEntriesOf(acknowledged);
        }
    }
}
