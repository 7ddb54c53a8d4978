package tirante.benchmark;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import tirante.support.RunningJar;
import tirante.support.Surfer;

/** Restarts a server that is in use, and times its start, its first pages and the first 30 seconds of 20 people's work. */
public final class StartBenchmark {
    private static final int USERS = 20;

    private StartBenchmark() {}

    public static void main(String[] args) throws Exception {
        Benchmarks.inScratchFolder(folder -> {
            Map<String, String> database = Benchmarks.database("start");
            List<LoadBenchmark.User> users;
            try (RunningJar app = RunningJar.start(folder, database)) {
                users = LoadBenchmark.users(app, USERS);
                // This also warms the client, whose own first page would otherwise be timed.
                LoadBenchmark.run(users, Duration.ofSeconds(10), "before the restart");
                app.stop();
            }
            long start = System.nanoTime();
            try (RunningJar app = RunningJar.startOptimised(folder, database)) {
                Surfer visitor = app.surfer();
                System.out.printf("started in %.1f s, health %d%n", (System.nanoTime() - start) / 1e9, app.health());
                for (LoadBenchmark.User user : users) {
                    user.moveTo(app);
                }
                time("the first page, the calculator", () -> visitor.open("/"));
                time("the first member's form", users.get(0)::openForm);
                LoadBenchmark.run(users, Duration.ofSeconds(30), "first 30 s");
            }
        });
    }

    private static void time(String page, Latencies.Call<Surfer> call) throws Exception {
        Latencies once = new Latencies();
        int status = once.time(call).status();
        System.out.printf("%s: %.0f ms, status %d%n", page, once.percentile(100), status);
    }
}
