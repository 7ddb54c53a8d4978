package tirante.engine.nbr8800.edition;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.millimetres;
import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.repeated;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Units;
import tirante.engine.member.connection.HoleSpec;

/** The limits of detailing that no edition changed. The design search reads them too. */
public final class DetailingLimits {

    /** 5.2.8.1 recommends this greatest L/r for a member in tension. */
    public static final double TIE_SLENDERNESS = 300;

    /** This is the greatest L/r of a member in compression (2024: 5.3.7.1; 2008: 5.3.4.1). */
    public static final double STRUT_SLENDERNESS = 200;

    /** 6.1.5.2: a connection must take this force, whatever the demand. */
    public static final Term LEAST_CONNECTION_FORCE = new Term.Constant(45 * Units.KILONEWTON, Quantity.FORCE);

    /** Spacer plates are no thicker than this many mm, and a wider pair is battened or laced. The figure is ours. */
    public static final double WIDEST_GAP = 50;

    private DetailingLimits() {}

    /** Returns the distance from a bolt to the face beside it that leaves room for a wrench. */
    public static Term wrenchRoom(Term db) {
        return number(1.25).times(db);
    }

    /** Returns the least distance between the centres of any two holes. */
    public static Term leastCentres(Term db) {
        return number(2.7).times(db);
    }

    /** Returns the least distance between the edges of any two holes. */
    public static Term leastClear(Term db) {
        return db;
    }

    /** Returns the greatest pitch along a line, where {@code t} is the thickness of the thinner part. */
    public static Term greatestPitch(Term t, boolean bareWeathering) {
        return bareWeathering ? min(repeated(14, t), millimetres(180)) : min(repeated(24, t), millimetres(300));
    }

    /** Returns the greatest distance from a bolt to the nearest edge. */
    public static Term greatestEdge(Term t) {
        return min(repeated(12, t), millimetres(150));
    }

    /** Returns how many bolt diameters a hole of this kind adds to the tabled distance from the end or a side. */
    public static double edgeAllowance(HoleSpec.Kind hole, boolean toEnd) {
        if (hole == HoleSpec.Kind.OVERSIZE) {
            return 0.12;
        }
        if (toEnd ? hole.slotAlong() : hole.slotAcross()) {
            return hole.longSlot() ? 0.75 : 0.20;
        }
        return 0;
    }

    /** Returns the least length of any fillet. With its leg unknown, only the fixed part of the limit applies. */
    public static Term leastFilletLength(@Nullable Term leg) {
        return leg == null ? millimetres(40) : max(repeated(4, leg), millimetres(40));
    }
}
