package tirante.app.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tirante.support.Backups;
import tirante.support.DatabaseFile;
import tirante.support.MemberWrites;
import tirante.support.Office;
import tirante.support.RunningJar;
import tirante.support.Surfer;

/** What a kill leaves of an embedded database that is old enough to reuse its space. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KilledDatabaseIT {
    private static final int COPIES = Integer.getInteger("copies", 25);

    private Path folder;
    private DatabaseFile database;
    private RunningJar app;
    private Surfer administrator;

    @BeforeAll
    void start(@TempDir Path temporary) throws Exception {
        folder = temporary;
        database = DatabaseFile.aged(folder.resolve("data"));
        app = RunningJar.start(folder, Map.of("TIRANTE_DATA_DIR", "data"));
        String link = app.administratorLink().orElseThrow();
        administrator = app.surfer()
                .open(link)
                .submit(link, Map.of("name", "Administrator", "email", "a@example.test", "password", Office.PASSWORD));
    }

    @AfterAll
    void stop() {
        app.close();
    }

    @Test
    @Order(1)
    void eachSaveIsInTheFileAndInABackupAsSoonAsItIsAcknowledged() throws Exception {
        Office office = Office.at(app);
        List<String> lost = new ArrayList<>();
        for (int save = 1; save <= 8 * COPIES; save++) {
            String mark = "S" + save;
            office.api().post(office.project() + "/members", Office.plate(mark, save));
            if (save % 8 == 0 && !copy().marks().contains(mark)) {
                lost.add(mark + " by a kill");
            }
            if (save % 25 == 0 && !backup(save).marks().contains(mark)) {
                lost.add(mark + " by a backup");
            }
        }

        assertThat(lost).isEmpty();
    }

    @Test
    @Order(2)
    void viewingAPageWritesNothing() throws Exception {
        Office office = Office.at(app);
        byte[] before = Files.readAllBytes(database.file());

        for (int view = 0; view < 20; view++) {
            assertThat(office.browser().open(office.project()).status()).isEqualTo(200);
        }

        assertThat(Arrays.mismatch(Files.readAllBytes(database.file()), before)).isEqualTo(-1);
    }

    @Test
    @Order(3)
    void anImportIsWholeOrAbsentAtEveryInstantWhileOthersSave() throws Exception {
        Office office = Office.at(app);
        Office other = Office.at(app);
        MemberWrites colleagues = new MemberWrites(other.api(), other.project());
        AtomicBoolean importing = new AtomicBoolean(true);
        FutureTask<Void> imports = new FutureTask<>(() -> {
            for (int force = 1; importing.get(); force++) {
                office.api().post(office.project() + "/imports", Office.rods(400, force));
            }
            return null;
        });
        new Thread(imports).start();

        List<String> faults = new ArrayList<>();
        for (int i = 0; i < COPIES; i++) {
            Set<String> acknowledged = colleagues.awaitMore(5).keySet();
            DatabaseFile copy = copy();
            faults.addAll(copy.tears());
            if (!copy.marks().containsAll(acknowledged)) {
                faults.add("a save is lost");
            }
            if (copy.query(sql -> sql.sql("select distinct design_force from project_member where mark like 'R%'")
                                    .query(Double.class)
                                    .list())
                            .size()
                    > 1) {
                faults.add("an import is half applied");
            }
        }
        importing.set(false);
        imports.get();
        app.kill();

        assertThat(faults).isEmpty();
        assertThat(database.tears()).isEmpty();
        assertThat(database.marks()).containsAll(colleagues.awaitEnd().keySet());
    }

    private DatabaseFile copy() throws Exception {
        return database.copyAsAKillWouldLeave(app, folder.resolve("copy"));
    }

    private DatabaseFile backup(int number) throws Exception {
        byte[] zip = administrator
                .open("/admin/backup")
                .submit("/admin/backup", Map.of())
                .response()
                .bodyAsBytes();
        return new DatabaseFile(Backups.unzip(zip, folder.resolve("backup" + number)));
    }
}
