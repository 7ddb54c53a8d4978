package tirante.engine.nbr8800.context;

import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;

/** The notation of the sheets, after the standard and the teaching texts. */
public final class Symbols {

    // Section
    public static final Symbol GAP = new Symbol("gap", "e_0", Quantity.DIMENSION);

    public static final Symbol AG1 = new Symbol("component-area", "A_g1", Quantity.AREA);
    public static final Symbol AG = new Symbol("gross-area", "A_g", Quantity.AREA);
    public static final Symbol FY = new Symbol("fy", "f_y", Quantity.STRESS);
    public static final Symbol FU = new Symbol("fu", "f_u", Quantity.STRESS);
    public static final Symbol STEEL_RATIO = new Symbol("steel-ratio", "k_u", Quantity.RATIO);

    // Design force
    public static final Symbol GAMMA_A1 = new Symbol("gamma-a1", "γ_a1", Quantity.FACTOR);
    public static final Symbol GAMMA_A2 = new Symbol("gamma-a2", "γ_a2", Quantity.FACTOR);
    public static final Symbol GAMMA_W2 = new Symbol("gamma-w2", "γ_w2", Quantity.FACTOR);
    public static final Symbol GAMMA_G = new Symbol("gamma-g", "γ_g", Quantity.FACTOR);
    public static final Symbol GAMMA_Q = new Symbol("gamma-q", "γ_q", Quantity.FACTOR);
    public static final Symbol PSI_0 = new Symbol("psi-0", "ψ_0", Quantity.FACTOR);
    public static final Symbol PSI_1 = new Symbol("psi-1", "ψ_1", Quantity.FACTOR);
    public static final Symbol PERMANENT = new Symbol("permanent-action", "G", Quantity.FORCE);
    public static final Symbol VARIABLE = new Symbol("variable-action", "Q", Quantity.FORCE);
    public static final Symbol LINE_LOAD = new Symbol("line-load", "p", Quantity.LINE_LOAD);
    public static final Symbol TRIBUTARY = new Symbol("tributary", "L_inf", Quantity.SPAN);
    public static final Symbol MOMENT = new Symbol("moment", "M_Sd", Quantity.MOMENT);
    public static final Symbol LEVER_ARM = new Symbol("lever-arm", "h", Quantity.LENGTH);
    public static final Symbol COMBINED = new Symbol("combination", "F_d", Quantity.FORCE);
    public static final Symbol N_SD = new Symbol("design-force", "N_t,Sd", Quantity.FORCE);
    public static final Symbol N_SD_SPECIAL = new Symbol("special-force", "N_t,Sd,esp", Quantity.FORCE);
    public static final Symbol N_SD_EXCEPTIONAL = new Symbol("exceptional-force", "N_t,Sd,exc", Quantity.FORCE);
    public static final Symbol N_C_SD = new Symbol("compression-force", "N_c,Sd", Quantity.FORCE);
    public static final Symbol N_C_SD_SPECIAL = new Symbol("special-compression", "N_c,Sd,esp", Quantity.FORCE);
    public static final Symbol N_C_SD_EXCEPTIONAL = new Symbol("exceptional-compression", "N_c,Sd,exc", Quantity.FORCE);
    public static final Symbol N_AXIAL = new Symbol("axial-force", "N_Sd", Quantity.FORCE);
    public static final Symbol N_GREATEST = new Symbol("greatest-force", "N_Sd,max", Quantity.FORCE);
    public static final Symbol N_LEAST = new Symbol("least-force", "N_Sd,min", Quantity.FORCE);

    // Slenderness
    public static final Symbol L = new Symbol("length", "L", Quantity.LENGTH);
    public static final Symbol LX = new Symbol("length-x", "L_x", Quantity.LENGTH);
    public static final Symbol LY = new Symbol("length-y", "L_y", Quantity.LENGTH);
    public static final Symbol RX = new Symbol("rx", "r_x", Quantity.LENGTH);
    public static final Symbol RY = new Symbol("ry", "r_y", Quantity.LENGTH);
    public static final Symbol RY1 = new Symbol("component-ry", "r_y1", Quantity.LENGTH);
    public static final Symbol RMIN = new Symbol("rmin", "r_min", Quantity.LENGTH);
    public static final Symbol LAMBDA = new Symbol("slenderness", "λ", Quantity.SLENDERNESS);
    public static final Symbol LAMBDA_X = new Symbol("slenderness-x", "λ_x", Quantity.SLENDERNESS);
    public static final Symbol LAMBDA_Y = new Symbol("slenderness-y", "λ_y", Quantity.SLENDERNESS);
    public static final Symbol LAMBDA_1 = new Symbol("component-slenderness", "λ_1", Quantity.SLENDERNESS);
    public static final Symbol SPACERS = new Symbol("spacers", "n_e", Quantity.NUMBER);
    public static final Symbol LEAST_SPACERS = new Symbol("least-spacers", "n_e,min", Quantity.NUMBER);
    public static final Symbol SPACER_PITCH = new Symbol("spacer-pitch", "ℓ", Quantity.LENGTH);

