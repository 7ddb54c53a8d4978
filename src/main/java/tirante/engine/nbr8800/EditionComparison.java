package tirante.engine.nbr8800;

import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Member;
import tirante.engine.member.MemberDraft;
import tirante.engine.member.RuleSet;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** One member under the 2008 and the 2024 editions, with each difference and the rules that cause it. */
public record EditionComparison(Calculation of2008, Calculation of2024, List<Difference> differences) {
    private static final List<ValueKey> COMPARED_VALUES = List.of(
            ValueKey.HOLE_DEDUCTION,
            ValueKey.NET_AREA,
            ValueKey.ECCENTRICITY,
            ValueKey.CT,
            ValueKey.ECONOMIC_LENGTH,
            ValueKey.BUCKLING_FORCE,
            ValueKey.REDUCED_SLENDERNESS,
            ValueKey.CHI,
            ValueKey.COMPRESSION_AREA,
            ValueKey.LOCAL_BUCKLING_FACTOR,
            ValueKey.LEAST_SPACERS,
            ValueKey.BOLT_SHEAR);

    /**
     * A value or a check that is not the same under both.
     *
     * @param check set when the row is a check
     */
    public record Difference(
            Message label, @Nullable CheckId check, Reading of2008, Reading of2024, List<Edition.Rule> causes) {}

    /**
     * What one sheet says. With neither an amount nor a status, the value or check does not exist there.
     *
     * @param amount a value, a resistance, or the limit of a detailing check
     */
    public record Reading(
            Term.@Nullable Amount amount, @Nullable Status status) {
        private static final Reading ABSENT = new Reading(null, null);

        boolean sameAs(Reading other) {
            if (amount == null || other.amount == null) {
                return amount == null && other.amount == null && status == other.status;
            }
            return Tolerance.same(amount.value(), other.amount.value()) && status == other.status;
        }
    }

    /** The sheets with one rule swapped each way. */
    private record Swap(Edition.Rule rule, Sheet from2008, Sheet from2024) {}

    /** Compares the editions, or throws an {@link InvalidInputException} if the member cannot exist under one. */
    public static EditionComparison of(Member member) {
        Calculation old = Nbr8800.check(member.withRules(RuleSet.NBR_2008));
        Calculation current = Nbr8800.check(member.withRules(RuleSet.NBR_2024));
        List<Swap> swaps = Arrays.stream(Edition.Rule.values())
                .map(rule ->
                        new Swap(rule, swapped(old, rule, RuleSet.NBR_2024), swapped(current, rule, RuleSet.NBR_2008)))
                .toList();
        EditionComparison comparison = new EditionComparison(old, current, new ArrayList<>());
        comparison.add(N_SD.label(), null, sheet -> designForce(sheet, Sign.TENSION), swaps);
        comparison.add(N_C_SD.label(), null, sheet -> designForce(sheet, Sign.COMPRESSION), swaps);
        for (ValueKey key : COMPARED_VALUES) {
            Variable value =
                    current.sheet().keyValues().getOrDefault(key, old.sheet().value(key));
            if (value != null) {
                comparison.add(value.symbol().label(), null, sheet -> new Reading(sheet.value(key), null), swaps);
            }
        }
        for (CheckId id : CheckId.values()) {
            comparison.add(
                    id.label(),
                    id,
                    sheet -> sheet.check(id).map(EditionComparison::reading).orElse(Reading.ABSENT),
                    swaps);
        }
        return new EditionComparison(old, current, List.copyOf(comparison.differences));
    }

    /** A rule is a cause when swapping it alone moves the reading, in either direction. */
    private void add(Message label, @Nullable CheckId check, Function<Sheet, Reading> read, List<Swap> swaps) {
        Reading before = read.apply(of2008.sheet());
        Reading after = read.apply(of2024.sheet());
        if (!before.sameAs(after)) {
            List<Edition.Rule> causes = swaps.stream()
                    .filter(swap -> !read.apply(swap.from2008).sameAs(before)
                            || !read.apply(swap.from2024).sameAs(after))
                    .map(Swap::rule)
                    .toList();
            differences.add(new Difference(label, check, before, after, causes));
        }
    }

    private static Sheet swapped(Calculation base, Edition.Rule rule, RuleSet lender) {
        Edition mixed = Edition.of(base.member().rules()).borrowing(rule, Edition.of(lender));
        return Nbr8800.check(MemberDraft.of(base.member()), mixed).sheet();
    }

    private static Reading designForce(Sheet sheet, Sign sign) {
        Double greatest = sheet.designForce();
        Variable least = sheet.value(ValueKey.LEAST_FORCE);
        if (greatest == null || !sheet.isCheckedIn(sign)) {
            return Reading.ABSENT;
        }
        return new Reading(
                sign == Sign.TENSION
                        ? N_SD.of(greatest)
                        : N_C_SD.of(-Objects.requireNonNull(least).value()),
                null);
    }

    private static Reading reading(Check check) {
        return check.match(
                strength -> new Reading(strength.resistance(), check.status()),
                limit -> new Reading(limit.decisive().limitAmount(), check.status()),
                statement -> new Reading(null, check.status()));
    }
}
