package tirante.engine.nbr8800.edition;

/** 5.3: what differs between the editions in compression, and where each edition says it. */
public enum StrutRules {
    OF_2024,
    OF_2008;

    private static final Clauses CLAUSES_2024 =
            new Clauses("5.3.5.1", "5.3.5.2", "5.3.5.3", "5.3.5.4", "5.3.4", "5.3.7.1", "5.3.6");
    private static final Clauses CLAUSES_2008 =
            new Clauses("E.1.1", "E.1.2", "E.1.3", "E.1.4", "F", "5.3.4.1", "5.3.4.2");

    /** The clause of each topic. The first three give Ne with two axes of symmetry, with one and with none. */
    public record Clauses(
            String doublySymmetric,
            String singlySymmetric,
            String asymmetric,
            String oneLeg,
            String localBuckling,
            String slenderness,
            String builtUp) {}

    public Clauses clauses() {
        return this == OF_2024 ? CLAUSES_2024 : CLAUSES_2008;
    }

    /** Returns the share of a pair's slenderness that one component may have between connectors. */
    public double componentShare() {
        return this == OF_2024 ? 0.75 : 0.5;
    }

    /** Whether local buckling lowers the area to Aef, and not the strength by Q. */
    public boolean usesEffectiveArea() {
        return this == OF_2024;
    }

    /** Whether the limit of 200 is only recommended, so that the engineer may raise it. */
    public boolean onlyRecommendsSlenderness() {
        return this == OF_2024;
    }

    /** Whether the slip of a pair's connectors lowers Ney, and its end bolts must be pretensioned. */
    public boolean countsConnectorSlip() {
        return this == OF_2024;
    }

    /** Whether an angle held by one leg is also checked for twist when its long leg is slender. */
    public boolean twistsSlenderAngles() {
        return this == OF_2024;
    }
}
