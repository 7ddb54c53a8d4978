package tirante.engine.nbr8800.edition;

import java.util.List;
import java.util.Objects;
import tirante.engine.formula.Tolerance;
import tirante.engine.joint.HoleSize;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.HoleSpec;

/** The greatest hole for a bolt, in mm. A size between two rows takes the clearances of the next one up. */
public enum HoleTable {
    OF_2024,
    OF_2008;

    private static final double INCH = 25.4;
    private static final double LONG_SLOT_DIAMETERS = 2.5;

    /** What each kind of hole adds to the diameter, for bolts up to a size. */
    private record Row(double upTo, double standard, double oversize, double shortSlot) {}

    private static final List<Row> ANY_2008 = List.of(
            new Row(24, 1.5, 5, 6),
            new Row(INCH, 1.5, 31.8 - INCH, 33.3 - INCH),
            new Row(27, 1.5, 6, 8),
            new Row(BoltSize.LARGEST, 1.5, 8, 9.5));
    private static final List<Row> METRIC_2024 = List.of(
            new Row(20, 2, 4, 6), new Row(22, 2, 6, 8), new Row(24, 3, 6, 8), new Row(BoltSize.LARGEST, 3, 8, 10));
    private static final List<Row> INCH_2024 =
            List.of(sixteenths(8, 1, 2, 3), sixteenths(14, 1, 3, 4), sixteenths(16, 2, 4, 5), sixteenths(48, 2, 5, 6));

    /** Returns the diameter of a round hole, or the width of a slot, which is that of the standard hole. */
    public double width(BoltSize bolt, HoleSpec.Kind kind) {
        Row row = row(bolt);
        return bolt.diameter() + (kind == HoleSpec.Kind.OVERSIZE ? row.oversize : row.standard);
    }

    /** Returns the real hole: the table's, or with the user's own diameter in place of its width. */
    public HoleSize size(BoltSize bolt, HoleSpec hole) {
        double width = Objects.requireNonNullElse(hole.diameter(), width(bolt, hole.kind()));
        double tabled =
                hole.kind().longSlot() ? LONG_SLOT_DIAMETERS * bolt.diameter() : bolt.diameter() + row(bolt).shortSlot;
        double length = Math.max(width, tabled);
        return new HoleSize(
                hole.kind().slotAlong() ? length : width, hole.kind().slotAcross() ? length : width);
    }

    /** Whether the size of this hole has one source or none. */
    public boolean isUnconfirmed(BoltSize bolt, HoleSpec.Kind kind) {
        boolean smallMetric = !bolt.inch() && bolt.diameter() < 16;
        return this == OF_2024 && (smallMetric || (kind != HoleSpec.Kind.STANDARD && !kind.longSlot()));
    }

    private Row row(BoltSize bolt) {
        List<Row> rows = this == OF_2008 ? ANY_2008 : bolt.inch() ? INCH_2024 : METRIC_2024;
        int index = 0;
        while (!Tolerance.atMost(bolt.diameter(), rows.get(index).upTo)) {
            index++;
        }
        return rows.get(index);
    }

    private static Row sixteenths(int upTo, int standard, int oversize, int shortSlot) {
        double unit = INCH / 16;
        return new Row(upTo * unit, standard * unit, oversize * unit, shortSlot * unit);
    }
}
