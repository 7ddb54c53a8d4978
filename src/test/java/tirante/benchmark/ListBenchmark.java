package tirante.benchmark;

import java.util.Map;
import tirante.support.ApiClient;
import tirante.support.RunningJar;
import tirante.support.Surfer;
import tools.jackson.databind.node.ObjectNode;

/** Pages of a project with 10,000 members, as a browser and as the API get them. */
public final class ListBenchmark {
    private static final int MEMBERS = 10_000;
    private static final int WARM_UP_ROUNDS = 300;
    private static final int ROUNDS = 100;
    private static final String EMAIL = "owner@example.test";

    private ListBenchmark() {}

    public static void main(String[] args) throws Exception {
        Benchmarks.inScratchFolder(folder -> {
            try (RunningJar app = RunningJar.startOptimised(folder, Benchmarks.database("list"))) {
                ApiClient api = app.api().signUp("Owner", EMAIL, Benchmarks.PASSWORD);
                String project = "/projects/"
                        + api.post("/projects", Map.of("name", "Long list"))
                                .path("id")
                                .asString();
                ObjectNode hanger = Benchmarks.hangerWithItsJoint();
                for (int i = 0; i < MEMBERS; i++) {
                    hanger.putObject("demand").put("force", 50 + i * 37 % 200);
                    api.post(project + "/members", Map.of("mark", "D" + i, "member", hanger));
                }
                Surfer owner = app.surfer().logIn(EMAIL, Benchmarks.PASSWORD);
                Map<String, String> login = Map.of("Cookie", owner.cookieHeader());
                Map<String, String> token = Map.of("Authorization", "Bearer " + api.token());
                Map<String, Route> routes = Map.of(
                        "first page", new Route(app.url(project), null, login),
                        "last page", new Route(app.url(project + "?page=" + MEMBERS), null, login),
                        "by utilisation", new Route(app.url(project + "?sort=utilisation"), null, login),
                        "searched", new Route(app.url(project + "?q=d99&verdict=fail"), null, login),
                        "API, 100 results", new Route(app.url("/api/v1" + project + "/members?page=50"), null, token));
                Route.measure(routes, WARM_UP_ROUNDS);
                Route.measure(routes, ROUNDS)
                        .forEach((name, latencies) -> System.out.printf("%-17s %s%n", name, latencies));
            }
        });
    }
}
