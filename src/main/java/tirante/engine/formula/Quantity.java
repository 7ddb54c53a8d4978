package tirante.engine.formula;

/** What a number measures. It decides the printed unit and digits; the value itself is always in N and mm. */
public enum Quantity {
    /** A count, or a pure number of a formula. */
    NUMBER,
    /** A partial or combination factor. */
    FACTOR,
    /** A computed proportion, such as Ct or a utilisation. */
    RATIO,
    SLENDERNESS,
    /** A length along the member, or a property that catalogues give in cm, such as a radius of gyration. */
    LENGTH,
    /** A size of a section, plate, hole, bolt or weld. These are drawn and ordered in mm, so every sheet says mm. */
    DIMENSION,
    /** A length of floor or beam that a line load acts on, printed in metres. */
    SPAN,
    AREA,
    SECTION_MODULUS,
    /** A second moment of area, or the torsion constant. */
    INERTIA,
    WARPING,
    STRESS,
    FORCE,
    LINE_LOAD,
    MOMENT;

    boolean isLength() {
        return this == LENGTH || this == DIMENSION;
    }

    boolean isPure() {
        return this == NUMBER || this == FACTOR || this == RATIO || this == SLENDERNESS;
    }
}