    // Yield and rupture
    public static final Symbol N_YIELD = new Symbol("yield-resistance", "N_ty,Rd", Quantity.FORCE);
    public static final Symbol N_RUPTURE = new Symbol("rupture-resistance", "N_tu,Rd", Quantity.FORCE);
    public static final Symbol N_OPENING = new Symbol("opening-resistance", "N_to,Rd", Quantity.FORCE);
    public static final Symbol HOLE = new Symbol("hole", "d_f", Quantity.DIMENSION);
    public static final Symbol HOLE_ALONG = new Symbol("hole-along", "d_f,x", Quantity.DIMENSION);
    public static final Symbol HOLE_DEDUCTION = new Symbol("hole-deduction", "d′", Quantity.DIMENSION);
    public static final Symbol HOLE_DEDUCTION_ALONG = new Symbol("hole-deduction-along", "d′_x", Quantity.DIMENSION);
    public static final Symbol OPENING = new Symbol("opening", "d_o", Quantity.DIMENSION);
    public static final Symbol STAGGER = new Symbol("stagger", "s", Quantity.DIMENSION);
    public static final Symbol GAUGE = new Symbol("gauge", "g", Quantity.DIMENSION);
    public static final Symbol PATH_AREA = new Symbol("path-area", "A_n", Quantity.AREA);
    public static final Symbol PATH_LOSS = new Symbol("path-loss", "ΔA", Quantity.AREA);
    public static final Symbol OPENING_LOSS = new Symbol("opening-loss", "ΔA_o", Quantity.AREA);
    public static final Symbol OPENING_AREA = new Symbol("opening-area", "A_n,o", Quantity.AREA);
    public static final Symbol BOLTS_AHEAD = new Symbol("bolts-ahead", "k", Quantity.NUMBER);
    public static final Symbol SLOT = new Symbol("slot", "b_r", Quantity.DIMENSION);
    public static final Symbol AN = new Symbol("net-area", "A_n", Quantity.AREA);
    public static final Symbol STRAIGHT_AN = new Symbol("straight-area", "A_n,r", Quantity.AREA);
    public static final Symbol AC = new Symbol("connected-area", "A_c", Quantity.AREA);
    public static final Symbol AE = new Symbol("effective-area", "A_e", Quantity.AREA);
    public static final Symbol EC = new Symbol("ec", "e_c", Quantity.DIMENSION);
    public static final Symbol LC = new Symbol("lc", "ℓ_c", Quantity.DIMENSION);
    public static final Symbol CT = new Symbol("ct", "C_t", Quantity.RATIO);
    public static final Symbol CT_NEEDED = new Symbol("ct-needed", "C_t,ec", Quantity.RATIO);
    public static final Symbol ECONOMIC_LENGTH = new Symbol("economic-length", "ℓ_c,ec", Quantity.DIMENSION);

