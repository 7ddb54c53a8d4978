package tirante.app.teaching.exercise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Message;

/**
 * One value that a student works out.
 *
 * @param key the name of its form field
 * @param symbol null where the sheet's symbol would tell which limit state governs the check
 * @param tolerance how far a right answer may be off, as a fraction of the exact value
 */
public record Question(String key, Message label, @Nullable Symbol symbol, Term.Variable answer, double tolerance)
        implements Prompt {
    static final String GOVERNING = "resistance";

    /** Data and answers are rounded to three significant digits. */
    private static final double THREE_DIGITS = 0.005;

    /** A connection's check takes more steps, each of them rounded. */
    private static final double SEVERAL_STEPS = 0.01;

    /** By hand Ct has two decimals, from an ec that is itself rounded. */
    private static final double CT_ROUNDING = 0.006;

    /** Tables give a bolt's resistance in whole kN. */
    private static final double TABLE_ROUNDING = 500;

    /** By hand λ0 and Q have two decimals. */
    private static final double TWO_DECIMALS = 0.006;
    /** χ is often read from a table, at a λ0 that was rounded first. */
    private static final double FROM_THE_CURVE = 0.012;

    private static final Symbol RESISTANCE = new Symbol("resistance", "N_t,Rd", Quantity.FORCE);
    private static final Symbol ANY_RESISTANCE = new Symbol("resistance", "N_Rd", Quantity.FORCE);
    private static final Set<String> COMPRESSIONS =
            Set.of("compression-force", "special-compression", "exceptional-compression");
    private static final Set<CheckId> OF_MEMBER = Set.of(CheckId.GROSS_YIELD, CheckId.NET_RUPTURE, CheckId.COMPRESSION);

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
        questions.addAll(aboutCompressions(lines));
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
        questions.addAll(aboutBuckling(sheet));
        boolean compressed = sheet.isCheckedIn(Sign.COMPRESSION);
        boolean reverses = sheet.reverses();
        for (Check check : sheet.checks()) {
            if (check instanceof Check.Strength strength) {
                // A joint may resist each sign differently, and the sheet keeps the one that is nearer to failure.
                boolean needsSign = reverses && Arrays.stream(Sign.values()).allMatch(check.id()::appliesIn);
                questions.add(new Question(
                        check.id().key(),
                        needsSign
                                ? Message.of(
                                        "exercise.under." + strength.sign().key(),
                                        check.id().label())
                                : check.id().label(),
                        OF_MEMBER.contains(check.id()) ? strength.resistance().symbol() : null,
                        strength.resistance(),
                        toleranceOf(check.id(), sheet.value(ValueKey.BOLT_SHEAR), ruptureTolerance)));
            }
        }
        questions.add(new Question(
                GOVERNING,
                Message.of(reverses ? "exercise.governing.reversal" : "exercise.governing"),
                compressed ? ANY_RESISTANCE : RESISTANCE,
                sheet.governing().resistance(),
                toleranceOf(sheet.governing().id(), sheet.value(ValueKey.BOLT_SHEAR), ruptureTolerance)));
        return questions;
    }

    /** Whether a value, in N and mm, is what a hand calculation of {@code target} could come to. */
    boolean matches(double value, double target) {
        return distance(value, target) <= tolerance * Math.abs(target);
    }

    /** A compression may be typed with either sign. */
    double distance(double value, double target) {
        return Math.abs((isCompression() ? -Math.abs(value) : value) - target);
    }

    /** Whether it asks for a design compression. Its answer is the negative force that the actions add up to. */
    private boolean isCompression() {
        return COMPRESSIONS.contains(key);
    }

    private static List<Question> aboutCompressions(Map<String, Item.Line> lines) {
        List<Question> questions = new ArrayList<>();
        Term.Variable least = null;
        for (Map.Entry<String, Item.Line> line : lines.entrySet()) {
            if (line.getValue() instanceof Item.Step step && step.name().equals("least-force")) {
                least = step.result();
            } else if (least != null
                    && least.value() < 0
                    && COMPRESSIONS.contains(line.getKey())
                    && line.getValue() instanceof Item.Given given) {
                Symbol symbol = given.variable().symbol();
                questions.add(new Question(line.getKey(), symbol.label(), symbol, least, THREE_DIGITS));
            }
        }
        return questions;
    }

    /** Only 2008 has Q, and only 2024 has Aef, so one order serves both. */
    private static List<Question> aboutBuckling(Sheet sheet) {
        List<Question> questions = new ArrayList<>();
        for (ValueKey key : List.of(
                ValueKey.EQUIVALENT_LENGTH,
                ValueKey.BUCKLING_FORCE,
                ValueKey.LOCAL_BUCKLING_FACTOR,
                ValueKey.REDUCED_SLENDERNESS,
                ValueKey.CHI,
                ValueKey.COMPRESSION_AREA)) {
            Term.Variable value = sheet.value(key);
            if (value != null && value.value() > 0) {
                double tolerance = switch (key) {
                    case BUCKLING_FORCE, COMPRESSION_AREA -> SEVERAL_STEPS;
                    case LOCAL_BUCKLING_FACTOR, REDUCED_SLENDERNESS ->
                        Math.max(THREE_DIGITS, TWO_DECIMALS / value.value());
                    case CHI -> FROM_THE_CURVE;
                    default -> THREE_DIGITS;
                };
                questions.add(about(key.field(), value, tolerance));
            }
        }
        return questions;
    }

    private static Question about(String key, Term.Variable answer, double tolerance) {
        return new Question(key, answer.symbol().label(), answer.symbol(), answer, tolerance);
    }

    private static double toleranceOf(CheckId check, Term.@Nullable Variable oneBolt, double ruptureTolerance) {
        return switch (check) {
            case GROSS_YIELD -> THREE_DIGITS;
            case NET_RUPTURE -> ruptureTolerance;
            case COMPRESSION, GUSSET_BUCKLING -> FROM_THE_CURVE;
            case BOLT_SHEAR, BOLT_GROUP ->
                oneBolt == null ? SEVERAL_STEPS : Math.max(SEVERAL_STEPS, TABLE_ROUNDING / oneBolt.value());
            default -> SEVERAL_STEPS;
        };
    }
}
