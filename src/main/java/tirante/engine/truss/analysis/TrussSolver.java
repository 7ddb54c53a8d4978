package tirante.engine.truss.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import tirante.engine.formula.Units;
import tirante.engine.member.material.Material;
import tirante.engine.section.Profile;
import tirante.engine.truss.Truss;
import tirante.engine.truss.TrussCase;

/** Solves every load case of one truss, with all its bars or with some of them slack. */
final class TrussSolver {
    /** The modulus of elasticity of steel, in kN/mm². */
    private static final double MODULUS = Material.ELASTIC_MODULUS / Units.KILONEWTON;

    final Truss truss;
    final NumberedTruss numbered;
    final List<TrussCase> cases;

    /** EA/L of each bar, in kN/mm. */
    final double[] stiffness;

    TrussSolver(Truss truss, List<Profile> sections, List<TrussCase> cases) {
        this.truss = truss;
        this.cases = cases;
        numbered = new NumberedTruss(truss);
        stiffness = new double[numbered.barCount];
        Arrays.setAll(stiffness, bar -> MODULUS * sections.get(bar).area() / numbered.length[bar]);
    }

    /** Solves with one factorisation, or throws a {@link MechanismException}. */
    List<CaseResult> solve(BitSet slack) {
        double[] acting = stiffnessWith(slack, 0);
        RigidMotion.refuse(truss, numbered, acting);
        StiffnessMatrix matrix = new StiffnessMatrix(numbered, acting);
        Distortion.refuse(numbered, acting, matrix);
        return cases.stream()
                .map(loadCase -> new CaseResult(loadCase, numbered, acting, matrix))
                .toList();
    }

    /** Returns the stiffness of each bar when the slack ones keep only a share of theirs. */
    double[] stiffnessWith(BitSet slack, double share) {
        double[] acting = stiffness.clone();
        slack.stream().forEach(bar -> acting[bar] *= share);
        return acting;
    }
}
