package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.min;
import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.one;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;

/** Ct in the 2008 edition. */
final class Ct2008 extends CtRules {
    private static final double GREATEST = 0.90;
    private static final double LEAST = 0.60;
    private static final double FULL_TUBE_DIAMETERS = 1.3;

    /** Ct of a plate whose welds are at least so many widths long. */
    private record PlateStep(double widths, double ct) {}

    private static final List<PlateStep> PLATE_STEPS =
            List.of(new PlateStep(1, 0.75), new PlateStep(1.5, 0.87), new PlateStep(2, 1.00));

    Ct2008(SheetWriter sheet) {
        super(sheet);
    }

    @Override
    ShearLagResult openSection(Variable ec, Variable lc, @Nullable Supplier<Term> floor) {
        return bounded(ec, lc, null, "5.2.5 c", ct -> cappedLength(ec, ct));
    }

    @Override
    ShearLagResult plate(Variable b, Variable t, Variable lc) {
        limit("5.2.5 d", Comparison.atLeast(lc, b));
        PlateStep reached = null;
        for (PlateStep step : PLATE_STEPS) {
            reached = Tolerance.atLeast(lc.value(), step.widths * b.value()) ? step : reached;
        }
        if (reached == null) {
            return ShearLagResult.unformed("reason.plate-weld-short");
        }
        Variable tabled = sheet.given(CT, reached.ct, "5.2.5 d");
        sheet.note("note.ct-plate-step", reached.widths);
        return new ShearLagResult.Factor(tabled, ct -> {
            for (PlateStep step : PLATE_STEPS) {
                if (step.ct >= ct.value()) {
                    return sheet.step(ECONOMIC_LENGTH, number(step.widths).times(b));
                }
            }
            return noLength();
        });
    }

    @Override
    ShearLagResult slottedRoundTube(Variable ec, Variable lc, Variable diameter) {
        Term full = number(FULL_TUBE_DIAMETERS).times(diameter);
        ShearLagResult.LengthFor length = ct -> {
            if (ct.value() > 1) {
                return noLength();
            }
            return sheet.step(ECONOMIC_LENGTH, ct.value() > GREATEST ? full : min(ec.over(one().minus(ct)), full));
        };
        if (!Tolerance.atLeast(lc.value(), full.value())) {
            return bounded(ec, lc, diameter, "5.2.5 e", length);
        }
        limit("5.2.5 e", Comparison.atLeast(lc, diameter));
        Variable ct = sheet.given(CT, 1, "5.2.5 e");
        sheet.note("note.ct-long-tube", LC.of(full.value()));
        return new ShearLagResult.Factor(ct, length);
    }

    @Override
    ShearLagResult slottedRectTube(Variable ec, Variable lc, Variable b) {
        return bounded(ec, lc, b, "5.2.5 e", ct -> cappedLength(ec, ct));
    }

    @Override
    ShearLagResult sidePlates(Variable ec, Variable lc, Variable b) {
        return bounded(ec, lc, b, "5.2.5 f", ct -> cappedLength(ec, ct));
    }

    @Override
    boolean measuresEcFromPlateFace() {
        return false;
    }

    /** Ct is 1 − ec/lc, capped at 0.90 and not allowed under 0.60. A tube's welds must reach {@code leastLength}. */
    private ShearLagResult bounded(
            Variable ec, Variable lc, @Nullable Variable leastLength, String clause, ShearLagResult.LengthFor length) {
        ShearLagResult reduction = factor(min(linear(ec, lc), number(GREATEST)), clause, length);
        if (!(reduction instanceof ShearLagResult.Factor factor)) {
            sheet.state(CheckId.CT_LIMIT, Status.FAIL, clause, "reason.ct-not-positive");
        } else if (leastLength == null) {
            limit(clause, Comparison.atLeast(factor.ct(), number(LEAST)));
        } else {
            limit(clause, Comparison.atLeast(lc, leastLength), Comparison.atLeast(factor.ct(), number(LEAST)));
        }
        return reduction;
    }

    private @Nullable Variable cappedLength(Variable ec, Variable ct) {
        return ct.value() > GREATEST ? noLength() : linearLength(ec, ct);
    }
}
