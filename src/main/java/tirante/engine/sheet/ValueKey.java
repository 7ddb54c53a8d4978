package tirante.engine.sheet;

/** A value that a sheet publishes, for the API's result and for the code that reads a sheet. */
public enum ValueKey {
    GROSS_AREA("Ag"),
    LEAST_FORCE("leastForce"),
    LEAST_SPACERS("leastSpacers"),
    HOLE_DEDUCTION("holeDeduction"),
    STRAIGHT_NET_AREA("straightAn"),
    NET_AREA("An"),
    ECCENTRICITY("ec"),
    CONNECTION_LENGTH("lc"),
    CT("Ct"),
    EFFECTIVE_AREA("Ae"),
    ECONOMIC_LENGTH("economicLength"),
    EQUIVALENT_LENGTH("Leq"),
    BUCKLING_FORCE("Ne"),
    REDUCED_SLENDERNESS("lambda0"),
    CHI("chi"),
    COMPRESSION_AREA("Aef"),
    LOCAL_BUCKLING_FACTOR("Q"),
    PIN_EFFECTIVE_WIDTH("bef"),
    BOLT_SHEAR("boltShear"),
    TOE_FORCE("toeForce"),
    HEEL_FORCE("heelForce"),
    HEEL_LENGTH("heelLength"),
    TOE_LENGTH("toeLength");

    private final String field;

    ValueKey(String field) {
        this.field = field;
    }

    /** Returns its name under {@code values} in the API's result. */
    public String field() {
        return field;
    }
}
