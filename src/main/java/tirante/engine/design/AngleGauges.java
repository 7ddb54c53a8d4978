package tirante.engine.design;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.csv.CSVRecord;
import tirante.engine.catalog.CatalogFiles;

/**
 * Where bolts usually stand in the leg of an angle, in mm.
 *
 * @param single from the heel to a single line
 * @param first from the heel to the first of two lines, or 0 in a leg too narrow for two
 * @param between from the first of two lines to the second
 */
public record AngleGauges(double leg, double single, double first, double between, double largestBolt) {
    private static final List<AngleGauges> TABLE = CatalogFiles.rows(
            "angle-gauges",
            row -> new AngleGauges(mm(row, "b"), mm(row, "g"), mm(row, "g1"), mm(row, "g2"), mm(row, "bolt_max")));

    private static final List<AngleGauges> WIDE =
            TABLE.stream().filter(AngleGauges::takesTwoLines).toList();

    /** Returns the gauges of a leg. One that the table lacks takes those of the nearest leg, to scale. */
    public static AngleGauges of(double leg) {
        return nearest(leg, false);
    }

    /** Returns the gauges of the nearest leg that takes two lines, to scale. */
    public static AngleGauges withTwoLines(double leg) {
        return nearest(leg, true);
    }

    public boolean takesTwoLines() {
        return between > 0;
    }

    private static AngleGauges nearest(double leg, boolean twoLines) {
        AngleGauges row =
                Collections.min(twoLines ? WIDE : TABLE, Comparator.comparingDouble(each -> Math.abs(each.leg - leg)));
        double scale = leg / row.leg;
        return new AngleGauges(leg, row.single * scale, row.first * scale, row.between * scale, row.largestBolt);
    }

    private static double mm(CSVRecord row, String column) {
        String figure = row.get(column + "_mm");
        return figure.isEmpty() ? 0 : Double.parseDouble(figure);
    }
}
