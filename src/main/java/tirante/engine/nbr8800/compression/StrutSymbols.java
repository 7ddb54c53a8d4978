package tirante.engine.nbr8800.compression;

import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term.Variable;
import tirante.engine.member.material.Material;

/** The notation of compression, and the elastic constants of steel. */
public final class StrutSymbols {

    public static final Variable E = new Symbol("elastic-modulus", "E", Quantity.STRESS).of(Material.ELASTIC_MODULUS);
    public static final Variable G = new Symbol("shear-modulus", "G", Quantity.STRESS).of(77_000);

    public static final Symbol LZ = new Symbol("length-z", "L_z", Quantity.LENGTH);
    public static final Symbol IX = new Symbol("inertia-x", "I_x", Quantity.INERTIA);
    public static final Symbol IY = new Symbol("inertia-y", "I_y", Quantity.INERTIA);
    public static final Symbol IX1 = new Symbol("component-inertia-x", "I_x1", Quantity.INERTIA);
    public static final Symbol IY1 = new Symbol("component-inertia-y", "I_y1", Quantity.INERTIA);
    public static final Symbol IU = new Symbol("inertia-u", "I_u", Quantity.INERTIA);
    public static final Symbol IV = new Symbol("inertia-v", "I_v", Quantity.INERTIA);
    public static final Symbol I1 = new Symbol("inertia-leg", "I_1", Quantity.INERTIA);
    public static final Symbol R1 = new Symbol("radius-leg", "r_1", Quantity.LENGTH);
    public static final Symbol J = new Symbol("torsion-constant", "J", Quantity.INERTIA);
    public static final Symbol J1 = new Symbol("component-torsion", "J_1", Quantity.INERTIA);
    public static final Symbol CW = new Symbol("warping-constant", "C_w", Quantity.WARPING);
    public static final Symbol CW1 = new Symbol("component-warping", "C_w1", Quantity.WARPING);
    public static final Symbol YG = new Symbol("centroid-along-leg", "y_G", Quantity.LENGTH);
    public static final Symbol X0 = new Symbol("shear-centre-x", "x_0", Quantity.LENGTH);
    public static final Symbol Y0 = new Symbol("shear-centre-y", "y_0", Quantity.LENGTH);
    public static final Symbol U0 = new Symbol("shear-centre-u", "u_0", Quantity.LENGTH);
    public static final Symbol V0 = new Symbol("shear-centre-v", "v_0", Quantity.LENGTH);
    public static final Symbol SINE = new Symbol("axis-sine", "s_α", Quantity.RATIO);
    public static final Symbol COSINE = new Symbol("axis-cosine", "c_α", Quantity.RATIO);
    public static final Symbol R0 = new Symbol("polar-radius", "r_0", Quantity.LENGTH);
    public static final Symbol COUPLING = new Symbol("coupling", "H", Quantity.RATIO);
    public static final Symbol NEX = new Symbol("buckling-x", "N_ex", Quantity.FORCE);
    public static final Symbol NEY = new Symbol("buckling-y", "N_ey", Quantity.FORCE);
    public static final Symbol NEY_REDUCED = new Symbol("buckling-y-reduced", "N_ey,m", Quantity.FORCE);
    public static final Symbol NEU = new Symbol("buckling-u", "N_eu", Quantity.FORCE);
    public static final Symbol NEV = new Symbol("buckling-v", "N_ev", Quantity.FORCE);
    public static final Symbol NEZ = new Symbol("buckling-z", "N_ez", Quantity.FORCE);
    public static final Symbol NEXZ = new Symbol("buckling-xz", "N_exz", Quantity.FORCE);
    public static final Symbol NEYZ = new Symbol("buckling-yz", "N_eyz", Quantity.FORCE);
    public static final Symbol NEUZ = new Symbol("buckling-uz", "N_euz", Quantity.FORCE);
    public static final Symbol NE1 = new Symbol("buckling-leg", "N_e1", Quantity.FORCE);
    public static final Symbol NE2 = new Symbol("buckling-concentric", "N_e2", Quantity.FORCE);
    public static final Symbol NE = new Symbol("buckling-force", "N_e", Quantity.FORCE);
    public static final Symbol LEQ = new Symbol("equivalent-length", "L_eq", Quantity.LENGTH);
    public static final Symbol LAMBDA_LEG = new Symbol("slenderness-leg", "λ_a", Quantity.SLENDERNESS);
    public static final Symbol LAMBDA_EQ = new Symbol("equivalent-slenderness", "λ_eq", Quantity.SLENDERNESS);
    public static final Symbol LEG_RATIO = new Symbol("leg-ratio", "k_b", Quantity.RATIO);
    public static final Symbol KI = new Symbol("connector-factor", "K_i", Quantity.FACTOR);
    public static final Symbol N_PL = new Symbol("squash-force", "N_pl", Quantity.FORCE);
    public static final Symbol LAMBDA_0 = new Symbol("reduced-slenderness", "λ_0", Quantity.RATIO);
    public static final Symbol CHI = new Symbol("chi", "χ", Quantity.RATIO);
    public static final Symbol LAMBDA_0_FIRST = new Symbol("first-reduced-slenderness", "λ_0,Q=1", Quantity.RATIO);
    public static final Symbol CHI_FIRST = new Symbol("first-chi", "χ_Q=1", Quantity.RATIO);
    public static final Symbol SIGMA = new Symbol("buckling-stress", "σ", Quantity.STRESS);
    public static final Symbol WIDTH = new Symbol("flat-width", "b_p", Quantity.DIMENSION);
    public static final Symbol RATIO = new Symbol("width-ratio", "λ_p", Quantity.SLENDERNESS);
    public static final Symbol RATIO_LIMIT = new Symbol("width-ratio-limit", "λ_p,lim", Quantity.SLENDERNESS);
    public static final Symbol RATIO_AT_STRESS = new Symbol("width-ratio-at-stress", "λ_p,ef", Quantity.SLENDERNESS);
    public static final Symbol KC = new Symbol("flange-restraint", "k_c", Quantity.RATIO);
    public static final Symbol SIGMA_EL = new Symbol("local-stress", "σ_el", Quantity.STRESS);
    public static final Symbol RHO = new Symbol("local-ratio", "ρ", Quantity.RATIO);
    public static final Symbol EFFECTIVE_WIDTH = new Symbol("effective-flat-width", "b_ef", Quantity.DIMENSION);
    public static final Symbol AEF = new Symbol("compression-area", "A_ef", Quantity.AREA);
    public static final Symbol QS = new Symbol("unstiffened-factor", "Q_s", Quantity.RATIO);
    public static final Symbol QA = new Symbol("stiffened-factor", "Q_a", Quantity.RATIO);
    public static final Symbol Q = new Symbol("local-factor", "Q", Quantity.RATIO);
    public static final Symbol N_C_RD = new Symbol("compression-resistance", "N_c,Rd", Quantity.FORCE);
    public static final Symbol N_PL_RD = new Symbol("squash-resistance", "N_pl,Rd", Quantity.FORCE);

    private StrutSymbols() {}
}
