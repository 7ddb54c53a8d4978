package tirante.nbr8800;

import static tirante.formula.Term.one;
import static tirante.nbr8800.Symbols.*;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tirante.formula.Check;
import tirante.formula.CheckId;
import tirante.formula.Item.Comparison;
import tirante.formula.SheetWriter;
import tirante.formula.Term;
import tirante.formula.Term.Variable;

/** One edition's formulas for Ct (5.2.5 c to f). Every lc is greater than zero. */
abstract sealed class CtRules permits Ct2024, Ct2008 {
    final SheetWriter sheet;

    CtRules(SheetWriter sheet) {
        this.sheet = sheet;
    }

    /** Case c. {@code floor} writes and gives Ac/Ag, for the sections that have that floor. */
    abstract Reduction openSection(Variable ec, Variable lc, @Nullable Supplier<Term> floor);

    /** Case d: a plate with longitudinal welds only. */
    abstract Reduction plate(Variable b, Variable t, Variable lc);

    /** Case e. */
    abstract Reduction slottedRoundTube(Variable ec, Variable lc, Variable diameter);

    /** Case e, with the side {@code b} parallel to the plate. */
    abstract Reduction slottedRectTube(Variable ec, Variable lc, Variable b);

    /** Case f. */
    abstract Reduction sidePlates(Variable ec, Variable lc, Variable b);

    /** Whether a slotted tube's ec runs to the face of the plate, and not to its middle. */
    abstract boolean measuresEcFromPlateFace();

    static Term linear(Variable ec, Variable lc) {
        return one().minus(ec.over(lc));
    }

    /** Writes Ct, unless it would be zero or less. */
    final Reduction factor(Term ct, String clause, Reduction.LengthFor length) {
        return ct.value() > 0
                ? new Reduction.Factor(sheet.step(CT, ct, clause), length)
                : Reduction.unformed("reason.ct-not-positive");
    }

    /** The lc at which 1 − ec/lc gives {@code ct}. */
    final @Nullable Variable linearLength(Variable ec, Variable ct) {
        return ct.value() < 1 ? sheet.step(ECONOMIC_LENGTH, ec.over(one().minus(ct))) : noLength();
    }

    final @Nullable Variable noLength() {
        sheet.note("note.no-economic-length");
        return null;
    }

    final void limit(String clause, Comparison... comparisons) {
        for (Comparison comparison : comparisons) {
            sheet.compare(comparison);
        }
        sheet.check(Check.of(CheckId.CT_LIMIT, clause, List.of(comparisons), List.of()));
    }
}
