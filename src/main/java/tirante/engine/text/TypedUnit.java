package tirante.engine.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** A unit that people write after a number or in a column's heading. */
public enum TypedUnit {
    /** A count or a ratio has no unit. */
    NONE(Dimension.NONE, "1", ""),
    MM(Dimension.LENGTH, "1", "mm"),
    CM(Dimension.LENGTH, "10", "cm"),
    M(Dimension.LENGTH, "1000", "m"),
    INCH(Dimension.LENGTH, "25.4", "\"", "in", "pol"),
    FOOT(Dimension.LENGTH, "304.8", "ft"),
    MM2(Dimension.AREA, "1", "mm²"),
    CM2(Dimension.AREA, "100", "cm²"),
    MM4(Dimension.INERTIA, "1", "mm⁴"),
    CM4(Dimension.INERTIA, "10000", "cm⁴"),
    MM6(Dimension.WARPING, "1", "mm⁶"),
    CM6(Dimension.WARPING, "1000000", "cm⁶"),
    MPA(Dimension.STRESS, "1", "MPa", "N/mm²"),
    KN_PER_CM2(Dimension.STRESS, "10", "kN/cm²"),
    KGF_PER_CM2(Dimension.STRESS, "0.0980665", "kgf/cm²"),
    KSI(Dimension.STRESS, "6.894757", "ksi"),
    KN(Dimension.FORCE, "1", "kN"),
    N(Dimension.FORCE, "0.001", "N"),
    TF(Dimension.FORCE, "9.80665", "tf", "tonf", "ton"),
    KGF(Dimension.FORCE, "0.00980665", "kgf"),
    KIP(Dimension.FORCE, "4.448222", "kip", "kips"),
    DAN(Dimension.FORCE, "0.01", "daN"),
    MN(Dimension.FORCE, "1000", "MN"),
    POUND(Dimension.FORCE, "0.004448222", "lbf", "lb", "lbs"),
    KN_PER_M(Dimension.LINE_LOAD, "1", "kN/m", "N/mm"),
    KN_PER_CM(Dimension.LINE_LOAD, "100", "kN/cm"),
    TF_PER_M(Dimension.LINE_LOAD, "9.80665", "tf/m"),
    KGF_PER_M(Dimension.LINE_LOAD, "0.00980665", "kgf/m"),
    KN_M(Dimension.MOMENT, "1", "kN·m"),
    KN_CM(Dimension.MOMENT, "0.01", "kN·cm"),
    TF_M(Dimension.MOMENT, "9.80665", "tf·m"),
    KGF_M(Dimension.MOMENT, "0.00980665", "kgf·m");

    private enum Dimension {
        NONE,
        LENGTH,
        AREA,
        INERTIA,
        WARPING,
        STRESS,
        FORCE,
        LINE_LOAD,
        MOMENT
    }

    private static final Pattern FILLER = Pattern.compile("[\\s.·*^-]");
    private static final Map<String, TypedUnit> BY_SPELLING = bySpelling();

    private final Dimension dimension;
    private final BigDecimal size;
    private final String symbol;
    private final String otherSpellings;

    TypedUnit(Dimension dimension, String size, String symbol, String... otherSpellings) {
        this.dimension = dimension;
        this.size = new BigDecimal(size);
        this.symbol = symbol;
        this.otherSpellings = String.join(" ", otherSpellings);
    }

    /** Finds a unit whatever its case and punctuation, as in {@code KN.m} or {@code cm2}. */
    public static Optional<TypedUnit> of(String spelling) {
        return Optional.ofNullable(BY_SPELLING.get(bare(spelling)));
    }

    public String symbol() {
        return symbol;
    }

    public boolean convertsTo(TypedUnit other) {
        return dimension == other.dimension;
    }

    /** Converts in decimal arithmetic, so that 3/16" is 4.7625 mm and 4.35 m is 4350 mm with no binary remainder. */
    public double convert(double value, TypedUnit other) {
        if (!convertsTo(other)) {
            throw new IllegalArgumentException(this + " does not convert to " + other);
        }
        return this == other
                ? value
                : BigDecimal.valueOf(value)
                        .multiply(size)
                        .divide(other.size, MathContext.DECIMAL64)
                        .doubleValue();
    }

    private static String bare(String spelling) {
        return FILLER.matcher(spelling)
                .replaceAll("")
                .replace('²', '2')
                .replace('⁴', '4')
                .replace('⁶', '6')
                .toLowerCase(Locale.ROOT);
    }

    private static Map<String, TypedUnit> bySpelling() {
        Map<String, TypedUnit> units = new HashMap<>();
        for (TypedUnit unit : values()) {
            Arrays.stream((unit.symbol + " " + unit.otherSpellings).split(" ", -1))
                    .filter(spelling -> !spelling.isEmpty())
                    .forEach(spelling -> units.put(bare(spelling), unit));
        }
        return Map.copyOf(units);
    }
}
