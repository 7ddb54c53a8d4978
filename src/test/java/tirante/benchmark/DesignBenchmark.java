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

/** The five best members of a whole family, with their alternatives, from a document with every size left open. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 8, time = 1)
@Fork(1)
public class DesignBenchmark {
    /** The family, the count, the kind of connection, the steel, the greatest and least force in kN, and the stock. */
    @Param({
        "angle 2 bolted A36 216.45 0 all",
        "angle 2 bolted A36 146 -90 common",
        "angle 1 bolted A36 60 -36 all",
        "angle 2 continuous A36 -147 -147 common",
        "channel 2 bolted A36 1000 -600 common",
        "i 1 bolted A572-50 1200 0 common",
        "i 1 bolted A572-50 3000 -1800 common",
        "i 1 welded A572-50 -1200 -1200 common",
        "rect-tube 1 welded NBR8261-B 300 -180 common"
    })
    public String request;

    private JsonNode document;

    public static void main(String[] args) throws RunnerException {
        Benchmarks.runJmh(DesignBenchmark.class);
    }

    @Setup
    public void read() {
        document = TestMembers.json(("{'section':{'family':'%s','count':%s},'connection':{'type':'%s'},'steel':'%s',"
                        + "'length':3300,'demand':{'force':%s,'leastForce':%s},'limits':{'stock':'%s'}}")
                .formatted((Object[]) request.split(" ", -1)));
    }

    @Benchmark
    public Design search() {
        return DesignSearch.run(DesignRequest.read(document));
    }
}
