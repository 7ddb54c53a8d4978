package tirante.engine.nbr8800.gusset;

import static tirante.engine.formula.Term.number;
import static tirante.engine.formula.Term.pi;
import static tirante.engine.nbr8800.compression.StrutSymbols.E;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.context.LimitState;
import tirante.engine.nbr8800.edition.ColumnCurve;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.text.Message;

/** 6.5.4: buckling of the gusset, as a strut of the Whitmore width. That strip is Thornton's method, from textbooks. */
final class GussetBuckling {

    private static final String CLAUSE = "6.5.4";
    private static final double SWAYING = 1.2;
    private static final double HELD = 0.65;

    private static final Symbol FREE_LENGTH = new Symbol("free-length", "L_g", Quantity.DIMENSION);
    private static final Symbol K = new Symbol("gusset-k", "K", Quantity.FACTOR);
    private static final Symbol RADIUS = new Symbol("gusset-radius", "r_c", Quantity.LENGTH);
    private static final Symbol LAMBDA_0 = new Symbol("gusset-slenderness", "λ_0,c", Quantity.RATIO);
    private static final Symbol CHI = new Symbol("gusset-chi", "χ_c", Quantity.RATIO);
    private static final Symbol RESISTANCE = new Symbol("gusset-buckling-resistance", "N_fc,Rd", Quantity.FORCE);

    private GussetBuckling() {}

    /** With no free length known the check fails if even a stub of that plate would, and is otherwise not made. */
    static void check(JointContext joint, GussetPlate gusset, Term area, @Nullable Message condition) {
        SheetWriter sheet = joint.sheet();
        LimitState state = joint.yielding();
        sheet.heading(CheckId.GUSSET_BUCKLING);
        if (gusset.freeLength() == null) {
            Variable stub = resistance(new SheetWriter(), gusset, area, state);
            if (state.against(CheckId.GUSSET_BUCKLING, CLAUSE, stub).status() != Status.FAIL) {
                sheet.notChecked(CheckId.GUSSET_BUCKLING, CLAUSE, List.of("connection.gusset.freeLength"));
                return;
            }
            sheet.note("note.gusset-stub");
        }
        Variable resistance = resistance(sheet, gusset, area, state);
        joint.verify(state.against(CheckId.GUSSET_BUCKLING, CLAUSE, resistance).onCondition(condition), state);
    }

    /** Writes the resistance of the strip, which takes no reduction when its free length is unknown. */
    static Variable resistance(SheetWriter sheet, GussetPlate gusset, Term area, LimitState state) {
        Double freeLength = gusset.freeLength();
        if (freeLength == null) {
            return sheet.step(RESISTANCE, area.times(gusset.fy()).over(state.gamma()), CLAUSE);
        }
        Variable length = sheet.given(FREE_LENGTH, freeLength);
        Variable k = sheet.given(K, gusset.sways() ? SWAYING : HELD);
        if (gusset.sways()) {
            sheet.assumed("assumed.gusset-sways");
        } else {
            sheet.note("note.gusset-held");
        }
        Variable radius = sheet.step(RADIUS, gusset.t().over(number(12).root()));
        Variable lambda = sheet.step(
                LAMBDA_0,
                k.times(length)
                        .over(pi().times(radius))
                        .times(gusset.fy().over(E).root()));
        Variable chi = sheet.step(CHI, ColumnCurve.chi(lambda), "5.3.3");
        sheet.choice("choice.gusset-chi");
        return sheet.step(RESISTANCE, chi.times(area).times(gusset.fy()).over(state.gamma()), CLAUSE);
    }
}
