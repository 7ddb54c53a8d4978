package tirante.engine.nbr8800.edition;

import static tirante.engine.formula.Term.number;

import tirante.engine.formula.Term;

/** 5.3.3: the reduction for buckling as a whole, which is the same in both editions and for every section. */
public final class ColumnCurve {

    /** Beyond this reduced slenderness a strut buckles before any of it yields. */
    public static final double ELASTIC_FROM = 1.5;

    private ColumnCurve() {}

    /** Returns the formula of χ for a reduced slenderness λ0. */
    public static Term chi(Term reducedSlenderness) {
        return reducedSlenderness.value() <= ELASTIC_FROM
                ? number(0.658).raisedTo(reducedSlenderness.squared())
                : number(0.877).over(reducedSlenderness.squared());
    }
}
