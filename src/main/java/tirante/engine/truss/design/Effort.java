package tirante.engine.truss.design;

import tirante.engine.truss.Truss;
import tirante.engine.truss.analysis.TrussAnalysis;

/** Bounds the work of one design. A unit is about one check of a member under a few actions. */
final class Effort {
    private static final long UNITS = 60_000;

    /** A check costs one more unit for each so many cases. */
    private static final int CASES_PER_UNIT = 6;

    /** An analysis costs a unit for each so many bars. */
    private static final int BARS_PER_UNIT = 4;

    private final int weight;
    private long left = UNITS;

    Effort(Truss truss) {
        weight = 1 + truss.cases().size() / CASES_PER_UNIT;
    }

    void spend(int checks) {
        left -= (long) checks * weight;
    }

    TrussAnalysis analyse(Truss truss) {
        spend(1 + truss.bars().size() / BARS_PER_UNIT);
        return TrussAnalysis.of(truss);
    }

    boolean isSpent() {
        return left <= 0;
    }
}
