package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.ClassPathResource;
import tirante.support.ApiClient;
import tirante.support.Backups;
import tirante.support.DatabaseFile;
import tirante.support.Office;
import tirante.support.RunningJar;

/**
 * The fixture is what version 1.0 left when it was frozen during the 31st import into one project, while a second
 * account added members to another. Import n sets the force of rods R1 to R(150 + 5n) to n + 1 kN, and the first import,
 * number 0, came before them. Two rows of the unfinished import are uncommitted, with no log to undo them.
 */
class TornDatabaseIT {
    @Test
    void aDatabaseThatTheReleasedVersionToreIsRepairedOnceAndLosesNothing(@TempDir Path folder) throws Exception {
        DatabaseFile database = new DatabaseFile(Backups.unzip(
                new ClassPathResource("fixtures/torn/database.zip").getContentAsByteArray(), folder.resolve("data")));
        assertThat(database.tears()).containsExactly("1 members without their version");

        try (RunningJar app = RunningJar.start(folder, Map.of("TIRANTE_DATA_DIR", "data"))) {
            ApiClient api = app.api().logIn("owner@example.test", "a long fixture password");
            String project =
                    "/projects/" + api.get("/projects").at("/items/0/id").asString();

            assertThat(api.get(project + "/members?size=500").path("items").values())
                    .hasSize(300)
                    .allMatch(member -> member.at("/member/demand/force").asInt() == 31);
            api.post("/projects/file", api.get(project + "/file"));
            assertThat(api.post(project + "/imports", Office.rods(300, 40))
                            .path("updated")
                            .asInt())
                    .isEqualTo(300);
            assertThat(app.log()).containsOnlyOnce("2 uncommitted rows were rolled back");
        }

        assertThat(database.tears()).isEmpty();
        assertThat(database.marks()).contains("D1", "D71");
        assertThat(database.folder()).isDirectoryContaining("glob:**/before-repair-*.zip");
    }
}
