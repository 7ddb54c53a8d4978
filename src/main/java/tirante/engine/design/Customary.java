package tirante.engine.design;

import java.util.Comparator;
import java.util.List;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.ConnectedElements;

/** What workshops are used to, in mm. None of it is a rule of the standard. */
public final class Customary {
    /** The thicknesses in which plate is sold. */
    public static final List<Double> PLATES =
            List.of(4.75, 6.3, 8.0, 9.5, 12.5, 16.0, 19.0, 22.4, 25.0, 31.5, 37.5, 50.0);

    private static final List<Gauges> ANGLE_GAUGES = List.of(
            new Gauges(38, 22, 0, 0),
            new Gauges(44, 25, 0, 0),
            new Gauges(51, 28, 0, 0),
            new Gauges(64, 35, 0, 0),
            new Gauges(76, 44, 0, 0),
            new Gauges(89, 50, 0, 0),
            new Gauges(102, 64, 0, 0),
            new Gauges(127, 76, 50, 45),
            new Gauges(152, 90, 57, 64),
            new Gauges(203, 114, 76, 76));

    private static final double LARGEST_BOLT = 32;

    /** The usual gauges of a leg: from the heel to a single line, or to the first of two and then between them. */
    private record Gauges(double leg, double single, double first, double between) {}

    private Customary() {}

    /** Returns the usual distance from the heel to a single line of bolts. */
    public static double angleGauge(double leg) {
        Gauges row = nearest(leg, false);
        return row.single * leg / row.leg;
    }

    /** Returns the usual distance from the heel to the first of two lines. */
    public static double firstAngleGauge(double leg) {
        Gauges row = nearest(leg, true);
        return row.first * leg / row.leg;
    }

    public static double secondAngleGauge(double leg) {
        Gauges row = nearest(leg, true);
        return row.between * leg / row.leg;
    }

    /** Returns the room from a bolt's centre to another leg that the washer, the nut and the root radius need. */
    public static double nutRoom(double bolt) {
        return 1.25 * bolt;
    }

    /** Returns that room beside the web or flange of a channel or an I, whose root radius is larger. */
    public static double nutRoomBesideWeb(double bolt) {
        return Math.max(nutRoom(bolt), bolt + 8);
    }

    /** Returns inch sizes for ASTM grades and metric ones for ISO classes, up to 1.1/4" and M30. */
    public static List<BoltSize> boltSizes(Bolt.Grade grade) {
        boolean astm = grade == Bolt.Grade.A307 || grade == Bolt.Grade.A325 || grade == Bolt.Grade.A490;
        return (astm ? BoltSize.INCH_SERIES : BoltSize.METRIC_SERIES)
                .stream().filter(size -> size.diameter() <= LARGEST_BOLT).toList();
    }

    /** Returns the thinnest plate of at least this thickness. */
    public static double plateFrom(double thickness) {
        return PLATES.stream().filter(plate -> plate >= thickness).findFirst().orElse(DimensionSteps.up(thickness));
    }

    /**
     * Returns the elements that a shape is usually connected by. A later one is tried only when the one before fails.
     */
    static List<ConnectedElements> throughs(Shape.Kind shape) {
        return switch (shape) {
            case PLATE, ROUND_BAR -> List.of(ConnectedElements.ALL);
            case ANGLE -> List.of(ConnectedElements.LEG);
            case CHANNEL -> List.of(ConnectedElements.WEB);
            case I, TEE -> List.of(ConnectedElements.FLANGES, ConnectedElements.WEB);
            case ROUND_TUBE, RECT_TUBE -> List.of(ConnectedElements.SLOT);
        };
    }

    private static Gauges nearest(double leg, boolean twoLines) {
        return ANGLE_GAUGES.stream()
                .filter(row -> !twoLines || row.between > 0)
                .min(Comparator.comparingDouble(row -> Math.abs(row.leg - leg)))
                .orElseThrow();
    }
}
