package tirante.engine.truss.analysis;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import tirante.engine.member.load.Action;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussCase;

/** What one load case does to a truss, in kN and mm. A bar is known by its place in {@link Truss#bars()}. */
public final class CaseResult {
    /** A force under this share of the case's greatest is the solver's round-off. */
    private static final double ROUND_OFF = 1e-10;

    /** Refinement stops once the residual is under this share of the greatest force or load. */
    private static final double SETTLED = 1e-14;

    /** A residual over this share of them is no equilibrium. */
    private static final double UNBALANCED = 1e-8;

    private static final int MOST_REFINEMENTS = 12;

    /** A force is negligible when it is under this many kN, so that it prints as zero, and also under the share. */
    private static final double NEGLIGIBLE = 0.005;

    private static final double NEGLIGIBLE_SHARE = 1e-4;

    private final TrussCase loadCase;
    private final NumberedTruss truss;
    private final double[] loads;
    private final double[] displacements;
    private final double[] forces;
    private final double scale;
    private final double residual;

    /**
     * Solves, and then solves again for what is left unbalanced. The forces are summed from those steps, because in a
     * slender truss a bar's elongation is a small difference between large displacements.
     */
    CaseResult(TrussCase loadCase, NumberedTruss truss, double[] stiffness, StiffnessMatrix matrix) {
        this.loadCase = loadCase;
        this.truss = truss;
        loads = truss.vector(loadCase.loads());
        displacements = new double[loads.length];
        forces = new double[truss.barCount];
        double[] unbalanced = unbalancedAtFreeNodes();
        for (int i = 0; i < MOST_REFINEMENTS && NumberedTruss.largest(unbalanced) > SETTLED * greatestForce(); i++) {
            double[] step = matrix.solve(unbalanced);
            Arrays.setAll(displacements, entry -> displacements[entry] + step[entry]);
            Arrays.setAll(forces, bar -> forces[bar] + stiffness[bar] * truss.elongation(bar, step));
            unbalanced = unbalancedAtFreeNodes();
        }
        scale = greatestForce();
        if (!(NumberedTruss.largest(unbalanced) <= UNBALANCED * scale)) {
            throw new MechanismException(Mechanism.of(Mechanism.Cause.BARS, truss, matrix.solve(unbalanced)));
        }
        Arrays.setAll(forces, bar -> withoutRoundOff(forces[bar]));
        residual = NumberedTruss.largest(unbalancedAtFreeNodes());
    }

    public TrussCase loadCase() {
        return loadCase;
    }

    /** Returns the characteristic force in a bar, with tension positive. */
    public double force(int bar) {
        return forces[bar];
    }

    /** Returns the displacement of every node. */
    public Map<String, PlaneVector> displacements() {
        return truss.byNode(displacements);
    }

    public PlaneVector displacement(String node) {
        int x = 2 * truss.number(node);
        return new PlaneVector(displacements[x], displacements[x + 1]);
    }

    /** Returns the force that each support exerts on the truss. */
    public Map<String, PlaneVector> reactions() {
        double[] unbalanced = unbalanced();
        Arrays.setAll(unbalanced, entry -> truss.held[entry] ? withoutRoundOff(-unbalanced[entry]) : 0);
        Map<String, PlaneVector> reactions = new LinkedHashMap<>();
        for (int x = 0; x < unbalanced.length; x += 2) {
            if (truss.held[x] || truss.held[x + 1]) {
                reactions.put(truss.names.get(x / 2), new PlaneVector(unbalanced[x], unbalanced[x + 1]));
            }
        }
        return reactions;
    }

    /** Returns the greatest force that the loads and the bars leave unbalanced at any node. */
    public double residual() {
        return residual;
    }

    /** Returns a bar's action. Rounded coordinates leave a trace of force in an idle bar, which must not be a strut. */
    Action action(double force) {
        return loadCase.action(Math.abs(force) < Math.min(NEGLIGIBLE, NEGLIGIBLE_SHARE * scale) ? 0 : force);
    }

    double elongation(int bar) {
        return truss.elongation(bar, displacements);
    }

    private double withoutRoundOff(double force) {
        return Math.abs(force) <= ROUND_OFF * scale ? 0 : force;
    }

    /** A load that goes straight into a support is left out, since it says nothing of the forces in the bars. */
    private double greatestForce() {
        double greatest = NumberedTruss.largest(forces);
        for (int entry = 0; entry < loads.length; entry++) {
            greatest = truss.held[entry] ? greatest : Math.max(greatest, Math.abs(loads[entry]));
        }
        return greatest;
    }

    private double[] unbalancedAtFreeNodes() {
        double[] unbalanced = unbalanced();
        Arrays.setAll(unbalanced, entry -> truss.held[entry] ? 0 : unbalanced[entry]);
        return unbalanced;
    }

    private double[] unbalanced() {
        double[] sum = loads.clone();
        for (int bar = 0; bar < forces.length; bar++) {
            truss.addOpposed(bar, -forces[bar] * truss.cos[bar], -forces[bar] * truss.sin[bar], sum);
        }
        return sum;
    }
}
