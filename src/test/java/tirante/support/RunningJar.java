package tirante.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The packaged application in a process of its own, on a free loopback port. For {@code *IT} tests. */
public final class RunningJar implements AutoCloseable {
    /** The property {@code tirante.jar} names another, such as an earlier release that a test should fail on. */
    private static final Path JAR =
            Path.of(System.getProperty("tirante.jar", "target/tirante.jar")).toAbsolutePath();

    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Pattern PORT = Pattern.compile("Tomcat started on port (\\d+)");
    private static final Pattern READY = Pattern.compile("ReadinessState changed to ACCEPTING_TRAFFIC");
    private static final Pattern ADMINISTRATOR_LINK = Pattern.compile("http://\\S+/setup/\\w+");
    private static final Pattern OUR_SETTINGS = Pattern.compile("(TIRANTE|SPRING|SERVER)_.*");

    private final Process process;
    private final Path log;

    private RunningJar(Process process, Path log) {
        this.process = process;
        this.log = log;
    }

    /**
     * Returns at once, so that several can start side by side; {@link #url} waits until it is ready.
     *
     * @param folder its working folder, which also takes its log
     * @param settings its environment variables
     */
    public static RunningJar start(Path folder, Map<String, String> settings) throws IOException {
        Map<String, String> withoutWarmUp = new HashMap<>(settings);
        withoutWarmUp.putIfAbsent("TIRANTE_WARM_UP", "false");
        return start(folder, withoutWarmUp, "-XX:TieredStopAtLevel=1");
    }

    /** The same with the optimising compiler on, as users run it. For benchmarks. */
    public static RunningJar startOptimised(Path folder, Map<String, String> settings) throws IOException {
        return start(folder, settings, "-XX:TieredStopAtLevel=4");
    }

    private static RunningJar start(Path folder, Map<String, String> settings, String compiler) throws IOException {
        Path log = Files.createTempFile(folder, "tirante", ".log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(java, "-Xmx512m", compiler, "-jar", JAR.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(OUR_SETTINGS.asMatchPredicate());
        builder.environment().put("SERVER_PORT", "0");
        builder.environment().put("LOGGING_LEVEL_ORG_SPRINGFRAMEWORK_BOOT_AVAILABILITY", "debug");
        builder.environment().putAll(settings);
        return new RunningJar(builder.start(), log);
    }

    public String url(String path) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!READY.matcher(log()).find()) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new AssertionError("The jar did not start:\n" + log());
            }
            Thread.sleep(20);
        }
        return "http://127.0.0.1:"
                + PORT.matcher(log()).results().findFirst().orElseThrow().group(1) + path;
    }

    public Surfer surfer() throws IOException, InterruptedException {
        return new Surfer(url(""));
    }

    public ApiClient api() throws IOException, InterruptedException {
        return new ApiClient(url(""), "");
    }

    /** The path of the administrator's link that it printed at start-up, if it did. */
    public Optional<String> administratorLink() throws IOException, InterruptedException {
        String origin = url("");
        return ADMINISTRATOR_LINK
                .matcher(log())
                .results()
                .findFirst()
                .map(link -> link.group().replace(origin, ""));
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
    }

    /** The status that the health route answers with. */
    public int health() throws IOException, InterruptedException {
        return surfer().open("/actuator/health").status();
    }

    /** Waits for a process that is meant to end by itself, and returns its exit code. */
    public int awaitExit() throws IOException, InterruptedException {
        if (!process.waitFor(1, TimeUnit.MINUTES)) {
            throw new AssertionError("The jar is still running:\n" + log());
        }
        return process.exitValue();
    }

    /** Copies a file while the process is frozen, which gives what {@code kill -9} would leave at that instant. */
    public void copyAsAKillWouldLeave(Path file, Path copy) throws IOException, InterruptedException {
        run("sh", "-c", "kill -STOP " + process.pid());
        try {
            // The signal is asynchronous, and a write that has begun must end before the copy does.
            Thread.sleep(20);
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            run("sh", "-c", "kill -CONT " + process.pid());
        }
    }

    /** Makes writes past this size of any file fail, as they do on a full disk. Linux only. */
    public void limitFileSize(String bytes) throws IOException, InterruptedException {
        run("prlimit", "--pid", String.valueOf(process.pid()), "--fsize=" + bytes + ":");
    }

    private static void run(String... command) throws IOException, InterruptedException {
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
    }

    /** Stops it as a service manager would. */
    public void stop() {
        process.destroy();
        process.onExit().join();
    }

    /** {@code kill -9}: no shutdown hook runs. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
