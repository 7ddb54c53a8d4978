package tirante.benchmark;

import java.util.List;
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
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class DesignBenchmark {
    /** The family, the count, the kind of connection, the steel and the force in kN. */
    @Param({
        "angle 2 bolted A36 216.45",
        "angle 2 bolted A36 800",
        "angle 2 bolted A36 2400",
        "angle 1 welded A36 120",
        "channel 2 bolted A36 900",
        "i 1 bolted A572-50 1200",
        "i 1 welded A572-50 1200",
        "tee 1 welded A36 50",
        "plate 1 bolted A36 200",
        "plate 1 pin A36 100",
        "round-tube 1 welded VMB350 500",
        "rect-tube 1 welded NBR8261-B 500",
        "round-bar 1 threaded A36 80"
    })
    public String request;

    @Param({"all", "common"})
    public String stock;

    private JsonNode document;

    public static void main(String[] args) throws RunnerException {
        Benchmarks.runJmh(DesignBenchmark.class);
    }

    @Setup
    public void read() {
        List<String> words = List.of(request.split(" ", -1));
        boolean slender = List.of("plate", "tee").contains(words.get(0));
        document = TestMembers.json(
                "{'section':{'family':'%s','count':%s},'connection':{'type':'%s'},'steel':'%s','demand':{'force':%s},"
                                .formatted(words.toArray())
                        + "'length':%d,'limits':{'stock':'%s'}}".formatted(slender ? 900 : 3300, stock));
    }

    @Benchmark
    public Design search() {
        return DesignSearch.run(DesignRequest.read(document));
    }
}
