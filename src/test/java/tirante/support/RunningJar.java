package tirante.support;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The packaged application in a process of its own, on a free loopback port. For {@code *IT} tests. */
public final class RunningJar implements AutoCloseable {
    private static final Path JAR = Path.of("target", "tirante.jar").toAbsolutePath();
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
        return start(folder, settings, "-XX:TieredStopAtLevel=1");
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
            Thread.sleep(100);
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
