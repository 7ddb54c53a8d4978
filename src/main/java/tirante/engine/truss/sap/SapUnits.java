package tirante.engine.truss.sap;

import java.util.List;
import java.util.Map;
import tirante.engine.formula.Units;
import tirante.engine.text.InvalidInputException;

/** The units of a whole model, as the kN and the mm in one of each. */
record SapUnits(double force, double length) {
    private static final double POUND = 4.4482216152605e-3;
    private static final double KILOGRAM_FORCE = 9.80665e-3;

    /** Older versions write Ton for the metric Tonf. */
    private static final Map<String, Double> FORCES = Map.of(
            "N",
            1e-3,
            "KN",
            1.0,
            "KGF",
            KILOGRAM_FORCE,
            "TONF",
            1e3 * KILOGRAM_FORCE,
            "TON",
            1e3 * KILOGRAM_FORCE,
            "LB",
            POUND,
            "KIP",
            1e3 * POUND);

    private static final Map<String, Double> LENGTHS = Map.of("MM", 1.0, "CM", 10.0, "M", 1e3, "IN", 25.4, "FT", 304.8);

    static SapUnits of(SapTables tables) {
        for (SapRow row : tables.rows("PROGRAM CONTROL")) {
            List<String> names = List.of(row.word("CurrUnits", "").split("[\\s,;-]+", -1));
            Double force = FORCES.get(names.get(0));
            Double length = names.size() > 1 ? LENGTHS.get(names.get(1)) : null;
            if (force == null || length == null) {
                throw row.error("truss.sap.error.units", SapRow.quoted(row.text("CurrUnits")));
            }
            return new SapUnits(force, length);
        }
        throw InvalidInputException.of("", "truss.sap.error.no-units");
    }

    /** Returns the MPa in the model's unit of stress. */
    double stress() {
        return force * Units.KILONEWTON / (length * length);
    }
}
