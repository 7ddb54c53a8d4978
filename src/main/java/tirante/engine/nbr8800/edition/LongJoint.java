package tirante.engine.nbr8800.edition;

/** Over some length the end bolts take more than their share, so the bolts' demand grows. */
public enum LongJoint {
    OF_2024(950, 1.20),
    OF_2008(1270, 1.25);

    private final double over;
    private final double factor;

    LongJoint(double over, double factor) {
        this.over = over;
        this.factor = factor;
    }

    /** Returns the length over which a joint counts as long, in mm. */
    public double over() {
        return over;
    }

    public double factor() {
        return factor;
    }
}
