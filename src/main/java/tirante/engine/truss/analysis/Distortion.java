package tirante.engine.truss.analysis;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Looks for a motion that changes the angles between bars far more than it strains them: a mechanism, or nearly one.
 *
 * <p>A small pivot or eigenvalue cannot tell, since a sound but slender truss has smaller ones than a node between two
 * bars that are almost in line. In a slender truss, however, neighbouring bars turn together. So this is a power
 * iteration: it loads the bars with couples that open the angles further, solves, and repeats.
 */
final class Distortion {
    /** The greatest change of angle, in radians, for a unit strain. Two bars within 0.46° of a straight line exceed it. */
    static final double GREATEST_AMPLIFICATION = 500;

    private static final int ITERATIONS = 8;

    private final NumberedTruss truss;
    private final int[] bars;
    private final int[] barsAtNode;

    private Distortion(NumberedTruss truss, double[] stiffness) {
        this.truss = truss;
        bars = IntStream.range(0, truss.barCount)
                .filter(bar -> stiffness[bar] > 0)
                .toArray();
        barsAtNode = new int[truss.nodeCount];
        for (int bar : bars) {
            barsAtNode[truss.from[bar]]++;
            barsAtNode[truss.to[bar]]++;
        }
    }

    /** Throws a {@link MechanismException} if there is such a motion, whether or not any load would set it off. */
    static void refuse(NumberedTruss truss, double[] stiffness, StiffnessMatrix matrix) {
        Distortion distortion = new Distortion(truss, stiffness);
        // A random start has a share of every motion, and the fixed seed gives the same answer each time.
        double[] motion =
                matrix.solve(new Random(1).doubles(2L * truss.nodeCount, -1, 1).toArray());
        for (int i = 0; i < ITERATIONS && NumberedTruss.largest(motion) > 0; i++) {
            double[] loads = distortion.openingLoads(distortion.rotations(motion));
            double scale = NumberedTruss.largest(loads);
            if (scale == 0) {
                break;
            }
            Arrays.setAll(loads, entry -> loads[entry] / scale);
            motion = matrix.solve(loads);
        }
        if (matrix.isSingular() || distortion.isExcessive(motion)) {
            throw new MechanismException(Mechanism.of(Mechanism.Cause.BARS, truss, motion));
        }
    }

    private double[] rotations(double[] motion) {
        double[] rotations = new double[truss.barCount];
        for (int bar : bars) {
            rotations[bar] = truss.rotation(bar, motion);
        }
        return rotations;
    }

    /** Returns couples that turn each bar further from the mean rotation of the bars at its two nodes. */
    private double[] openingLoads(double[] rotations) {
        double[] means = new double[truss.nodeCount];
        for (int bar : bars) {
            means[truss.from[bar]] += rotations[bar] / barsAtNode[truss.from[bar]];
            means[truss.to[bar]] += rotations[bar] / barsAtNode[truss.to[bar]];
        }
        double[] loads = new double[2 * truss.nodeCount];
        for (int bar : bars) {
            double force = (2 * rotations[bar] - means[truss.from[bar]] - means[truss.to[bar]]) / truss.length[bar];
            truss.addOpposed(bar, -force * truss.sin[bar], force * truss.cos[bar], loads);
        }
        return loads;
    }

    private boolean isExcessive(double[] motion) {
        DoubleSummaryStatistics[] atNodes = new DoubleSummaryStatistics[truss.nodeCount];
        Arrays.setAll(atNodes, node -> new DoubleSummaryStatistics());
        double[] rotations = rotations(motion);
        double strain = 0;
        for (int bar : bars) {
            atNodes[truss.from[bar]].accept(rotations[bar]);
            atNodes[truss.to[bar]].accept(rotations[bar]);
            strain = Math.max(strain, Math.abs(truss.elongation(bar, motion)) / truss.length[bar]);
        }
        double greatestChange = GREATEST_AMPLIFICATION * strain;
        return Arrays.stream(atNodes).anyMatch(turns -> turns.getMax() - turns.getMin() > greatestChange);
    }
}