    // Bolts
    public static final Symbol DB = new Symbol("bolt-diameter", "d_b", Quantity.DIMENSION);
    public static final Symbol AB = new Symbol("bolt-area", "A_b", Quantity.AREA);
    public static final Symbol FUB = new Symbol("fub", "f_ub", Quantity.STRESS);
    public static final Symbol BOLTS = new Symbol("bolts", "n", Quantity.NUMBER);
    public static final Symbol PLANES = new Symbol("planes", "n_s", Quantity.NUMBER);
    public static final Symbol BOLT_SHEAR = new Symbol("bolt-shear", "F_v,Rd", Quantity.FORCE);
    public static final Symbol ONE_BOLT = new Symbol("one-bolt", "V_Rd", Quantity.FORCE);
    public static final Symbol FORCE_PER_BOLT = new Symbol("force-per-bolt", "V_p", Quantity.FORCE);
    public static final Symbol N_BOLTS = new Symbol("bolts-resistance", "N_v,Rd", Quantity.FORCE);
    public static final Symbol GRIP = new Symbol("grip", "ℓ_p", Quantity.DIMENSION);
    public static final Symbol GRIP_FACTOR = new Symbol("grip-factor", "k_p", Quantity.RATIO);
    public static final Symbol JOINT_LENGTH = new Symbol("joint-length", "L_j", Quantity.DIMENSION);
    public static final Symbol N_LONG_JOINT = new Symbol("long-joint-force", "N_j,Sd", Quantity.FORCE);
    public static final Symbol PITCH = new Symbol("pitch", "s", Quantity.DIMENSION);
    public static final Symbol END = new Symbol("end-distance", "e_1", Quantity.DIMENSION);
    public static final Symbol EDGE = new Symbol("edge-distance", "e_2", Quantity.DIMENSION);
    public static final Symbol CLEAR = new Symbol("clear-distance", "ℓ_f", Quantity.DIMENSION);
    public static final Symbol HOLE_BEARING = new Symbol("hole-bearing", "F_c,Rd", Quantity.FORCE);
    public static final Symbol N_BEARING = new Symbol("bearing-resistance", "N_pc,Rd", Quantity.FORCE);
    public static final Symbol CLEAR_PUSHED = new Symbol("clear-distance-pushed", "ℓ_f,c", Quantity.DIMENSION);
    public static final Symbol HOLE_BEARING_PUSHED = new Symbol("hole-bearing-pushed", "F_cc,Rd", Quantity.FORCE);
    public static final Symbol N_GROUP = new Symbol("group-resistance", "N_b,Rd", Quantity.FORCE);
    public static final Symbol CENTRES = new Symbol("centres", "s_min", Quantity.DIMENSION);
    public static final Symbol BETWEEN_HOLES = new Symbol("between-holes", "s_ℓ", Quantity.DIMENSION);
    public static final Symbol GREATEST_PITCH = new Symbol("greatest-pitch", "s_max", Quantity.DIMENSION);
    public static final Symbol TABLED_EDGE = new Symbol("tabled-edge", "e_min", Quantity.DIMENSION);
    public static final Symbol TABLED_HOLE = new Symbol("tabled-hole", "d_f,max", Quantity.DIMENSION);
    public static final Symbol FRICTION = new Symbol("friction", "μ", Quantity.FACTOR);
    public static final Symbol SLIP_FACTOR = new Symbol("slip-factor", "C", Quantity.FACTOR);
    public static final Symbol PRETENSION = new Symbol("pretension", "F_Tb", Quantity.FORCE);
    public static final Symbol GAMMA_E = new Symbol("gamma-e", "γ_e", Quantity.FACTOR);
    public static final Symbol BOLT_SLIP = new Symbol("bolt-slip", "F_f", Quantity.FORCE);
    public static final Symbol N_SLIP = new Symbol("slip-resistance", "N_f,R", Quantity.FORCE);
    public static final Symbol N_RARE = new Symbol("rare-force", "N_ser,c", Quantity.FORCE);
    public static final Symbol N_SERVICE = new Symbol("service-force", "N_ser", Quantity.FORCE);

    // Welds
    public static final Symbol LW = new Symbol("weld-length", "ℓ_w", Quantity.DIMENSION);
    public static final Symbol LW_TRANSVERSE = new Symbol("transverse-length", "ℓ_t", Quantity.DIMENSION);
    public static final Symbol LW_EFFECTIVE = new Symbol("effective-length", "ℓ_ef", Quantity.DIMENSION);
    public static final Symbol BETA = new Symbol("long-fillet", "β", Quantity.RATIO);
    public static final Symbol LEG = new Symbol("weld-leg", "d_w", Quantity.DIMENSION);
    public static final Symbol LEAST_LEG = new Symbol("least-leg", "d_w,min", Quantity.DIMENSION);
    public static final Symbol THROAT = new Symbol("throat", "a", Quantity.DIMENSION);
    public static final Symbol FW = new Symbol("fw", "f_w", Quantity.STRESS);
    public static final Symbol F_LONGITUDINAL = new Symbol("longitudinal-resistance", "F_ℓ,Rd", Quantity.FORCE);
    public static final Symbol F_TRANSVERSE = new Symbol("transverse-resistance", "F_t,Rd", Quantity.FORCE);
    public static final Symbol N_WELD = new Symbol("weld-resistance", "N_w,Rd", Quantity.FORCE);
    public static final Symbol BASE_AREA = new Symbol("base-area", "A_MB", Quantity.AREA);
    public static final Symbol GUSSET_BASE_AREA = new Symbol("gusset-base-area", "A_MB,c", Quantity.AREA);
    public static final Symbol BASE_YIELD = new Symbol("base-yield", "N_MBy,Rd", Quantity.FORCE);
    public static final Symbol BASE_RUPTURE = new Symbol("base-rupture", "N_MBu,Rd", Quantity.FORCE);
    public static final Symbol HEEL_TO_CENTROID = new Symbol("heel-to-centroid", "x", Quantity.DIMENSION);
    public static final Symbol F_TOE = new Symbol("toe-force", "F_2", Quantity.FORCE);
    public static final Symbol F_HEEL = new Symbol("heel-force", "F_1", Quantity.FORCE);
    public static final Symbol BALANCED_LENGTH = new Symbol("balanced-length", "ℓ_eq", Quantity.DIMENSION);

