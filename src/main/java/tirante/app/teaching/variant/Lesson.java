package tirante.app.teaching.variant;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tirante.app.teaching.exercise.Exercise;
import tirante.app.teaching.exercise.Prompt;
import tirante.engine.formula.Quantity;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.formula.Units;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Buckling;
import tirante.engine.section.BucklingMode;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Warning;
import tirante.engine.text.Keyed;

/**
 * What a calculation teaches, apart from its numbers. A variant has the same lesson as its example.
 *
 * @param checks each check with its outcome, where all that a resistance can come to counts as one outcome
 */
record Lesson(
        CheckId governing,
        Sign sign,
        Map<CheckId, String> checks,
        List<String> questions,
        @Nullable BucklingMode bucklingMode,
        boolean bucklesLocally) {
    /** Nearer than this to a limit, the rounding of a hand calculation could change the verdict. */
    private static final double MARGIN = 0.03;

    static Lesson of(Calculation calculation) {
        Sheet sheet = calculation.sheet();
        Map<CheckId, String> checks = new EnumMap<>(CheckId.class);
        sheet.checks()
                .forEach(check -> checks.put(
                        check.id(),
                        check instanceof Check.Strength
                                ? "resisted"
                                : check.status().key()));
        Buckling buckling = calculation.buckling();
        return new Lesson(
                sheet.governing().id(),
                sheet.governing().sign(),
                checks,
                new Exercise(calculation, Units.MM)
                        .prompts().stream().map(Prompt::key).toList(),
                buckling == null ? null : buckling.mode(),
                bucklesLocally(sheet));
    }

    /** Whether the utilisation or a slenderness is so near its limit that a student could land on either side. */
    static boolean isCloseCall(Sheet sheet) {
        Double utilisation = sheet.utilisation();
        return (utilisation != null && Math.abs(utilisation - 1) < MARGIN)
                || sheet.checks().stream()
                        .anyMatch(check -> check instanceof Check.Limit limit
                                && limit.decisive().variable().quantity() == Quantity.SLENDERNESS
                                && Math.abs(limit.decisive().variable().value()
                                                        / limit.decisive()
                                                                .limit()
                                                                .value()
                                                - 1)
                                        < MARGIN);
    }

    static boolean addsWarning(Sheet example, Sheet variant) {
        List<Keyed> known = example.warnings().stream().map(Warning::id).toList();
        return !variant.warnings().stream().map(Warning::id).allMatch(known::contains);
    }

    private static boolean bucklesLocally(Sheet sheet) {
        Term.Variable factor = sheet.value(ValueKey.LOCAL_BUCKLING_FACTOR);
        Term.Variable effective = sheet.value(ValueKey.COMPRESSION_AREA);
        Term.Variable gross = sheet.value(ValueKey.GROSS_AREA);
        return (factor != null && !Tolerance.same(factor.value(), 1))
                || (effective != null && gross != null && !Tolerance.same(effective.value(), gross.value()));
    }
}
