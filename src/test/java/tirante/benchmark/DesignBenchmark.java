package tirante.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.family.DesignSearch;
import tirante.support.TestMembers;
import tools.jackson.databind.JsonNode;

/** The five lightest bolted double angles of the whole catalogue, from the document, with every size left open. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class DesignBenchmark {
    /** In kN: the course's hanger, a chord, and a force that only the heaviest angles take. */
    @Param({"216.45", "800", "2400"})
    public double force;

    private JsonNode document;

    public static void main(String[] args) throws RunnerException {
        Benchmarks.runJmh(DesignBenchmark.class);
    }

    @Setup
    public void read() {
        document = TestMembers.json(
                "{'section':{'family':'angle','count':2},'steel':'A36','length':3300,'demand':{'force':" + force
                        + "},'connection':{'type':'bolted'}}");
    }

    @Benchmark
    public Design boltedDoubleAngle() {
        return DesignSearch.run(DesignRequest.read(document));
    }
}
