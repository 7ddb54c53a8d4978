package tirante.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import tirante.support.ApiClient;
import tirante.support.RunningJar;
import tirante.support.Surfer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Fifty people, five to a project, each open a member's form, change its force and save it, with a pause of up to two
 * seconds before each step. Any error ends the run, and at the end every save must be there.
 */
public final class LoadBenchmark {
    private static final int USERS = 50;
    private static final int USERS_IN_A_PROJECT = 5;
    private static final int LONGEST_PAUSE_MS = 2_000;
    private static final Duration WARM_UP = Duration.ofMinutes(2);
    private static final Duration RUN = Duration.ofMinutes(2);

    private LoadBenchmark() {}

    /** Someone who keeps editing one member. */
    static final class User {
        private final Surfer browser;
        private ApiClient api;
        private final String member;
        private final Random pauses;
        private int saves;

        User(RunningJar app, ApiClient api, String email, String project, int number) throws Exception {
            ObjectNode hanger = Benchmarks.hangerWithItsJoint();
            hanger.putObject("demand").put("force", 0);
            JsonNode added = api.post(project + "/members", Map.of("mark", "D" + number, "member", hanger));
            this.api = api;
            this.browser = app.surfer().logIn(email, Benchmarks.PASSWORD);
            this.member = project + "/members/" + added.path("id").asString();
            this.pauses = new Random(number);
        }

        Void work(Instant until, Latencies opening, Latencies saving) throws Exception {
            while (Instant.now().isBefore(until)) {
                Thread.sleep(pauses.nextInt(LONGEST_PAUSE_MS));
                opening.time(this::openForm);
                Thread.sleep(pauses.nextInt(LONGEST_PAUSE_MS));
                saving.time(() -> browser.submit("/edit", Map.of("demand.force", String.valueOf(saves + 1))));
                if (browser.status() != 200 || browser.path().endsWith("/edit")) {
                    throw new IllegalStateException("A save of " + member + " answered " + browser.status());
                }
                saves++;
            }
            return null;
        }

        /** Carries on, with the same login, at a server that has been started again. */
        void moveTo(RunningJar app) throws Exception {
            api = api.at(app);
            browser.at(app.url(""));
        }

        Surfer openForm() throws IOException {
            return browser.open(member + "/edit");
        }

        void requireNothingLost() throws Exception {
            JsonNode stored = api.get(member);
            if (stored.path("version").asInt() != saves + 1
                    || stored.at("/member/demand/force").asInt() != saves) {
                throw new IllegalStateException("After " + saves + " saves: " + stored);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Benchmarks.inScratchFolder(folder -> {
            try (RunningJar app = RunningJar.startOptimised(folder, Benchmarks.database("load"))) {
                List<User> users = users(app, USERS);
                run(users, WARM_UP, "warm-up");
                run(users, RUN, "measured");
                for (User user : users) {
                    user.requireNothingLost();
                }
                System.out.println("No error, and all "
                        + users.stream().mapToInt(user -> user.saves).sum() + " saves are stored");
            }
        });
    }

    static List<User> users(RunningJar app, int count) throws Exception {
        List<User> users = new ArrayList<>();
        while (users.size() < count) {
            String email = "office" + users.size() + "@example.test";
            ApiClient api = app.api().signUp("Office", email, Benchmarks.PASSWORD);
            String project = "/projects/"
                    + api.post("/projects", Map.of("name", "Shed")).path("id").asString();
            for (int i = 0; i < USERS_IN_A_PROJECT; i++) {
                users.add(new User(app, api, email, project, users.size()));
            }
        }
        return users;
    }

    static void run(List<User> users, Duration length, String name) throws Exception {
        Latencies opening = new Latencies();
        Latencies saving = new Latencies();
        Instant until = Instant.now().plus(length);
        ExecutorService threads = Executors.newFixedThreadPool(users.size());
        try {
            List<Callable<Void>> work = users.stream()
                    .<Callable<Void>>map(user -> () -> user.work(until, opening, saving))
                    .toList();
            for (Future<Void> done : threads.invokeAll(work)) {
                done.get();
            }
        } finally {
            threads.shutdownNow();
        }
        System.out.printf(
                "%s, opening the form: %s%n%s, saving and seeing the sheet: %s%n", name, opening, name, saving);
    }
}
