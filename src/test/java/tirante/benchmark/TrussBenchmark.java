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
import tirante.engine.member.Member;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.truss.TestTrusses;
import tirante.engine.truss.check.CheckedBar;
import tirante.engine.truss.check.CheckedTruss;
import tirante.engine.truss.check.TrussCheck;
import tirante.engine.truss.design.DesignedTruss;
import tirante.engine.truss.design.TrussDesign;
import tirante.engine.truss.document.TrussDocument;
import tirante.engine.truss.roof.RoofGenerator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A Pratt roof of double angles under self-weight, permanent load, live load and wind, with bolted web members. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 1)
@Fork(1)
public class TrussBenchmark {
    private static final String JOINT =
            "'connection':{'type':'bolted','through':'leg','bolt':{'grade':'A325','size':'1/2'},"
                    + "'grid':{'perLine':3,'pitch':45,'end':25,'edge':22},'gusset':{'t':8,'end':25,'width':150,'freeLength':100}}";

    @Param({"41", "401"})
    public int bars;

    private JsonNode document;
    private JsonNode brief;
    private List<Member> members;

    public static void main(String[] args) throws RunnerException {
        Benchmarks.runJmh(TrussBenchmark.class);
    }

    @Setup
    public void generate() {
        int panels = bars / 4;
        ObjectNode roof = TestTrusses.roof("'panels':" + panels + ",'span':" + 2000 * panels
                + ",'slope':10,'depth':800,'loads':{'permanent':0.35,'winds':[{'left':-0.7,'right':-0.4}]}");
        for (String group : List.of(RoofGenerator.DIAGONALS, RoofGenerator.VERTICALS)) {
            TestTrusses.edit(roof, "/groups/" + group, "'section':{'catalog':'2L 2 x 3/16','gap':8}," + JOINT);
        }
        document = roof;
        brief = TestTrusses.open(roof.deepCopy(), "'family':'angle','count':2", "bolted");
        members = wholeTruss().bars().stream().map(CheckedBar::member).toList();
    }

    /** From the document to the verdict. */
    @Benchmark
    public CheckedTruss wholeTruss() {
        return TrussCheck.of(TrussDocument.read(document));
    }

    /** The part of that which is spent in checking the bars as members. */
    @Benchmark
    public List<Calculation> membersAlone() {
        return members.stream().map(Nbr8800::check).toList();
    }

    /** From families and open joints to the checked truss. No angle serves the 200 m of the larger one. */
    @Benchmark
    public DesignedTruss design() {
        return TrussDesign.of(brief);
    }
}
