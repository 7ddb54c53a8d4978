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
import tirante.engine.truss.TestTrusses;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.TrussCheck;
import tirante.engine.truss.design.DesignedTruss;
import tirante.engine.truss.design.TrussDesign;
import tirante.engine.truss.document.TrussDocument;
import tirante.engine.truss.roof.RoofGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A Pratt roof of double angles under self-weight, permanent load, live load and wind, with bolted web members. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 7, time = 2)
@Measurement(iterations = 12, time = 1)
@Fork(1)
public class TrussBenchmark {
    private static final String ROOF =
            "'slope':10,'depth':800,'loads':{'permanent':0.35,'winds':[{'left':-0.7,'right':-0.4}]}";
    private static final String JOINT =
            "'connection':{'type':'bolted','through':'leg','bolt':{'grade':'A325','size':'1/2'},"
                    + "'grid':{'perLine':3,'pitch':45,'end':25,'edge':22},'gusset':{'t':8,'end':25,'width':150,'freeLength':100}}";

    public static void main(String[] args) throws RunnerException {
        Benchmarks.runJmh(TrussBenchmark.class);
    }

    /** A roof whose sections and joints are given. */
    @State(Scope.Benchmark)
    public static class Sized {
        @Param({"41", "401"})
        public int bars;

        private JsonNode document;

        @Setup
        public void generate() {
            int panels = bars / 4;
            ObjectNode roof = TestTrusses.roof("'panels':" + panels + ",'span':" + 2000 * panels + "," + ROOF);
            for (String group : List.of(RoofGenerator.DIAGONALS, RoofGenerator.VERTICALS)) {
                TestTrusses.edit(roof, "/groups/" + group, "'section':{'catalog':'2L 2 x 3/16','gap':8}," + JOINT);
            }
            document = roof;
        }
    }

    /** From the document to the verdict. */
    @Benchmark
    public CheckedTruss wholeTruss(Sized roof) {
        return TrussCheck.of(TrussDocument.read(roof.document));
    }

    /** The roof of 41 bars, with its sections and joints left open. */
    @State(Scope.Benchmark)
    public static class Brief {
        private final JsonNode document =
                TestTrusses.open(TestTrusses.roof("'span':20000," + ROOF), "'family':'angle','count':2", "bolted");
    }

    /** From families and open joints to the checked truss. */
    @Benchmark
    public DesignedTruss design(Brief brief) {
        return TrussDesign.of(brief.document);
    }
}
