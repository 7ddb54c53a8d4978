package tirante.engine.truss.check;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.Verdict;
import tirante.engine.truss.PlaneVector;
import tirante.engine.truss.Truss;
import tirante.engine.truss.analysis.TrussAnalysis;

/**
 * A truss that has been analysed and checked.
 *
 * @param bars are in the order of {@link Truss#bars()}
 * @param deflection is null when the truss has no load
 */
public record CheckedTruss(
        TrussAnalysis analysis,
        List<CheckedBar> bars,
        @Nullable Deflection deflection,
        List<TrussFinding> findings) {
    private static final double MM2_PER_M2 = 1e6;

    public Truss truss() {
        return analysis.truss();
    }

    /** Returns the worst of the bars' verdicts, the deflection's, and that of anything that was not checked. */
    public Verdict verdict() {
        if (hasBar(Verdict.FAIL) || (deflection != null && deflection.status() == Status.FAIL)) {
            return Verdict.FAIL;
        }
        boolean unchecked = findings.stream().anyMatch(finding -> finding.kind().status() == Status.NOT_CHECKED);
        return unchecked || deflection == null || hasBar(Verdict.INCOMPLETE) ? Verdict.INCOMPLETE : Verdict.PASS;
    }

    /** Returns the kg for each m² on plan, which is the truss's width times its spacing, or null without those. */
    public @Nullable Double massPerArea() {
        Double spacing = truss().options().spacing();
        DoubleSummaryStatistics extent = truss().extent(PlaneVector::x);
        double width = extent.getMax() - extent.getMin();
        return spacing == null || width == 0 ? null : analysis.mass() * MM2_PER_M2 / (width * spacing);
    }

    private boolean hasBar(Verdict verdict) {
        return bars.stream().anyMatch(bar -> bar.verdict() == verdict);
    }
}
