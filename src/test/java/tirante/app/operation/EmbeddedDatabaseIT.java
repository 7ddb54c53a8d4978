package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jsoup.Connection;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tirante.support.ApiClient;
import tirante.support.Backups;
import tirante.support.MemberWrites;
import tirante.support.RunningJar;
import tirante.support.Surfer;

/**
 * One installation is backed up and then killed, both in the middle of writes. The tests look at it after its restart,
 * and at a second one restored from the backup, which also has the settings of a closed office behind an HTTPS proxy.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class EmbeddedDatabaseIT {
    private static final String EMAIL = "administrator@example.test";
    private static final String PASSWORD = "long enough";

    private Path folder;
    private Surfer browser;
    private ApiClient api;
    private MemberWrites writes;
    private Map<String, Integer> beforeBackup;
    private Map<String, Integer> beforeKill;
    private RunningJar restarted;
    private RunningJar restored;

    @BeforeAll
    void backUpAndKillDuringWrites(@TempDir Path temporary) throws Exception {
        folder = temporary;
        byte[] backup;
        try (RunningJar first = RunningJar.start(folder, Map.of("TIRANTE_DATA_DIR", "relative/the data"))) {
            String link = first.administratorLink().orElseThrow();
            browser = first.surfer()
                    .open(link)
                    .submit(link, Map.of("name", "Administrator", "email", EMAIL, "password", PASSWORD));
            api = first.api().logIn(EMAIL, PASSWORD);
            writes = new MemberWrites(api, api.newProject());

            beforeBackup = writes.awaitMore(50);
            backup = browser.open("/admin/backup")
                    .submit("/admin/backup", Map.of())
                    .response()
                    .bodyAsBytes();
            writes.awaitMore(150);
            first.kill();
            beforeKill = writes.awaitEnd();
        }
        restarted = RunningJar.start(
                folder,
                Map.of("TIRANTE_DATA_DIR", folder.resolve("relative/the data").toString()));
        restored = RunningJar.start(
                folder,
                Map.of(
                        "TIRANTE_DATA_DIR",
                                Backups.unzip(backup, folder.resolve("restored"))
                                        .toString(),
                        "TIRANTE_SIGNUP", "invitation",
                        "TIRANTE_ADMIN_LINK", "true",
                        "SERVER_FORWARD_HEADERS_STRATEGY", "native"));
    }

    @AfterAll
    void stop() {
        Stream.of(restarted, restored).filter(Objects::nonNull).forEach(RunningJar::close);
    }

    @Test
    void everyAcknowledgedWriteSurvivesTheKill() throws Exception {
        assertThat(writes.storedAt(api.at(restarted))).containsAllEntriesOf(beforeKill);
    }

    @Test
    void soDoesALogin() throws Exception {
        assertThat(browser.at(restarted.url("")).open("/admin").page().text()).contains(EMAIL);
    }

    @Test
    void theBackupHoldsWhatWasWrittenBeforeItAndTakesNewWrites() throws Exception {
        ApiClient client = restored.api().logIn(EMAIL, PASSWORD);

        assertThat(writes.storedAt(client)).containsAllEntriesOf(beforeBackup).hasSizeLessThan(beforeKill.size());
        assertThat(client.post("/projects", Map.of("name", "Tower")).has("id")).isTrue();
    }

    @Test
    void onceThereIsAnAdministratorALinkIsPrintedOnlyOnRequest() throws Exception {
        assertThat(restarted.administratorLink()).isEmpty();
        assertThat(restored.administratorLink()).isPresent();
    }

    @Test
    void whenSignUpIsByInvitationOnlyALinkGivesAnAccount() throws Exception {
        Map<String, String> newcomer = Map.of("name", "Engineer B", "email", "b@example.test", "password", PASSWORD);
        assertThat(restored.api().send("/accounts", newcomer).statusCode()).isEqualTo(403);
        Surfer guest = restored.surfer().open("/login");
        String token = guest.page().expectFirst("[name=_csrf]").val();
        assertThat(guest.send(guest.request("/signup")
                                .method(Connection.Method.POST)
                                .data(newcomer)
                                .data("_csrf", token))
                        .page()
                        .text())
                .contains("Not allowed", "by invitation");

        String link = restored.surfer()
                .logIn(EMAIL, PASSWORD)
                .open("/admin/invitations")
                .submit("/admin/invitations", Map.of())
                .secret();

        assertThat(guest.open(link).submit(link, newcomer).path()).isEqualTo("/projects");
    }

    @Test
    void aProxyIsBelievedOnlyWhereTheSettingSaysSo() throws Exception {
        Connection.Response behindProxy = restored.surfer()
                .request("/login")
                .header("X-Forwarded-Proto", "https")
                .execute();
        Connection.Response direct = restarted
                .surfer()
                .request("/login")
                .header("X-Forwarded-Proto", "https")
                .execute();

        assertThat(behindProxy.header("Set-Cookie")).contains("Secure");
        assertThat(behindProxy.header("Strict-Transport-Security")).contains("max-age");
        assertThat(direct.header("Set-Cookie")).doesNotContain("Secure");
    }

    /** Recovery and shutdown both rewrite the file, so a fault in either would show only at the opening after them. */
    @Test
    @Order(Integer.MAX_VALUE)
    void bothOpenAgainCompactedAfterANormalStop() throws Exception {
        for (var installation :
                Map.of("relative/the data", restarted, "restored", restored).entrySet()) {
            Path data = folder.resolve(installation.getKey());
            installation.getValue().url("");
            long before = Files.size(data.resolve("tirante.mv.db"));
            installation.getValue().stop();

            assertThat(Files.size(data.resolve("tirante.mv.db"))).isLessThan(before / 2);
            JdbcClient sql = JdbcClient.create(new DriverManagerDataSource("jdbc:h2:file:" + data.resolve("tirante")));
            assertThat(sql.sql("select mark from project_member")
                            .query(String.class)
                            .set())
                    .containsAll(beforeBackup.keySet());
        }
    }
}
