package tirante.engine.catalog;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import tirante.engine.member.Shape;

/** Recognises the names of sections bent from sheet, which NBR 14762 governs. Ask it only of a name that fits no row. */
public final class ColdFormed {
    private static final Set<String> WORDS = Set.of(
            "UE",
            "UENR",
            "UDC",
            "UDCE",
            "UD",
            "US",
            "USIMPLES",
            "UCF",
            "CE",
            "CENR",
            "LE",
            "LD",
            "Z",
            "ZE",
            "ZENR",
            "ZEE",
            "CEE",
            "CR",
            "CFU",
            "CFC",
            "CFZ",
            "CFL",
            "CFLEQ",
            "CFLUE",
            "PFF",
            "SIGMA",
            "OMEGA");
    private static final Pattern REMARK =
            Pattern.compile("DOBRAD|ENRIJ|\\bENR\\b|\\bUDC|CARTOLA|^CAIXA|A FRIO|COLD|LIPPED|14762|6355");

    /** No rolled shape has a part thinner than this many mm. */
    public static final double THINNEST_ROLLED = 3;
    /** Rolled angles reach this ratio of leg to thickness only from {@link #THICK} mm. */
    private static final double SLENDEREST_LEG = 20;

    private static final double THICK = 6;
    /** A greater third figure of a channel is its mass, unless # marks it as a sheet gauge. */
    private static final double THICKEST_BENT = 12.7;
    /** A figure this many times the thickness beside it is a lip. */
    private static final double LIP = 2;

    private ColdFormed() {}

    static boolean isNamedBy(SectionName name) {
        boolean tube = name.mayBe(Shape.Kind.RECT_TUBE) || name.mayBe(Shape.Kind.ROUND_TUBE);
        return WORDS.contains(name.word())
                || (!tube && REMARK.matcher(name.remarks().rest()).find())
                || (name.mayBe(Shape.Kind.CHANNEL) && isBentChannel(name))
                || StatedAngle.of(name).filter(ColdFormed::isThin).isPresent();
    }

    /** A bent channel has one thickness, and may have a lip. A rolled one has tw and tf, or a mass. */
    private static boolean isBentChannel(SectionName name) {
        List<NameFigure> figures = name.figures();
        if (figures.size() == 3) {
            double thickness = figures.get(2).size();
            return !figures.get(0).asWidth().inches()
                    && (thickness <= THICKEST_BENT || name.remarks().rest().contains("#"))
                    && figures.get(1).size() > LIP * thickness;
        }
        if (figures.size() != 4) {
            return false;
        }
        double third = figures.get(2).size();
        double fourth = figures.get(3).size();
        return third == fourth || third >= LIP * fourth || fourth > (LIP + 1) * third;
    }

    private static boolean isThin(Shape.Angle angle) {
        long slenderness = Math.round(Math.max(angle.b(), angle.b2()) / angle.t());
        return angle.t() < THINNEST_ROLLED
                || slenderness > SLENDEREST_LEG
                || (slenderness == SLENDEREST_LEG && angle.t() < THICK);
    }
}
