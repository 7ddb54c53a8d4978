package tirante.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.springframework.util.FileSystemUtils;
import tirante.support.Cases;
import tirante.support.Postgres;
import tools.jackson.databind.node.ObjectNode;

/** What the benchmarks share. */
final class Benchmarks {
    static final String PASSWORD = "a long benchmark password";

    /** Work that needs a folder of its own. */
    interface FolderWork {
        void run(Path folder) throws Exception;
    }

    private Benchmarks() {}

    static void runJmh(Class<?> benchmark) throws RunnerException {
        new Runner(new OptionsBuilder().include(benchmark.getName()).build()).run();
    }

    static void inScratchFolder(FolderWork work) throws Exception {
        Path folder = Files.createTempDirectory("tirante-benchmark");
        try {
            work.run(folder);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    /** The course's hanger with its whole joint, so that every check of a bolted end and its gusset is made. */
    static ObjectNode hangerWithItsJoint() {
        ObjectNode hanger = (ObjectNode) Cases.byId("course-hanger").member();
        hanger.withObject("/connection/grid").put("end", 35).put("edge", 28);
        hanger.withObject("/connection/gusset").put("t", 8).put("end", 35).put("width", 200);
        return hanger;
    }

    /** An empty database on the throwaway cluster where there is one, and otherwise the embedded H2. */
    static Map<String, String> database(String name) throws IOException, InterruptedException {
        if (System.getenv("TIRANTE_TEST_POSTGRES_PORT") == null) {
            System.out.println("On H2");
            return Map.of();
        }
        System.out.println("On PostgreSQL");
        Postgres cluster = Postgres.cluster();
        cluster.run("createdb", name);
        return cluster.settings(name);
    }
}
