package tirante.benchmark;

import java.time.LocalDate;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;
import tirante.engine.formula.Printing;
import tirante.engine.formula.Units;
import tirante.engine.member.Member;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.report.memo.Memo;
import tirante.engine.report.memo.TitleBlock;
import tirante.engine.text.Language;
import tirante.support.TestMembers;

/** The engine and the memo, in process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(1)
public class CheckBenchmark {
    private final Member hanger = MemberDocument.read(Benchmarks.hangerWithItsJoint());
    private final Member perforated =
            MemberDocument.read(TestMembers.json("{'section':{'shape':'plate','b':1300,'t':20},"
                    + "'steel':'A36','connection':{'type':'bolted','bolt':{'grade':'A325','size':'M16'},"
                    + "'grid':{'lines':20,'perLine':20,'pitch':70,'gauge':60,'stagger':35,'end':40,'edge':80}}}"));
    private final Member diagonal = MemberDocument.read(
            TestMembers.json(
                    "{'section':{'catalog':'2L 2 x 3/16'},'steel':'A36',"
                            + "'length':2000,'spacers':3,'demand':{'actions':[{'category':'steel','force':10},{'category':'roof','force':25},"
                            + "{'category':'wind','force':-45,'group':'V'},{'category':'wind','force':-30,'group':'V'}]},"
                            + "'connection':{'type':'bolted','through':'leg','bolt':{'grade':'A325','size':'1/2'},"
                            + "'grid':{'perLine':3,'pitch':40,'end':25,'edge':22},'gusset':{'t':8,'end':25,'width':120,'freeLength':120}}}"));
    private final Printing printing = new Printing(Language.PORTUGUESE, Units.CM);
    private final TitleBlock titleBlock = TitleBlock.dated(LocalDate.of(2026, 1, 1));

    public static void main(String[] args) throws RunnerException {
        Benchmarks.runJmh(CheckBenchmark.class);
    }

    @Benchmark
    public Calculation hanger() {
        return Nbr8800.check(hanger);
    }

    /** A bolted pair of angles with its gusset, under four actions that pull and push it. */
    @Benchmark
    public Calculation diagonalUnderBothSigns() {
        return Nbr8800.check(diagonal);
    }

    @Benchmark
    public String hangerAndItsMemo() {
        return Memo.ofOne(Nbr8800.check(hanger), printing, titleBlock).html();
    }

    /** The whole check, of which the critical path is one part. */
    @Benchmark
    public Calculation plateWith400StaggeredHoles() {
        return Nbr8800.check(perforated);
    }
}
