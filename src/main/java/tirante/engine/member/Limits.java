package tirante.engine.member;

/** The most that a member document may hold. */
public final class Limits {
    public static final int DOCUMENT_BYTES = 256 * 1024;
    public static final int HOLES = 400;
    public static final int ACTIONS = 40;
    public static final int SPACERS = 200;
    public static final int SHEAR_PLANES = 8;
    public static final int NAME_CHARACTERS = 120;
    public static final int REASON_CHARACTERS = 500;
    /** No real dimension is under this many mm, and a formula could overflow on one that was. */
    public static final double SMALLEST = 0.1;
    /** Bounds a size across the section or within the joint, in mm. */
    public static final double DIMENSION = 5_000;
    /** Bounds a distance along the member, in mm. */
    public static final double LENGTH = 100_000;
    /** Bounds a load of either sign, in kN, kN/m or kN·m. */
    public static final double LOAD = 1_000_000;
    /** Bounds a steel's strength, in MPa. */
    public static final double STRESS = 3_000;

    private Limits() {}
}
