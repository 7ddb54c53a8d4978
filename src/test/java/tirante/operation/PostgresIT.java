package tirante.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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
import tirante.account.TestPeople;
import tirante.support.ApiClient;
import tirante.support.Postgres;
import tirante.support.RunningJar;
import tirante.support.Surfer;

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
    @Order(Integer.MAX_VALUE)
    void whatAKilledNodeAcknowledgedIsAtTheOtherAndInARestoredDump() throws Exception {
        ApiClient api = one.api().signUp("Owner A", TestPeople.newEmail(), PASSWORD);
        MemberWrites writes = new MemberWrites(
                api, api.post("/projects", Map.of("name", "Shed")).path("id").asString());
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