    // Blocks and the gusset
    public static final Symbol SHEAR_LENGTH = new Symbol("shear-length", "ℓ_v", Quantity.DIMENSION);
    public static final Symbol TENSION_WIDTH = new Symbol("tension-width", "b_t", Quantity.DIMENSION);
    public static final Symbol AGV = new Symbol("gross-shear-area", "A_gv", Quantity.AREA);
    public static final Symbol ANV = new Symbol("net-shear-area", "A_nv", Quantity.AREA);
    public static final Symbol ANT = new Symbol("net-tension-area", "A_nt", Quantity.AREA);
    public static final Symbol CTS = new Symbol("cts", "C_ts", Quantity.FACTOR);
    public static final Symbol F_BLOCK = new Symbol("block", "F_r,Rd", Quantity.FORCE);
    public static final Symbol N_BLOCK = new Symbol("block-resistance", "N_r,Rd", Quantity.FORCE);
    public static final Symbol TC = new Symbol("gusset-thickness", "t_c", Quantity.DIMENSION);
    public static final Symbol BC = new Symbol("gusset-width", "b_c", Quantity.DIMENSION);
    public static final Symbol FY_GUSSET = new Symbol("gusset-fy", "f_y,c", Quantity.STRESS);
    public static final Symbol FU_GUSSET = new Symbol("gusset-fu", "f_u,c", Quantity.STRESS);
    public static final Symbol GUSSET_END = new Symbol("gusset-end", "e_1,c", Quantity.DIMENSION);
    public static final Symbol GUSSET_EDGE = new Symbol("gusset-edge", "e_2,c", Quantity.DIMENSION);
    public static final Symbol N_GUSSET_BEARING = new Symbol("gusset-bearing-resistance", "N_pcc,Rd", Quantity.FORCE);
    public static final Symbol N_GUSSET_BLOCK = new Symbol("gusset-block-resistance", "N_rc,Rd", Quantity.FORCE);
    public static final Symbol TAN_30 = new Symbol("tan-30", "tan 30°", Quantity.NUMBER);
    public static final Symbol OUTER_SPACING = new Symbol("outer-spacing", "g_W", Quantity.DIMENSION);
    public static final Symbol SPREAD_LENGTH = new Symbol("spread-length", "ℓ_W", Quantity.DIMENSION);
    public static final Symbol BEYOND_FLANGE = new Symbol("beyond-flange", "Δb", Quantity.DIMENSION);
    public static final Symbol FITTING_WIDTH = new Symbol("fitting-width", "b_c,ef", Quantity.DIMENSION);
    public static final Symbol WHITMORE = new Symbol("whitmore-width", "b_W", Quantity.DIMENSION);
    public static final Symbol WHITMORE_NET = new Symbol("whitmore-net-width", "b_W,n", Quantity.DIMENSION);
    public static final Symbol N_GUSSET_YIELD = new Symbol("gusset-yield-resistance", "N_yc,Rd", Quantity.FORCE);
    public static final Symbol N_GUSSET_RUPTURE = new Symbol("gusset-rupture-resistance", "N_uc,Rd", Quantity.FORCE);
    public static final Symbol N_CONNECTION = new Symbol("connection-resistance", "N_lig,Rd", Quantity.FORCE);

    // Pins
    public static final Symbol DP = new Symbol("pin-diameter", "d_p", Quantity.DIMENSION);
    public static final Symbol DH = new Symbol("pin-hole", "d_h", Quantity.DIMENSION);
    public static final Symbol PIN_END = new Symbol("pin-end", "a", Quantity.DIMENSION);
    public static final Symbol BEF = new Symbol("bef", "b_ef", Quantity.DIMENSION);
    public static final Symbol ASF = new Symbol("pin-shear-area", "A_sf", Quantity.AREA);
    public static final Symbol FY_PIN = new Symbol("pin-fy", "f_y,p", Quantity.STRESS);
    public static final Symbol AP = new Symbol("pin-area", "A_p", Quantity.AREA);
    public static final Symbol W = new Symbol("pin-modulus", "W", Quantity.SECTION_MODULUS);
    public static final Symbol FORK_T = new Symbol("fork-thickness", "t_g", Quantity.DIMENSION);
    public static final Symbol FORK_GAP = new Symbol("fork-gap", "c", Quantity.DIMENSION);
    public static final Symbol M_PIN = new Symbol("pin-moment", "M_Rd", Quantity.MOMENT);
    public static final Symbol N_PIN_PLATE = new Symbol("pin-plate-resistance", "N_sf,Rd", Quantity.FORCE);
    public static final Symbol N_PIN_BEARING = new Symbol("pin-bearing-resistance", "N_cp,Rd", Quantity.FORCE);
    public static final Symbol N_PIN_SHEAR = new Symbol("pin-shear-resistance", "N_vp,Rd", Quantity.FORCE);
    public static final Symbol N_PIN_BENDING = new Symbol("pin-bending-resistance", "N_mp,Rd", Quantity.FORCE);

    private Symbols() {}
}
