package tirante.engine.design;

import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Steels;
import tirante.engine.formula.Term;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.edition.ColumnCurve;
import tirante.engine.nbr8800.edition.DetailingLimits;
import tirante.engine.section.Profile;
import tirante.engine.section.SectionProperties;
import tirante.engine.sheet.Sign;

/**
 * Tells from its tabled figures that a section must fail away from the joint, so that most of a catalogue is passed over
 * without a check. Twist, local buckling and the slip of spacers only lower a resistance, and are left to the engine.
 */
public final class BodyBounds {

    /** A section within this share of a bound is checked all the same. It covers the step in the χ curve. */
    private static final double MARGIN = 1e-3;

    /** In any truss, the equivalent slenderness of an angle held by one leg exceeds L/r1 by at least this. */
    private static final double ONE_LEG_SLENDERNESS = 45;

    private final Span span;
    private final boolean compressed;
    private final boolean byOneLeg;
    private final double fy;
    private final double areaInTension;
    private final double areaInCompression;
    private final double greatestSlenderness;

    /**
     * Prepares the bounds for sections of one shape in a member's place.
     *
     * @param byOneLeg whether the member is a single angle that is held by one leg
     */
    public BodyBounds(Member member, Shape.Kind shape, AxialDemand demand, boolean byOneLeg, double utilisation) {
        this.span = member.span();
        this.compressed = demand.has(Sign.COMPRESSION);
        this.byOneLeg = byOneLeg;
        this.fy = Steels.resolve(member.steel(), shape, "steel").fy();
        this.areaInTension = demand.nominal(Sign.TENSION) / fy / utilisation * (1 - MARGIN);
        this.areaInCompression = demand.nominal(Sign.COMPRESSION) / fy / utilisation * (1 - MARGIN);
        double ofStrut = limit(span.strut().limit(), DetailingLimits.STRUT_SLENDERNESS);
        double ofTie = demand.has(Sign.TENSION) && !span.pretensioned()
                ? limit(span.limit(), DetailingLimits.TIE_SLENDERNESS)
                : Double.POSITIVE_INFINITY;
        this.greatestSlenderness = (compressed ? Math.min(ofStrut, ofTie) : ofTie) * (1 + MARGIN);
    }

    /** Whether a section, arranged as the member would have it, yields, buckles or is too slender. */
    public boolean rulesOut(Profile section) {
        if (section.area() < Math.max(areaInTension, areaInCompression)) {
            return true;
        }
        Double aboutX = span.aboutX();
        Double aboutY = span.aboutY();
        if (aboutX == null || aboutY == null) {
            return false;
        }
        double slenderness = slenderness(section, aboutX, aboutY);
        if (slenderness > greatestSlenderness) {
            return true;
        }
        if (byOneLeg) {
            slenderness = ONE_LEG_SLENDERNESS
                    + Math.max(aboutX, aboutY) / section.properties().ry();
        }
        return compressed && chi(slenderness) * section.area() < areaInCompression;
    }

    private double slenderness(Profile section, double aboutX, double aboutY) {
        SectionProperties own = section.properties();
        if (section.kind() == Shape.Kind.ANGLE && !section.pair()) {
            return Math.max(aboutX, aboutY) / own.rmin();
        }
        // Two plates buckle each on its own.
        boolean asOne = section.pair() && !(compressed && section.kind() == Shape.Kind.PLATE);
        double toCentroid = section.toeToToe() ? section.outline().breadth() - own.centroid() : own.centroid();
        double ry = asOne ? Math.hypot(own.ry(), toCentroid + section.gap() / 2) : own.ry();
        return Math.max(aboutX / own.rx(), aboutY / ry);
    }

    private double chi(double slenderness) {
        double reduced = slenderness / Math.PI * Math.sqrt(fy / Material.ELASTIC_MODULUS);
        return ColumnCurve.chi(Term.number(reduced)).value();
    }

    private static double limit(Span.@Nullable OwnLimit own, double usual) {
        return own == null ? usual : own.value();
    }
}
