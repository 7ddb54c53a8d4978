package tirante.benchmark;

import java.util.Locale;
import java.util.Map;
import tirante.support.RunningJar;
import tools.jackson.databind.json.JsonMapper;

/** The stateless routes against the health route, one request at a time on loopback. */
public final class ApiBenchmark {
    private static final int WARM_UP_ROUNDS = 25_000;
    private static final int ROUNDS = 5_000;

    private ApiBenchmark() {}

    public static void main(String[] args) throws Exception {
        byte[] hanger = JsonMapper.shared().writeValueAsBytes(Benchmarks.hangerWithItsJoint());
        Map<String, String> json = Map.of("Content-Type", "application/json");
        Benchmarks.inScratchFolder(folder -> {
            try (RunningJar app = RunningJar.startOptimised(folder, Map.of())) {
                Map<String, Route> routes = Map.of(
                        "health", new Route(app.url("/actuator/health"), null, Map.of("Accept", "*/*")),
                        "check", new Route(app.url("/api/v1/check"), hanger, json),
                        "memo", new Route(app.url("/api/v1/memo"), hanger, json));
                Route.measure(routes, WARM_UP_ROUNDS);
                Map<String, Latencies> measured = Route.measure(routes, ROUNDS);
                double health = measured.get("health").percentile(50);
                measured.forEach((name, latencies) -> System.out.printf(
                        Locale.ROOT, "%-7s %s; %.2f x health%n", name, latencies, latencies.percentile(50) / health));
            }
        });
    }
}
