package tirante.engine.nbr8800.edition;

import static tirante.engine.formula.Term.millimetres;

import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;

/** 6.2: the least and greatest leg of a fillet, in mm. */
public enum WeldSizes {
    OF_2024(6.3),
    OF_2008(6.35);

    /** Shops lay this fillet on a quarter inch, where the clause's two limits cross by a fraction of a millimetre. */
    private static final double USUAL_LEG = 5;

    private final double thin;

    WeldSizes(double thin) {
        this.thin = thin;
    }

    public double leastLeg(double thinnerPart) {
        if (Tolerance.atMost(thinnerPart, thin)) {
            return 3;
        }
        if (Tolerance.atMost(thinnerPart, 12.5)) {
            return 5;
        }
        return Tolerance.atMost(thinnerPart, 19) ? 6 : 8;
    }

    /** Returns the greatest leg along the edge of a part of thickness {@code t}. */
    public Term greatestLeg(Term t) {
        Term byClause = greatestLegByClause(t);
        return isQuarterInch(t.value()) && byClause.value() < USUAL_LEG ? millimetres(USUAL_LEG) : byClause;
    }

    /** Returns that limit without the allowance for a part of a quarter inch. */
    public Term greatestLegByClause(Term t) {
        return Tolerance.atLeast(t.value(), thin) ? t.minus(millimetres(1.5)) : t;
    }

    private static boolean isQuarterInch(double t) {
        return Tolerance.atLeast(t, OF_2024.thin) && Tolerance.atMost(t, OF_2008.thin);
    }
}
