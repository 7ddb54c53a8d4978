package tirante.benchmark;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tirante.support.ApiClient;
import tirante.support.RunningJar;

/** Imports, checks and stores lists of distinct members through the API, on the embedded database. */
public final class ImportBenchmark {
    private static final int SHORT = 1_000;
    private static final int LONG = 10_000;
    private static final int WARM_UP_ROUNDS = 2;
    private static final int ROUNDS = 5;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String HEADING =
            "Mark,Section,Quantity,Steel,Length (mm),Dead (kN),Live (kN),Wind 0 (kN),Wind 90 (kN),Crane (kN),"
                    + "Connection,Bolt,Grade,Bolts per line,"
                    + "Pitch (mm),End (mm),Edge (mm),Weld length (mm),Weld leg (mm),Gusset (mm),Gusset end (mm),Gusset width (mm),Spacers\n";

    private ImportBenchmark() {}

    public static void main(String[] args) throws Exception {
        Benchmarks.inScratchFolder(folder -> {
            try (RunningJar app = RunningJar.startOptimised(folder, Benchmarks.database("import"))) {
                ApiClient api = app.api().signUp("Owner", "owner@example.test", Benchmarks.PASSWORD);
                for (int round = 0; round < WARM_UP_ROUNDS; round++) {
                    System.out.printf(Locale.ROOT, "warm-up: %,d members in %.2f s%n", LONG, seconds(api, LONG));
                }
                double[] ofShort = new double[ROUNDS];
                double[] ofLong = new double[ROUNDS];
                for (int round = 0; round < ROUNDS; round++) {
                    ofShort[round] = seconds(api, SHORT);
                    ofLong[round] = seconds(api, LONG);
                }
                double shortMedian = report(SHORT, ofShort);
                System.out.printf(
                        Locale.ROOT, "ratio: %.1f (targets: 5 s, and 12)%n", report(LONG, ofLong) / shortMedian);
            }
        });
    }

    /** Prints the times, and gives their median. */
    private static double report(int members, double[] seconds) {
        Arrays.sort(seconds);
        double median = seconds[ROUNDS / 2];
        System.out.printf(
                Locale.ROOT,
                "%,6d members: median %.2f s, from %.2f to %.2f s%n",
                members,
                median,
                seconds[0],
                seconds[ROUNDS - 1]);
        return median;
    }

    private static double seconds(ApiClient api, int members) throws IOException, InterruptedException {
        String project = "/projects/"
                + api.post("/projects", Map.of("name", "Shed")).path("id").asString();
        HttpRequest request = HttpRequest.newBuilder(URI.create(api.origin() + "/api/v1" + project + "/imports"))
                .header("Authorization", "Bearer " + api.token())
                .POST(HttpRequest.BodyPublishers.ofString(list(members)))
                .build();
        long start = System.nanoTime();
        HttpResponse<String> response = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
        double seconds = (System.nanoTime() - start) / 1e9;
        if (api.get(project + "/members?size=1").path("total").asInt() != members) {
            throw new IllegalStateException("The import answered " + response.body());
        }
        return seconds;
    }

    /** Three in five are bolted, one is welded and one threaded. Each has five load cases, and wind reverses it. */
    private static String list(int members) {
        StringBuilder list = new StringBuilder(HEADING);
        List<String> angles = List.of("L 2.1/2\" x 1/4\"", "L 3\" x 1/4\"", "L 3\" x 5/16\"", "L 4\" x 3/8\"");
        for (int i = 0; i < members; i++) {
            String angle = angles.get(i % angles.size());
            double dead = 15 + i * 0.01;
            String common = String.format(
                    Locale.ROOT,
                    ",%d,A36,%.1f,%.2f,%.2f,%.2f,%.2f,%.2f,",
                    1 + i % 9,
                    1500 + i * 0.2,
                    dead,
                    0.7 * dead,
                    -1.5 * dead,
                    -1.2 * dead,
                    0.2 * dead);
            String bolts = "bolted,M16,A325," + (3 + i % 3) + "," + (50 + i % 11) + ",35,28,,,8,35,200,";
            list.append('D')
                    .append(i)
                    .append(',')
                    .append(
                            switch (i % 5) {
                                case 0, 1 -> angle + common + bolts;
                                case 2 -> "2" + angle + common + bolts + "2";
                                case 3 -> "2" + angle + common + "welded,,,,,,," + (120 + i % 80) + ",5,9.5,,250,3";
                                default -> "BR 1\"" + common + "threaded";
                            })
                    .append('\n');
        }
        return list.toString();
    }
}
