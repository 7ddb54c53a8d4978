package tirante.engine.formula;

import tirante.engine.text.Keyed;

/** A system of printed units. */
public enum Units implements Keyed {
    /** cm, cm², kN/cm² and kN, as in the teaching texts, with dimensions in mm. */
    CM,
    /** mm, mm², MPa and kN. */
    MM;

    /** The engine works in N and mm, and documents give forces in kN and moments in kN·m. */
    public static final double KILONEWTON = 1e3;

    public static final double KILONEWTON_METRE = 1e6;
    public static final double METRE = 1e3;

    public Unit of(Quantity quantity) {
        boolean cm = this == CM;
        return switch (quantity) {
            case NUMBER -> new Unit("", 1, 0, 4);
            case FACTOR -> new Unit("", 1, 2, 3);
            case RATIO -> new Unit("", 1, 3, 3);
            case SLENDERNESS -> new Unit("", 1, 2, 2);
            case LENGTH -> cm ? new Unit("cm", 10, 2, 3) : of(Quantity.DIMENSION);
            case DIMENSION -> new Unit("mm", 1, 0, 2);
            case SPAN -> new Unit("m", METRE, 2, 3);
            case AREA -> cm ? new Unit("cm²", 1e2, 2, 3) : new Unit("mm²", 1, 0, 1);
            case SECTION_MODULUS -> cm ? new Unit("cm³", 1e3, 2, 3) : new Unit("mm³", 1, 0, 0);
            case INERTIA -> cm ? new Unit("cm⁴", 1e4, 2, 2) : new Unit("mm⁴", 1, 0, 0);
            case WARPING -> cm ? new Unit("cm⁶", 1e6, 0, 1) : new Unit("mm⁶", 1, 0, 0);
            case STRESS -> cm ? new Unit("kN/cm²", 10, 0, 2) : new Unit("MPa", 1, 0, 1);
            case FORCE -> new Unit("kN", KILONEWTON, 2, 2);
            case LINE_LOAD -> new Unit("kN/m", 1, 2, 3);
            case MOMENT -> cm ? new Unit("kN·cm", 1e4, 0, 2) : new Unit("kN·m", KILONEWTON_METRE, 2, 4);
        };
    }
}
