package tirante.engine.nbr8800.edition;

import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;

/** 6.3: the strength of a bolt's steel, and the share of it that a shear plane takes. */
public enum BoltStrength {
    OF_2024(0.45, 0.56, 830, BoltSize.LARGEST, 1040),
    OF_2008(0.40, 0.50, 825, 25.4, 1035),
    /** The course's table already lowers A325 at 1 inch. */
    OF_COURSE(0.40, 0.50, 825, 24, 1035);

    private static final double LARGE_A325 = 725;

    private final double threadInPlane;
    private final double threadExcluded;
    private final double a325;
    private final double a325UpTo;
    private final double a490;

    BoltStrength(double threadInPlane, double threadExcluded, double a325, double a325UpTo, double a490) {
        this.threadInPlane = threadInPlane;
        this.threadExcluded = threadExcluded;
        this.a325 = a325;
        this.a325UpTo = a325UpTo;
        this.a490 = a490;
    }

    /** Returns the tensile strength in MPa. */
    public double fub(Bolt bolt) {
        return switch (bolt.grade()) {
            case A307 -> 415;
            case A325 -> Tolerance.atMost(bolt.size().diameter(), a325UpTo) ? a325 : LARGE_A325;
            case A490 -> a490;
            case ISO_4_6 -> 400;
            case ISO_8_8 -> 800;
            case ISO_10_9 -> 1000;
        };
    }

    /** Common bolts take the lower factor wherever their thread is. */
    public double shearFactor(Bolt bolt) {
        return bolt.threadsInPlane() || isCommon(bolt.grade()) ? threadInPlane : threadExcluded;
    }

    public static boolean isCommon(Bolt.Grade grade) {
        return grade == Bolt.Grade.A307 || grade == Bolt.Grade.ISO_4_6;
    }
}
