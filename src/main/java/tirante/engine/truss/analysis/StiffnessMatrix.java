package tirante.engine.truss.analysis;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.chol.CholeskyUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The stiffness equations of a truss, factorised once and then solved for any number of loads. */
final class StiffnessMatrix {
    private static final int HELD = -1;

    /** The first spring tried on every node of a singular truss, as a share of the stiffest bar. */
    private static final double WEAKEST_SPRING = 1e-14;

    /** The upper triangle of a bar's 4 × 4 matrix. */
    private static final int ENTRIES_PER_BAR = 10;

    private final NumberedTruss truss;
    private final double[] stiffness;

    /** The equation of each entry of a vector. */
    private final int[] equations;

    private final int size;
    private final DMatrixSparseCSC factor;
    private final boolean singular;

    /** Factorises the matrix of bars whose EA/L is {@code stiffness}, in kN/mm. */
    StiffnessMatrix(NumberedTruss truss, double[] stiffness) {
        this.truss = truss;
        this.stiffness = stiffness;
        equations = new int[truss.held.length];
        int count = 0;
        for (int node : NodeOrder.of(truss)) {
            equations[2 * node] = truss.held[2 * node] ? HELD : count++;
            equations[2 * node + 1] = truss.held[2 * node + 1] ? HELD : count++;
        }
        size = count;
        CholeskyUpLooking_DSCC cholesky = new CholeskyUpLooking_DSCC();
        double spring = 0;
        // EJML does not say where it failed. Weak springs let it finish, and the solution then shows what moves.
        while (size > 0 && !cholesky.decompose(assemble(spring))) {
            spring = Math.max(100 * spring, WEAKEST_SPRING * Math.max(1, NumberedTruss.largest(stiffness)));
            cholesky = new CholeskyUpLooking_DSCC();
        }
        singular = spring > 0;
        factor = cholesky.getL();
    }

    /** Whether the factorisation failed. Round-off can also let that of a mechanism succeed. */
    boolean isSingular() {
        return singular;
    }

    /** Returns the displacements under a vector of loads. */
    double[] solve(double[] loads) {
        double[] unknowns = new double[size];
        for (int i = 0; i < equations.length; i++) {
            if (equations[i] != HELD) {
                unknowns[equations[i]] = loads[i];
            }
        }
        if (size > 0) {
            TriangularSolver_DSCC.solveL(factor, unknowns);
            TriangularSolver_DSCC.solveTranL(factor, unknowns);
        }
        double[] displacements = new double[equations.length];
        for (int i = 0; i < equations.length; i++) {
            displacements[i] = equations[i] == HELD ? 0 : unknowns[equations[i]];
        }
        return displacements;
    }

    /** Returns the upper triangle, which is all that EJML's Cholesky reads. */
    private DMatrixSparseCSC assemble(double spring) {
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, size + ENTRIES_PER_BAR * truss.barCount);
        for (int i = 0; i < size; i++) {
            entries.addItem(i, i, spring);
        }
        for (int bar = 0; bar < truss.barCount; bar++) {
            int from = 2 * truss.from[bar];
            int to = 2 * truss.to[bar];
            int[] rows = {equations[from], equations[from + 1], equations[to], equations[to + 1]};
            double[] direction = {-truss.cos[bar], -truss.sin[bar], truss.cos[bar], truss.sin[bar]};
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < rows.length; j++) {
                    if (rows[i] != HELD && rows[i] <= rows[j]) {
                        entries.addItem(rows[i], rows[j], stiffness[bar] * direction[i] * direction[j]);
                    }
                }
            }
        }
        DMatrixSparseCSC matrix = DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(size, size));
        CommonOps_DSCC.duplicatesAdd(matrix, null);
        return matrix;
    }
}
