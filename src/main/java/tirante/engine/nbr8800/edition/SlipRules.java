package tirante.engine.nbr8800.edition;

import java.util.List;
import java.util.OptionalDouble;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.Bolt;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.HoleSpec;

/** 6.3.4: the factors of a slip-critical joint. */
public enum SlipRules {
    OF_2024,
    OF_2008;

    /** The least pretension of a size, in kN. A490 has the lower value of the two editions. */
    private record Row(double diameter, double a325, double a325Of2008, double a490) {}

    private static final List<Row> PRETENSIONS = List.of(
            new Row(12.7, 53, 53, 66),
            new Row(15.875, 85, 85, 106),
            new Row(19.05, 125, 125, 156),
            new Row(22.225, 173, 173, 216),
            new Row(25.4, 227, 227, 283),
            new Row(28.575, 286, 249, 356),
            new Row(31.75, 363, 316, 453),
            new Row(16, 91, 91, 114),
            new Row(20, 142, 142, 178),
            new Row(22, 176, 176, 221),
            new Row(24, 205, 205, 257),
            new Row(27, 267, 267, 334),
            new Row(30, 326, 326, 408),
            new Row(36, 475, 475, 595));

    public static boolean canBePretensioned(Bolt.Grade grade) {
        return grade == Bolt.Grade.A325 || grade == Bolt.Grade.A490;
    }

    /** Whether the holes would let a joint that is not slip-critical move too far. */
    public static boolean needsSlipCritical(HoleSpec.Kind hole) {
        return hole == HoleSpec.Kind.OVERSIZE || hole.slotAlong();
    }

    /** Returns FTb of an A325 or A490 bolt in kN, or empty for a size that the table lacks. */
    public OptionalDouble pretension(Bolt bolt) {
        for (Row row : PRETENSIONS) {
            if (Tolerance.same(bolt.size().diameter(), row.diameter)) {
                double a325 = this == OF_2008 ? row.a325Of2008 : row.a325;
                return OptionalDouble.of(bolt.grade() == Bolt.Grade.A490 ? row.a490 : a325);
            }
        }
        return OptionalDouble.empty();
    }

    public double friction(Bolted.Surface surface) {
        return switch (surface) {
            case MILL_SCALE, GALVANISED_ROUGHENED -> this == OF_2008 ? 0.35 : 0.30;
            case BLASTED -> 0.50;
            case GALVANISED -> 0.20;
        };
    }

    /** Returns the factor C, which depends on fillers in 2024 and on the kind of hole in 2008. */
    public double reduction(HoleSpec.Kind hole, int fillers) {
        if (this == OF_2024) {
            return fillers >= 2 ? 0.85 : 1;
        }
        if (hole == HoleSpec.Kind.STANDARD) {
            return 1;
        }
        return hole.longSlot() ? 0.70 : 0.85;
    }

    /** Returns γe where slip is an ultimate limit state, and empty where it is one of service. */
    public OptionalDouble ultimateFactor(HoleSpec.Kind hole) {
        if (this == OF_2024 && hole.longSlot()) {
            return OptionalDouble.of(1.40);
        }
        return needsSlipCritical(hole) ? OptionalDouble.of(1.20) : OptionalDouble.empty();
    }
}
