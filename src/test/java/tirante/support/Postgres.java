package tirante.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** The throwaway PostgreSQL cluster that {@code .ci/with-postgres} starts. */
public record Postgres(String port, String password) {
    private static final String HOST = "127.0.0.1";
    private static final String USER = "tirante";

    /** Skips the test where there is none, or fails it when {@code CI=true}. */
    public static Postgres cluster() {
        String port = System.getenv("TIRANTE_TEST_POSTGRES_PORT");
        if (port == null) {
            throw Prerequisites.missing("No PostgreSQL: run the tests through .ci/with-postgres");
        }
        return new Postgres(port, System.getenv("TIRANTE_TEST_POSTGRES_PASSWORD"));
    }

    /** Runs one of PostgreSQL's client programs, such as {@code createdb}, against the cluster. */
    public void run(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
        builder.environment().putAll(Map.of("PGHOST", HOST, "PGPORT", port, "PGUSER", USER, "PGPASSWORD", password));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    /** What makes a {@link RunningJar} use one of its databases. */
    public Map<String, String> settings(String database) {
        return Map.of(
                "SPRING_DATASOURCE_URL", "jdbc:postgresql://" + HOST + ":" + port + "/" + database,
                "SPRING_DATASOURCE_USERNAME", USER,
                "SPRING_DATASOURCE_PASSWORD", password);
    }
}
