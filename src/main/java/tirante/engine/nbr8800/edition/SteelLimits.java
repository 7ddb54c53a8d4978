package tirante.engine.nbr8800.edition;

/** The steels that the standard covers. */
public enum SteelLimits {
    OF_2024(1.15),
    OF_2008(1.18);

    /** The greatest yield strength, in MPa. */
    public static final double GREATEST_FY = 450;

    private final double leastRatio;

    SteelLimits(double leastRatio) {
        this.leastRatio = leastRatio;
    }

    /** Returns the least ratio of fu to fy. */
    public double leastRatio() {
        return leastRatio;
    }
}
