package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.ClassPathResource;
import tirante.support.ApiClient;
import tirante.support.Backups;
import tirante.support.RunningJar;
import tirante.support.Surfer;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;

/**
 * A database that version 1.0 wrote must open whole in every later version. The fixture is never made again: a later
 * format gets a fixture of its own. Its password and token open nothing else.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ReleasedDatabaseIT {
    private static final String PASSWORD = "a long fixture password";
    private static final String TOKEN = "tirante_371bdd237c48c62c5a1bde99a30489506f05b12c6d1c4793";
    private static final String TEAM = "/teams/25106e5a-1f5c-4889-a17d-af87d6d56843";
    private static final String PROJECT = "/projects/01a29219-650a-7000-a096-39ef9f5406fb";
    private static final String B1 = PROJECT + "/members/01a29219-7200-7000-b65b-fe6a06ec05d6";

    private RunningJar app;
    private ApiClient api;
    Surfer owner;

    String fixture() {
        return "fixtures/v1/database.zip";
    }

    @BeforeAll
    void open(@TempDir Path folder) throws Exception {
        byte[] database = new ClassPathResource(fixture()).getContentAsByteArray();
        Path data = Backups.unzip(database, folder.resolve("data"));
        app = RunningJar.start(folder, Map.of("TIRANTE_DATA_DIR", data.toString()));
        api = new ApiClient(app.url(""), TOKEN);
        owner = app.surfer().logIn("owner@example.test", PASSWORD);
    }

    @AfterAll
    void stop() {
        app.close();
    }

    private String page(String path) throws Exception {
        return owner.open(path).page().text();
    }

    @Test
    void itNeedsNoRepairAndItsProjectCountsAgainstTheQuota() throws Exception {
        assertThat(app.log()).doesNotContain("Repair:");
        assertThat(page(TEAM)).containsPattern("Storage: \\d{3} kB of 4 GB");
    }

    @Test
    void peopleKeepTheirPasswordsRolesAndTeams() throws Exception {
        assertThat(page("/admin")).contains("owner@example.test", "engineer@example.test");
        assertThat(app.api()
                        .logIn("engineer@example.test", PASSWORD)
                        .get(PROJECT)
                        .path("name")
                        .asString())
                .isEqualTo("Galpão 2 – treliça T1");
        assertThat(page(TEAM + "/stock")).contains("L 2\" x 3/16\"");
    }

    @Test
    void membersKeepTheirInputHistoryAndBatches() throws Exception {
        JsonNode members = api.get(PROJECT + "/members");
        assertThat(members.path("items").values())
                .hasSize(39)
                .allMatch(member -> member.at("/result/resistance").isNumber());
        assertThat(api.get(B1).path("member"))
                .isEqualTo(TestMembers.json("{'rules':'2024','section':{'catalog':'L 3\\\" x 5/16\\\"','count':2},"
                        + "'steel':'A572-50','length':3000,'spacers':2,'demand':{'force':250},'connection':{"
                        + "'type':'welded','through':'leg','longitudinal':[200,200],'leg':5,'electrode':'E70',"
                        + "'gusset':{'t':9.5}}}"));
        assertThat(page(B1 + "/history")).contains("Engineer B", "222.7 kN", "250 kN");
        assertThat(page(PROJECT + "/deleted")).contains("T4");
        assertThat(owner.open(PROJECT + "/batches").page().select("a[href*=/batches/]"))
                .hasSize(2);
    }

    /** B1 was edited after R0, and T4 deleted. */
    @Test
    void checkingAgainFindsTheWarningsAndMakesNoMemberLookEdited() throws Exception {
        assertThat(api.get(PROJECT + "/members?warnings=true").path("total").asInt())
                .isPositive();
        assertThat(owner.open(PROJECT + "/changes")
                        .page()
                        .select("a[href$=/history]")
                        .eachText())
                .containsExactly("B1", "T4");
    }

    @Test
    void thoseWhoEditedMembersBeforeThereWereReviewsCountAsAuthors() throws Exception {
        assertThat(page(PROJECT + "/review")).contains("Work by: Engineer B; Owner A.");
    }

    @Test
    void theIssuedMemoKeepsItsBytesAndItsChecker() throws Exception {
        byte[] memo = owner.open(PROJECT + "/revisions/0/memo").response().bodyAsBytes();
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(memo)))
                .isEqualTo("321c84a0ff7e084da26aca3f0c9d7668f51f1979dae62713830bb75db793312d");
        assertThat(api.get(PROJECT + "/revisions").at("/items/0/checked/by").asString())
                .isEqualTo("Engineer B");
    }

    @Test
    void publishedAddressesStillLeadToTheExampleWithItsNote() throws Exception {
        Surfer student = app.surfer();
        assertThat(student.open("/collections/71chwm9xr4ak1s4agsyy").page().text())
                .contains("Semana 1", "Diagonal da treliça");
        assertThat(student.open("/examples/9p0vmzx1mpq98f280nfv").page().text())
                .contains("Conte os passos, e não os furos.");
    }
}
