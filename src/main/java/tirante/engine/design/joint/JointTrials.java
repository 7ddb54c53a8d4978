package tirante.engine.design.joint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.Obstacle;
import tirante.engine.design.Proposal;
import tirante.engine.design.SearchBudget;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Connection;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** Tries joints on one section with the ordinary engine, each once, and remembers the nearest miss. */
public final class JointTrials {
    /** A broken rule with no utilisation ranks as a worse miss than any likely excess of force. */
    private static final double BROKEN_RULE = 100;

    private final Member member;
    private final Profile profile;
    private final DesignLimits limits;
    private final SearchBudget budget;
    private final Map<Connection, Optional<Calculation>> tried = new HashMap<>();

    private @Nullable Check nearestMiss;
    private double nearestExcess = Double.MAX_VALUE;
    private List<FieldError> impossible = List.of();
    private Message whyUntried = Message.of("design.obstacle.no-room");

    public JointTrials(Member member, Profile profile, DesignLimits limits, SearchBudget budget) {
        this.member = member;
        this.profile = profile;
        this.limits = limits;
        this.budget = budget;
    }

    /** Returns the check that most keeps a sheet from being proposed, among those asked about. */
    public static Optional<Check> worst(Sheet sheet, double greatestUtilisation, Predicate<CheckId> among) {
        Check worst = null;
        for (Check check : sheet.checks()) {
            if (among.test(check.id())
                    && blocks(check, greatestUtilisation, 1)
                    && (worst == null || excess(check) > excess(worst))) {
                worst = check;
            }
        }
        return Optional.ofNullable(worst);
    }

    Profile profile() {
        return profile;
    }

    Edition edition() {
        return Edition.of(member.rules());
    }

    /** Returns how far a joint may reach from the member's end, so that the two ends do not meet. */
    double reach() {
        Double length = member.span().length();
        return length == null ? Limits.LENGTH : length / 2;
    }

    Optional<Proposal> proposal(Connection joint) {
        return check(joint)
                .filter(calculation -> worst(calculation.sheet(), limits.utilisation(), id -> true)
                        .isEmpty())
                .map(Proposal::new);
    }

    boolean passes(Connection joint) {
        return proposal(joint).isPresent();
    }

    /** Whether it fails even without what a long joint adds to its demand, so that no smaller joint like it passes. */
    boolean failsEvenIfShort(Connection joint) {
        return check(joint)
                .filter(calculation -> calculation.sheet().checks().stream()
                        .anyMatch(check -> blocks(
                                check,
                                limits.utilisation(),
                                check instanceof Check.Strength strength ? strength.longJointFactor() : 1)))
                .isPresent();
    }

    /** Notes why joints were passed over untried, for when none was tried at all. */
    void whyUntried(Message reason) {
        whyUntried = reason;
    }

    /** Returns what was wrong with the joints, if none of them could exist. */
    public List<FieldError> impossible() {
        return tried.values().stream().allMatch(Optional::isEmpty) ? impossible : List.of();
    }

    public Obstacle obstacle() {
        if (nearestMiss != null) {
            Obstacle miss = Obstacle.of(profile, nearestMiss, limits.utilisation());
            return tried.size() > 1 ? miss.despiteJoint() : miss;
        }
        return new Obstacle(
                profile,
                null,
                impossible().isEmpty() ? whyUntried : impossible.get(0).message());
    }

    private Optional<Calculation> check(Connection joint) {
        return tried.computeIfAbsent(joint, untried -> {
            try {
                Calculation calculation = budget.check(member.withConnection(untried));
                worst(calculation.sheet(), limits.utilisation(), id -> true).ifPresent(this::missed);
                return Optional.of(calculation);
            } catch (InvalidInputException invalid) {
                impossible = invalid.errors();
                return Optional.empty();
            }
        });
    }

    private void missed(Check check) {
        if (excess(check) < nearestExcess) {
            nearestMiss = check;
            nearestExcess = excess(check);
        }
    }

    private static boolean blocks(Check check, double greatestUtilisation, double longJointFactor) {
        Double utilisation = check.utilisation();
        return utilisation == null
                ? check.status().compareTo(Status.WARNING) > 0
                : !Tolerance.atMost(utilisation / longJointFactor, greatestUtilisation);
    }

    private static double excess(Check check) {
        Double utilisation = check.utilisation();
        if (utilisation != null) {
            return utilisation;
        }

        boolean degree = check.id() == CheckId.SLENDERNESS || check.id() == CheckId.MINIMUM_FORCE;
        if (!degree
                || !(check instanceof Check.Limit limit)
                || limit.decisive().variable().value() <= 0) {
            return BROKEN_RULE;
        }
        Item.Comparison bound = limit.decisive();
        double ratio = bound.variable().value() / bound.limit().value();
        return bound.upper() ? ratio : 1 / ratio;
    }
}
