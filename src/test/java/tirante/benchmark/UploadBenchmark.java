package tirante.benchmark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import tirante.app.account.access.TestPeople;
import tirante.support.ApiClient;
import tirante.support.AtOnce;
import tirante.support.Office;
import tirante.support.RunningJar;
import tirante.support.Surfer;

/** One account sends 50 workbooks of 19 MB, five at a time, while another team reads its list and saves. */
public final class UploadBenchmark {
    private static final int UPLOADS = 50;
    private static final int AT_ONCE = 5;

    private UploadBenchmark() {}

    public static void main(String[] args) throws Exception {
        Benchmarks.inScratchFolder(folder -> {
            try (RunningJar app = RunningJar.startOptimised(folder, Benchmarks.database("uploads"))) {
                byte[] workbook = Office.workbookWithAPhotograph();
                Office other = Office.at(app);
                String email = TestPeople.newEmail();
                ApiClient api = app.api().signUp("Owner", email, Office.PASSWORD);
                String project = api.newProject();
                FutureTask<List<Integer>> uploads = new FutureTask<>(() -> AtOnce.run(AT_ONCE, () -> {
                    Office tab = new Office(api, app.surfer().logIn(email, Office.PASSWORD), project);
                    for (int i = 0; i < UPLOADS / AT_ONCE; i++) {
                        requireOk(tab.upload(workbook));
                    }
                    return 0;
                }));
                new Thread(uploads).start();
                Latencies pages = new Latencies();
                Latencies saves = new Latencies();
                for (int i = 1; !uploads.isDone(); i++) {
                    Map<String, Object> member = Office.plate("D" + i, i);
                    saves.time(() -> other.api().post(other.project() + "/members", member));
                    requireOk(pages.time(() -> other.browser().open(other.project())));
                    Thread.sleep(100);
                }
                uploads.get();
                System.out.printf("the other team's page: %s, slowest %.0f ms%n", pages, pages.percentile(100));
                System.out.printf("its saves: %s, slowest %.0f ms%n", saves, saves.percentile(100));
                System.out.printf(
                        "health %d, file %d MB%n",
                        app.health(),
                        folder.resolve("data/db/tirante.mv.db").toFile().length() / 1_000_000);
            }
        });
    }

    private static void requireOk(Surfer answered) {
        if (answered.status() != 200) {
            throw new IllegalStateException(answered.path() + " answered " + answered.status());
        }
    }
}
