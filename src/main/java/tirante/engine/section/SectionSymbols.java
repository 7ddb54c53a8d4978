package tirante.engine.section;

import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;

/** The notation of a section's dimensions. */
public final class SectionSymbols {
    public static final Symbol B = new Symbol("width", "b", Quantity.DIMENSION);
    public static final Symbol B2 = new Symbol("other-leg", "b_2", Quantity.DIMENSION);
    public static final Symbol T = new Symbol("thickness", "t", Quantity.DIMENSION);
    public static final Symbol D = new Symbol("depth", "d", Quantity.DIMENSION);
    public static final Symbol DIAMETER = new Symbol("diameter", "D", Quantity.DIMENSION);
    public static final Symbol H = new Symbol("tube-side", "h", Quantity.DIMENSION);
    public static final Symbol BF = new Symbol("flange-width", "b_f", Quantity.DIMENSION);
    public static final Symbol TW = new Symbol("web-thickness", "t_w", Quantity.DIMENSION);
    public static final Symbol TF = new Symbol("flange-thickness", "t_f", Quantity.DIMENSION);
    public static final Symbol CENTROID = new Symbol("centroid", "x_G", Quantity.LENGTH);

    private SectionSymbols() {}
}
