package tirante.engine.catalog;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import tirante.engine.member.Shape;

/** Finds a channel or an I whose name gives its mass otherwise than its designation does. */
final class OtherMasses {
    private static final double KG_M_PER_LB_FT = 1.48816;
    /** Mills round one shape's mass differently by this much, and neighbouring shapes are further apart. */
    private static final double ROUNDING = 0.012;
    /** An old name rounds the flange's width to an eighth of an inch or so. */
    private static final double NOMINAL_FLANGE = 0.1;
    /** The metric depth that ASTM A6 pairs with each depth in inches. */
    private static final Map<Double, Double> METRIC_DEPTHS = Map.of(
            6.0, 150.0, 8.0, 200.0, 10.0, 250.0, 12.0, 310.0, 14.0, 360.0, 16.0, 410.0, 18.0, 460.0, 21.0, 530.0, 24.0,
            610.0);

    private OtherMasses() {}

    static List<CatalogEntry> rows(SectionName name) {
        int figures = name.figures().size();
        if (!name.whole() || figures < 2 || figures > 3 || name.remarks().web() != 0) {
            return List.of();
        }
        return NameIndex.rows(
                        name.series().stream().filter(series -> series.roles().contains(SectionSeries.Role.MASS)))
                .filter(entry ->
                        name.remarks().allow(entry) && (figures == 2 ? byMass(name, entry) : withFlange(name, entry)))
                .toList();
    }

    /** Reads AISC's {@code W8X10} and {@code C6X8.2}, a mill's own rounding, and a welded shape's exact mass. */
    private static boolean byMass(SectionName name, CatalogEntry entry) {
        NameFigure depth = name.figures().get(0);
        NameFigure mass = name.figures().get(1);
        boolean sameDepth = depth.names(entry.figures().get(0), SectionSeries.Role.WIDTH);
        if (entry.series().welded()) {
            return sameDepth && mass.value() == entry.profile().mass();
        }
        boolean pounds = mass.marked() == NameFigure.Marked.NOTHING
                && depth.value() <= Collections.max(METRIC_DEPTHS.keySet())
                && near(mass.value() * KG_M_PER_LB_FT, entry);
        if (entry.series() == SectionSeries.W || entry.series() == SectionSeries.HP) {
            return pounds
                    && Objects.equals(
                            METRIC_DEPTHS.get(depth.value()),
                            entry.figures().get(0).value());
        }
        return sameDepth && (Set.of("C", "S").contains(name.word()) ? pounds : near(mass.value(), entry));
    }

    /** Reads {@code U 6" x 2" x 12,2}, which ends in the mass, and {@code U 152,4 x 48,8 x 5,08}, which ends in tw. */
    private static boolean withFlange(SectionName name, CatalogEntry entry) {
        Shape.Flanged shape = (Shape.Flanged) entry.profile().shape();
        NameFigure depth = name.figures().get(0);
        NameFigure flange = name.figures().get(1);
        double last = name.figures().get(2).value();
        if (entry.figures().get(0).marked() != NameFigure.Marked.INCHES
                || !depth.names(entry.figures().get(0), SectionSeries.Role.WIDTH)) {
            return false;
        }
        return flange.marked() == NameFigure.Marked.INCHES
                ? Math.abs(flange.size() / shape.bf() - 1) < NOMINAL_FLANGE && near(last, entry)
                : Math.abs(flange.value() - shape.bf()) < NameFigure.LAST_DIGIT
                        && Math.abs(last - shape.tw()) < NameFigure.LAST_DIGIT;
    }

    private static boolean near(double mass, CatalogEntry entry) {
        return Math.abs(mass / entry.figures().get(1).value() - 1) < ROUNDING;
    }
}
