package tirante.app.teaching.exercise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Message;

/**
 * One value that a student works out.
 *
 * @param key the name of its form field
 * @param symbol null where the sheet's symbol would tell which limit state governs the check
 * @param tolerance how far a right answer may be off, as a fraction of the exact value
 */
public record Question(String key, Message label, @Nullable Symbol symbol, Term.Variable answer, double tolerance) {
    static final String GOVERNING = "resistance";

    /** Data and answers are rounded to three significant digits. */
    private static final double THREE_DIGITS = 0.005;

    /** A connection's check takes more steps, each of them rounded. */
    private static final double SEVERAL_STEPS = 0.01;

    /** By hand Ct has two decimals, from an ec that is itself rounded. */
    private static final double CT_ROUNDING = 0.006;

    /** Tables give a bolt's resistance in whole kN. */
    private static final double TABLE_ROUNDING = 500;

    private static final Symbol RESISTANCE = new Symbol("resistance", "N_t,Rd", Quantity.FORCE);

    /** Returns the questions in the order of the sheet. A value that is a datum is not asked for. */
    static List<Question> of(Calculation calculation) {
        Sheet sheet = calculation.sheet();
        Map<String, Item.Line> lines = sheet.lines();

        List<Question> questions = new ArrayList<>();
        for (String line : List.of("design-force", "special-force", "exceptional-force")) {
            if (lines.get(line) instanceof Item.Step step) {
                questions.add(about(line, step.result(), THREE_DIGITS));
            }
        }
        Term.Variable an = sheet.value(ValueKey.NET_AREA);
        Term.Variable ct = sheet.value(ValueKey.CT);
        Term.Variable ae = sheet.value(ValueKey.EFFECTIVE_AREA);
        if (an != null) {
            questions.add(about("An", an, THREE_DIGITS));
        }
        double ctTolerance = 0;
        if (ct != null && calculation.member().connection().ct().value() == null) {
            ctTolerance = CT_ROUNDING / ct.value();
            questions.add(about("Ct", ct, ctTolerance));
        } else if (ct == null && ae != null) {
            questions.add(about("Ae", ae, THREE_DIGITS));
        }
        double ruptureTolerance = THREE_DIGITS + (ct == null || ct.value() == 1 ? 0 : ctTolerance);
        for (Check check : sheet.checks()) {
            if (check instanceof Check.Strength strength) {
                boolean ofMember = check.id() == CheckId.GROSS_YIELD || check.id() == CheckId.NET_RUPTURE;
                questions.add(new Question(
                        check.id().key(),
                        check.id().label(),
                        ofMember ? strength.resistance().symbol() : null,
                        strength.resistance(),
                        toleranceOf(check.id(), sheet.value(ValueKey.BOLT_SHEAR), ruptureTolerance)));
            }
        }
        questions.add(new Question(
                GOVERNING,
                Message.of("exercise.governing"),
                RESISTANCE,
                sheet.governing().resistance(),
                toleranceOf(sheet.governing().id(), sheet.value(ValueKey.BOLT_SHEAR), ruptureTolerance)));
        return questions;
    }

    /** Whether a value, in N and mm, is what a hand calculation of {@code target} could come to. */
    boolean matches(double value, double target) {
        return Math.abs(value - target) <= tolerance * Math.abs(target);
    }

    private static Question about(String key, Term.Variable answer, double tolerance) {
        return new Question(key, answer.symbol().label(), answer.symbol(), answer, tolerance);
    }

    private static double toleranceOf(CheckId check, Term.@Nullable Variable oneBolt, double ruptureTolerance) {
        return switch (check) {
            case GROSS_YIELD -> THREE_DIGITS;
            case NET_RUPTURE -> ruptureTolerance;
            case BOLT_SHEAR, BOLT_GROUP ->
                oneBolt == null ? SEVERAL_STEPS : Math.max(SEVERAL_STEPS, TABLE_ROUNDING / oneBolt.value());
            default -> SEVERAL_STEPS;
        };
    }
}
