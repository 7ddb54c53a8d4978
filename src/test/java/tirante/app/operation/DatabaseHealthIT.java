package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tirante.support.DatabaseFile;
import tirante.support.Office;
import tirante.support.RunningJar;
import tirante.support.Surfer;

/** One server on the embedded database, started with its warm-up as users start it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DatabaseHealthIT {
    private Path folder;
    private DatabaseFile database;
    private RunningJar app;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        database = new DatabaseFile(folder.resolve("data"));
        app = RunningJar.start(folder, Map.of("TIRANTE_DATA_DIR", "data", "TIRANTE_WARM_UP", "true"));
        app.url("");
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    @Order(1)
    void theWarmUpWorksAndLeavesNothingBehind() throws Exception {
        assertThat(app.log()).contains("Warmed up").doesNotContain("warm-up failed");
        assertThat(database.copyAsAKillWouldLeave(app, folder.resolve("copy"))
                        .<Long>query(
                                sql -> sql.sql("select (select count(*) from person) + (select count(*) from project)")
                                        .query(Long.class)
                                        .single()))
                .isZero();
    }

    @Test
    void onlyItsOwnerCanReadTheFile() throws Exception {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(database.file())))
                .isEqualTo("rw-------");
    }

    @Test
    void aSecondProcessOnTheSameFolderSaysWhyInOneLine() throws Exception {
        assertRefusesToStart(Map.of("TIRANTE_DATA_DIR", "data"), "another process has");
    }

    /** The tests may run as root, whom no permission stops, so the address asks H2 for what it falls back on. */
    @Test
    void itDoesNotStartOnADatabaseThatItCannotWrite() throws Exception {
        DatabaseFile restored = DatabaseFile.aged(folder.resolve("restored"));

        assertRefusesToStart(
                Map.of(
                        "SPRING_DATASOURCE_URL",
                        "jdbc:h2:file:" + restored.folder().resolve("tirante") + ";ACCESS_MODE_DATA=r"),
                "is open for reading only");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whileTheDiskIsFullHealthIsDownAndReadingGoesOnAndThenItRecovers() throws Exception {
        Office office = Office.at(app);
        office.api().post(office.project() + "/members", Office.plate("D1", 1));

        app.limitFileSize(String.valueOf(Files.size(database.file()) + 200_000));
        assertThat(office.api()
                        .send(office.project() + "/imports", Office.rods(3000, 10))
                        .statusCode())
                .isEqualTo(503);
        assertThat(app.health()).isEqualTo(503);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> office.browser().open(office.project()).status() == 200);
        assertThat(office.browser()
                        .open("/teams")
                        .submit("/teams", Map.of("name", "Bridges"))
                        .page()
                        .text())
                .contains("Temporarily unavailable");
        assertThat(office.api()
                        .send(office.project() + "/members", Office.plate("D2", 2))
                        .statusCode())
                .isEqualTo(503);
        assertThat(app.health()).isEqualTo(503);

        app.limitFileSize("unlimited");
        await().atMost(Duration.ofMinutes(1)).until(() -> app.health() == 200);

        office.api().post(office.project() + "/members", Office.plate("D2", 2));
        assertThat(office.api().get(office.project() + "/members").path("items").findValuesAsString("mark"))
                .containsExactly("D1", "D2");
        assertThat(app.log()).contains("The database takes no saves", "file cannot grow");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theSaveThatClosesTheDatabaseGetsAWholeErrorPage() throws Exception {
        Surfer browser = Office.at(app).browser().open("/teams");

        app.limitFileSize("8192");
        try {
            browser.submit("/teams", Map.of("name", "Bridges"));
        } finally {
            app.limitFileSize("unlimited");
            await().atMost(Duration.ofMinutes(1)).until(() -> app.health() == 200);
        }

        assertThat(browser.status()).isEqualTo(503);
        assertThat(browser.page().select("main").text()).contains("Temporarily unavailable");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    void aNormalStopDuringAJobEndsItWholeOrAbsentAndCompacts() throws Exception {
        Office office = Office.at(app);
        office.api().post(office.project() + "/imports", Office.rods(6000, 10));
        Surfer browser = office.browser().open(office.project() + "/revisions");
        browser.page().expectForm("form[action$=/memo]").attr("action", office.project() + "/revisions");
        browser.submit("/revisions", Map.of());
        long before = Files.size(database.file());

        app.stop();

        assertThat(Files.size(database.file())).isLessThan(before / 2);
        assertThat(database.<List<String>>query(sql -> sql.sql("select coalesce(outcome, failure_en) from job")
                        .query(String.class)
                        .list()))
                .singleElement()
                .asString()
                .containsAnyOf("/revisions#R0", "The server stopped before the work was done");
        assertThat(database.tears()).isEmpty();
    }

    private void assertRefusesToStart(Map<String, String> settings, String reason) throws Exception {
        try (RunningJar refused = RunningJar.start(folder, settings)) {
            assertThat(refused.awaitExit()).isOne();
            assertThat(refused.log().lines()).singleElement().asString().contains("Tirante cannot start", reason);
        }
    }
}
