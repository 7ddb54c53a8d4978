package tirante.engine.joint;

import java.util.Map;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.BoltSize;

/**
 * The size of a bolt's head and nut, in mm. A325 and A490 bolts have the heavy hexagon of ASME B18.2.6, and other
 * grades the ordinary one of ASME B18.2.1 or ISO 4014.
 */
public final class BoltHeads {

    /** A head is about this many diameters high in all these series. */
    private static final double HEIGHT = 0.65;

    private static final double HEAVY_EXTRA = 25.4 / 8;
    private static final Map<Double, Double> HEAVY_METRIC =
            Map.of(12.0, 21.0, 16.0, 27.0, 20.0, 34.0, 22.0, 36.0, 24.0, 41.0, 27.0, 46.0, 30.0, 50.0, 36.0, 60.0);
    private static final Map<Double, Double> ORDINARY_METRIC =
            Map.of(12.0, 18.0, 16.0, 24.0, 20.0, 30.0, 22.0, 34.0, 24.0, 36.0, 27.0, 41.0, 30.0, 46.0, 36.0, 55.0);

    private BoltHeads() {}

    /** Returns the width across flats. Inch sizes follow a formula, which also serves a metric size with no row. */
    public static double acrossFlats(Bolt.Grade grade, BoltSize size) {
        boolean heavy = grade == Bolt.Grade.A325 || grade == Bolt.Grade.A490;
        double byFormula = 1.5 * size.diameter() + (heavy ? HEAVY_EXTRA : 0);
        return (heavy ? HEAVY_METRIC : ORDINARY_METRIC).getOrDefault(size.diameter(), byFormula);
    }

    public static double height(BoltSize size) {
        return HEIGHT * size.diameter();
    }
}
