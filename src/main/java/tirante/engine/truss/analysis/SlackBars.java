package tirante.engine.truss.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tirante.engine.member.RuleSet;
import tirante.engine.member.load.Action;
import tirante.engine.nbr8800.ActionEnvelope;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.TrussBar;
import tirante.engine.truss.TrussCase;
import tirante.engine.truss.TrussLimits;

/**
 * Keeps compression out of the bars marked {@code tensionOnly}.
 *
 * <p>Cases can be added up only while the same bars act in all of them. So a bar is left out when it is slack in every
 * combination, and the solution is then verified: no bar that acts is ever compressed, and no slack bar is ever
 * stretched. A truss in which the slack bars change with the combination is refused.
 */
final class SlackBars {
    /** While the slack bars are sought they keep this share of their stiffness, so that no trial is a mechanism. */
    private static final double TRIAL_STIFFNESS = 1e-6;

    private static final int MOST_TRIALS = 20;

    /** Actions that cancel leave less than this many kN. */
    private static final double TRACE = 1e-9;

    private final TrussSolver solver;
    private final BitSet tensionOnly = new BitSet();

    /** The results of all cases, and the bars that were left out of them. */
    record Solution(List<CaseResult> results, BitSet slack) {}

    SlackBars(TrussSolver solver) {
        this.solver = solver;
        List<TrussBar> bars = solver.truss.bars();
        for (int bar = 0; bar < bars.size(); bar++) {
            tensionOnly.set(
                    bar, solver.truss.groupOf(bars.get(bar)).span().strut().tensionOnly());
        }
    }

    Solution solve() {
        Solution whole = new Solution(solver.solve(new BitSet()), new BitSet());
        int[] compressed = wrongBars(whole).toArray();
        if (compressed.length == 0) {
            return whole;
        }
        BitSet slack = slackUnder(typicalLoads());
        try {
            Solution reduced = new Solution(solver.solve(slack), slack);
            if (wrongBars(reduced).findAny().isEmpty()) {
                return reduced;
            }
        } catch (MechanismException falls) {
            throw refusal(
                    compressed,
                    Message.of("truss.error.slack-mechanism", falls.mechanism().node()));
        }
        throw refusal(compressed, Message.of("truss.error.slack-changes"));
    }

    /** Returns the bars that some combination compresses although they act, or stretches although they are slack. */
    private IntStream wrongBars(Solution solution) {
        return tensionOnly.stream().filter(bar -> {
            boolean slack = solution.slack().get(bar);
            List<Action> actions = solution.results().stream()
                    .map(result ->
                            result.action(slack ? -solver.stiffness[bar] * result.elongation(bar) : result.force(bar)))
                    .toList();
            RuleSet rules = solver.truss.rules();
            return ActionEnvelope.ultimate(rules, actions).least().value() < -TRACE
                    || ActionEnvelope.service(rules, actions).least().value() < -TRACE;
        });
    }

    /** Returns the permanent cases plus the mean of the others, which lies among the combinations. */
    private double[] typicalLoads() {
        long variable = solver.cases.stream()
                .filter(each -> !each.category().permanent())
                .count();
        Map<String, PlaneVector> sum = new HashMap<>();
        for (TrussCase loadCase : solver.cases) {
            double share = loadCase.category().permanent() ? 1 : 1.0 / variable;
            loadCase.loads().forEach((node, load) -> sum.merge(node, load.times(share), PlaneVector::plus));
        }
        return solver.numbered.vector(sum);
    }

    /** Lets the bars that shorten go slack, and takes back those that lengthen, until nothing changes. */
    private BitSet slackUnder(double[] loads) {
        BitSet slack = new BitSet();
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            double[] displacements =
                    new StiffnessMatrix(solver.numbered, solver.stiffnessWith(slack, TRIAL_STIFFNESS)).solve(loads);
            BitSet shortened = new BitSet();
            tensionOnly.stream()
                    .filter(bar -> solver.stiffness[bar] * solver.numbered.elongation(bar, displacements) < -TRACE)
                    .forEach(shortened::set);
            if (shortened.equals(slack)) {
                break;
            }
            slack = shortened;
        }
        return slack;
    }

    private InvalidInputException refusal(int[] bars, Message reason) {
        List<String> marks = Arrays.stream(bars)
                .mapToObj(bar -> solver.truss.bars().get(bar).mark())
                .toList();
        return InvalidInputException.of(
                "bars[" + bars[0] + "]", "truss.error.slack", TrussLimits.firstOf(marks), reason);
    }
}
