package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.one;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;

/** One edition's formulas for Ct (5.2.5 c to f). Every lc is greater than zero. */
abstract sealed class CtRules permits Ct2024, Ct2008 {
    final SheetWriter sheet;

    CtRules(SheetWriter sheet) {
        this.sheet = sheet;
    }

    /** Applies case c. {@code floor} writes and returns Ac/Ag, for the sections that have that floor. */
    abstract ShearLagResult openSection(Variable ec, Variable lc, @Nullable Supplier<Term> floor);

    /** Applies case d, to a plate with longitudinal welds only. */
    abstract ShearLagResult plate(Variable b, Variable t, Variable lc);

    /** Applies case e to a round tube. */
    abstract ShearLagResult slottedRoundTube(Variable ec, Variable lc, Variable diameter);

    /** Applies case e to a rectangular tube, whose side {@code b} is parallel to the plate. */
    abstract ShearLagResult slottedRectTube(Variable ec, Variable lc, Variable b);

    /** Applies case f, to a rectangular tube between two plates. */
    abstract ShearLagResult sidePlates(Variable ec, Variable lc, Variable b);

    /** Whether a slotted tube's ec runs to the face of the plate, and not to its middle. */
    abstract boolean measuresEcFromPlateFace();

    static Term linear(Variable ec, Variable lc) {
        return one().minus(ec.over(lc));
    }

    /** Writes Ct, unless it would be zero or less. */
    final ShearLagResult factor(Term ct, String clause, ShearLagResult.LengthFor length) {
        return ct.value() > 0
                ? new ShearLagResult.Factor(sheet.step(CT, ct, clause), length)
                : ShearLagResult.unformed("reason.ct-not-positive");
    }

    /** Writes the lc at which 1 − ec/lc gives {@code ct}, or notes that there is none and returns null. */
    final @Nullable Variable linearLength(Variable ec, Variable ct) {
        return ct.value() < 1 ? sheet.step(ECONOMIC_LENGTH, ec.over(one().minus(ct))) : noLength();
    }

    final @Nullable Variable noLength() {
        sheet.note("note.no-economic-length");
        return null;
    }

    final void limit(String clause, Comparison... comparisons) {
        sheet.checkLimits(CheckId.CT_LIMIT, clause, comparisons);
    }
}
