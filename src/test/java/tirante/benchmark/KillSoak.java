package tirante.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.util.FileSystemUtils;
import tirante.support.ApiClient;
import tirante.support.Backups;
import tirante.support.DatabaseFile;
import tirante.support.MemberWrites;
import tirante.support.Office;
import tirante.support.RunningJar;
import tirante.support.Surfer;

/**
 * Kills one installation again and again while people save, import and read, and counts what each kill loses. On H2 it
 * also checks a backup from each round, and copies of the file that are taken while the process is frozen.
 */
public final class KillSoak {
    private static final int KILLS = Integer.parseInt(System.getenv().getOrDefault("KILLS", "16"));
    private static final int RODS = 2_000;
    private static final int COPIES_IN_A_ROUND = 3;
    private static final String EMAIL = "administrator@example.test";

    private final Path folder;
    private final Map<String, String> settings;
    private final DatabaseFile database;
    private final Random random = new Random(1);
    private final List<Round> rounds = new ArrayList<>();
    private final List<String> faults = Collections.synchronizedList(new ArrayList<>());
    private int copies;
    private long largestFile;

    /** What one run of the server acknowledged before it was killed. */
    private record Round(MemberWrites writes, Map<String, Integer> saves, String importedInto, int lastImport) {}

    private KillSoak(Path folder, Map<String, String> settings) {
        this.folder = folder;
        this.settings = settings;
        this.database = new DatabaseFile(folder.resolve("data/db"));
    }

    public static void main(String[] args) throws Exception {
        Benchmarks.inScratchFolder(folder -> new KillSoak(folder, Benchmarks.database("soak")).run());
    }

    private void run() throws Exception {
        for (int kills = 0; kills <= KILLS; kills++) {
            try (RunningJar app = RunningJar.start(folder, settings)) {
                Optional<String> link = app.administratorLink();
                if (link.isPresent()) {
                    app.surfer()
                            .open(link.get())
                            .submit(
                                    link.get(),
                                    Map.of("name", "Administrator", "email", EMAIL, "password", Office.PASSWORD));
                }
                ApiClient api = app.api().logIn(EMAIL, Office.PASSWORD);
                if (app.log().contains("Repair:")) {
                    faults.add("a repair was needed");
                }
                // The last start checks every round again, since a later kill could lose an earlier save.
                for (Round round : rounds.subList(kills == KILLS ? 0 : Math.max(0, kills - 1), kills)) {
                    verify(round, api);
                }
                System.out.printf(
                        "%d kills, %d saves, %d imports, %d copies and backups, largest file %d MB, faults: %s%n",
                        kills,
                        rounds.stream().mapToInt(round -> round.saves().size()).sum(),
                        rounds.stream().mapToInt(Round::lastImport).sum(),
                        copies,
                        largestFile / 1_000_000,
                        faults);
                if (kills < KILLS) {
                    rounds.add(workUntilKilled(app, api));
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new IllegalStateException("The soak found faults");
        }
    }

    private Round workUntilKilled(RunningJar app, ApiClient api) throws Exception {
        MemberWrites writes = new MemberWrites(api, api.newProject());
        String project = api.newProject();
        Surfer reader = app.surfer().logIn(EMAIL, Office.PASSWORD);
        AtomicInteger imported = new AtomicInteger();
        List<Thread> others = List.of(
                untilCutOff(() -> {
                    api.post(project + "/imports", Office.rods(RODS, imported.get() + 1));
                    return imported.incrementAndGet();
                }),
                untilCutOff(() -> reader.open(project)));
        for (int i = 0; i < COPIES_IN_A_ROUND; i++) {
            int saves = writes.awaitMore(20 + random.nextInt(100)).size();
            if (settings.isEmpty()) {
                check(i == 0 ? backup(app) : database.copyAsAKillWouldLeave(app, folder.resolve("copy")), saves);
            }
        }
        Thread.sleep(random.nextInt(3_000));
        app.kill();
        for (Thread other : others) {
            other.join();
        }
        return new Round(writes, writes.awaitEnd(), project, imported.get());
    }

    private DatabaseFile backup(RunningJar app) throws Exception {
        byte[] zip = app.surfer()
                .logIn(EMAIL, Office.PASSWORD)
                .open("/admin/backup")
                .submit("/admin/backup", Map.of())
                .response()
                .bodyAsBytes();
        FileSystemUtils.deleteRecursively(folder.resolve("backup"));
        return new DatabaseFile(Backups.unzip(zip, folder.resolve("backup")));
    }

    private void check(DatabaseFile copy, int savesInThisRound) throws IOException {
        copies++;
        largestFile = Math.max(largestFile, Files.size(copy.file()));
        faults.addAll(copy.tears());
        long found = copy.query(sql -> sql.sql("""
                select count(*) from project_member where project_id =
                (select project_id from project_member where mark like 'D%' order by id desc limit 1)""").query(Long.class).single());
        if (found < savesInThisRound) {
            faults.add("a copy lacks " + (savesInThisRound - found) + " saves");
        }
    }

    private void verify(Round round, ApiClient api) throws Exception {
        Map<String, Integer> stored = round.writes().storedAt(api);
        long lost = round.saves().entrySet().stream()
                .filter(save -> !save.getValue().equals(stored.get(save.getKey())))
                .count();
        if (lost > 0) {
            faults.add(lost + " saves lost");
        }
        List<Integer> forces = new ArrayList<>();
        for (int page = 0; page * 500 < RODS; page++) {
            api.get(round.importedInto() + "/members?size=500&page=" + page)
                    .path("items")
                    .forEach(item -> forces.add(item.at("/member/demand/force").asInt()));
        }
        int force = forces.isEmpty() ? 0 : forces.get(0);
        if (force < round.lastImport() || (force > 0 && !forces.equals(Collections.nCopies(RODS, force)))) {
            faults.add("an import is lost or half applied");
        }
    }

    private Thread untilCutOff(Callable<?> request) {
        Thread thread = new Thread(() -> {
            try {
                while (true) {
                    request.call();
                }
            } catch (IOException | UncheckedIOException killed) {
                // The server is gone, which ends the round.
            } catch (Exception | AssertionError refused) {
                faults.add(refused.toString());
            }
        });
        thread.start();
        return thread;
    }
}
