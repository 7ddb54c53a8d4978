package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.max;
import static tirante.engine.formula.Term.one;
import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Limits;
import tirante.engine.sheet.Item.Comparison;
import tirante.engine.sheet.SheetWriter;

/** Ct in the 2024 edition. */
final class Ct2024 extends CtRules {
    private static final double TUBE_EXPONENT = 3.2;
    private static final double TUBE_POWER = -10;
    private static final int BISECTIONS = 60;

    Ct2024(SheetWriter sheet) {
        super(sheet);
    }

    @Override
    ShearLagResult openSection(Variable ec, Variable lc, @Nullable Supplier<Term> floor) {
        if (floor == null) {
            return factor(linear(ec, lc), "5.2.5 c", ct -> linearLength(ec, ct));
        }
        Term share = floor.get();
        return factor(max(linear(ec, lc), share), "5.2.5 c", ct -> {
            if (share.value() < ct.value()) {
                return linearLength(ec, ct);
            }
            sheet.note("note.any-length");
            return null;
        });
    }

    @Override
    ShearLagResult plate(Variable b, Variable t, Variable lc) {
        return factor(plateCt(b, t, lc), "5.2.5 d", ct -> plateLength(b, t, ct));
    }

    @Override
    ShearLagResult slottedRoundTube(Variable ec, Variable lc, Variable diameter) {
        return slottedTube(ec, lc);
    }

    @Override
    ShearLagResult slottedRectTube(Variable ec, Variable lc, Variable b) {
        return slottedTube(ec, lc);
    }

    @Override
    ShearLagResult sidePlates(Variable ec, Variable lc, Variable b) {
        limit("5.2.5 f", Comparison.atLeast(lc, b));
        return factor(linear(ec, lc), "5.2.5 f", ct -> linearLength(ec, ct));
    }

    @Override
    boolean measuresEcFromPlateFace() {
        return true;
    }

    private ShearLagResult slottedTube(Variable ec, Variable lc) {
        return factor(
                one().plus(ec.over(lc).power(TUBE_EXPONENT)).power(TUBE_POWER),
                "5.2.5 e",
                ct -> Tolerance.atLeast(ct.value(), 1)
                        ? noLength()
                        : sheet.step(
                                ECONOMIC_LENGTH,
                                ec.over(ct.power(1 / TUBE_POWER).minus(one()).power(1 / TUBE_EXPONENT))));
    }

    private static Term plateCt(Variable b, Variable t, Variable lc) {
        Term spread = repeated(3, lc.squared());
        return spread.over(spread.plus(b.squared())).times(one().minus(t.over(repeated(2, lc))));
    }

    /** Ct grows with lc but has no inverse in closed form. */
    private @Nullable Variable plateLength(Variable b, Variable t, Variable ct) {
        double tooShort = 0;
        double enough = Limits.LENGTH;
        if (plateCt(b, t, LC.of(enough)).value() < ct.value()) {
            return noLength();
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (tooShort + enough) / 2;
            if (plateCt(b, t, LC.of(middle)).value() < ct.value()) {
                tooShort = middle;
            } else {
                enough = middle;
            }
        }
        Variable length = sheet.given(ECONOMIC_LENGTH, enough);
        sheet.note("note.length-by-trial");
        return length;
    }
}
