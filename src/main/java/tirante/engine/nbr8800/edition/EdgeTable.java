package tirante.engine.nbr8800.edition;

import tirante.engine.formula.Tolerance;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;

/** The least distance from a hole's centre to an edge, in mm. A size between columns takes the next one up. */
public enum EdgeTable {
    OF_2024,
    OF_2008;

    private static final double[] DIAMETERS = {12.7, 16, 19.05, 20, 22.225, 24, 25.4, 27, 28.575, 30, 31.75, 36};
    private static final double[] ANY_2024 = {19, 22, 25, 26, 28, 30, 32, 34, 38, 38, 41, 45};
    private static final double[] ROLLED_2008 = {19, 22, 26, 27, 29, 31, 32, 38, 38, 39, 42, 46};
    private static final double[] SAWN_2008 = {22, 29, 32, 35, 38, 42, 44, 50, 50, 53, 57, 64};

    /** Returns the distance for a standard hole. */
    public double least(BoltSize bolt, Bolted.EdgeFinish finish) {
        boolean sawn = this == OF_2008 && finish == Bolted.EdgeFinish.SAWN;
        double[] row = sawn ? SAWN_2008 : this == OF_2008 ? ROLLED_2008 : ANY_2024;
        for (int column = 0; column < DIAMETERS.length; column++) {
            if (Tolerance.atMost(bolt.diameter(), DIAMETERS[column])) {
                return row[column];
            }
        }
        return (sawn ? 1.75 : 1.25) * bolt.diameter();
    }
}
