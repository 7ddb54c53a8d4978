package tirante.engine.design.joint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tirante.engine.design.Customary;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Obstacle;
import tirante.engine.design.Proposal;
import tirante.engine.design.SearchBudget;
import tirante.engine.formula.Term;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.sheet.Warning;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** Tries joints on one section with the ordinary engine, each once, and remembers the nearest miss. */
public final class JointTrials {
    /** A broken rule with no utilisation ranks as a worse miss than any likely excess of force. */
    private static final double BROKEN_RULE = 100;

    private static final Set<CheckId> MATTERS_OF_DEGREE = Set.of(
            CheckId.SLENDERNESS, CheckId.COMPRESSION_SLENDERNESS, CheckId.ANGLE_CONDITIONS, CheckId.MINIMUM_FORCE);

    private Member member;
    private final Profile profile;
    private final Calculation body;
    private final Predicate<Warning> tolerated;
    private final DesignLimits limits;
    private final SearchBudget budget;
    private final SpacerChoice spacers;
    private final Map<Connection, Optional<Trial>> tried = new HashMap<>();

    private final Map<Connection, Optional<Sheet>> bounds = new HashMap<>();
    private @Nullable List<Warning> fewestWarnings;
    private @Nullable Check nearestMiss;
    private double nearestExcess = Double.MAX_VALUE;
    private List<FieldError> impossible = List.of();
    private Message whyUntried = Message.of("design.obstacle.no-room");

    private record Trial(Calculation calculation, boolean passes) {}

    /**
     * Prepares the trials of one section.
     *
     * @param body the member checked without its joint
     * @param tolerated the warnings that a proposal may have
     */
    public JointTrials(
            DesignRequest request, Member member, Calculation body, Predicate<Warning> tolerated, SearchBudget budget) {
        this.member = member;
        this.body = body;
        this.profile = body.profile();
        this.tolerated = tolerated;
        this.limits = request.limits();
        this.spacers = new SpacerChoice(request, budget);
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

    Material steel() {
        return body.steel();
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
        return check(joint).filter(Trial::passes).map(trial -> new Proposal(trial.calculation));
    }

    boolean passes(Connection joint) {
        return proposal(joint).isPresent();
    }

    /** Whether it fails even without what a long joint adds to its demand, so that no smaller joint like it passes. */
    boolean failsEvenIfShort(Connection joint) {
        return check(joint)
                .filter(trial -> trial.calculation.sheet().checks().stream()
                        .anyMatch(check -> blocks(
                                check,
                                limits.utilisation(),
                                check instanceof Check.Strength strength ? strength.longJointFactor() : 1)))
                .isPresent();
    }

    /** Returns the utilisation of one check of a joint, or 0 when it has none. */
    double utilisation(Connection joint, CheckId id) {
        return check(joint)
                .flatMap(trial -> trial.calculation.sheet().check(id))
                .map(Check::utilisation)
                .orElse(0.0);
    }

    /** Whether the net section of a joint would break even with a Ct of 1, so that no longer joint can save it. */
    boolean lacksNetArea(Connection joint) {
        return check(joint)
                .filter(trial -> {
                    Sheet sheet = trial.calculation.sheet();
                    Double rupture = sheet.check(CheckId.NET_RUPTURE)
                            .map(Check::utilisation)
                            .orElse(null);
                    Term.Variable ct = sheet.value(ValueKey.CT);
                    return rupture != null
                            && ct != null
                            && !Tolerance.atMost(rupture * ct.value(), limits.utilisation());
                })
                .isPresent();
    }

    /** Whether a joint fails one check. The joint is only a bound on real ones, so its other checks are ignored. */
    boolean fails(Connection bound, CheckId id) {
        Optional<Check> failed = bounds.computeIfAbsent(bound, untried -> {
                    try {
                        return Optional.of(
                                budget.check(member.withConnection(untried)).sheet());
                    } catch (InvalidInputException cannotTell) {
                        return Optional.empty();
                    }
                })
                .flatMap(sheet -> worst(sheet, limits.utilisation(), id::equals));
        failed.ifPresent(this::missed);
        return failed.isPresent();
    }

    /** Returns the warnings that alone kept a joint from being proposed, or none if no joint came that near. */
    public List<Warning> warningsInTheWay() {
        return Objects.requireNonNullElse(fewestWarnings, List.of());
    }

    /** Notes why joints were passed over untried, for when none was tried at all. */
    void whyUntried(Message reason) {
        whyUntried = reason;
    }

    /** Returns what was wrong with the joints, if none of them could exist. */
    public List<FieldError> impossible() {
        return nearestMiss == null && tried.values().stream().allMatch(Optional::isEmpty) ? impossible : List.of();
    }

    public Obstacle obstacle() {
        if (fewestWarnings != null) {
            return new Obstacle(
                    profile,
                    null,
                    Message.of("design.obstacle.warning", fewestWarnings.get(0).message()));
        }
        if (nearestMiss != null) {
            Obstacle miss = Obstacle.of(profile, nearestMiss, limits.utilisation());
            return tried.size() == 1 ? miss : miss.despiteJoint();
        }
        return new Obstacle(
                profile,
                null,
                impossible().isEmpty() ? whyUntried : impossible.get(0).message());
    }

    private Optional<Trial> check(Connection joint) {
        return tried.computeIfAbsent(joint, untried -> {
            try {
                Calculation calculation = spacers.check(memberWith(untried));
                // A thicker gusset widens a pair, which may then need more spacers. They stay for the next trials.
                member = member.withSpan(calculation.member().span());
                return Optional.of(new Trial(calculation, judge(calculation.sheet())));
            } catch (InvalidInputException invalid) {
                impossible = invalid.errors();
                return Optional.empty();
            }
        });
    }

    /** Under common stock, a pair whose gap is open gets that of the plate between its components. */
    private Member memberWith(Connection joint) {
        Member joined = member.withConnection(joint);
        if (!limits.common() || !profile.pair() || member.section().gap() != null) {
            return joined;
        }
        double gap = Customary.THINNEST_GUSSET;
        if (joint.gusset() != null) {
            gap = joint.gusset().t();
        } else if (joint instanceof Connection.Pin pin && pin.fork() != null) {
            gap = pin.fork().t() + 2 * pin.fork().gap();
        }
        return joined.withSection(member.section().withGap(gap));
    }

    /** Whether a sheet can be proposed. If it cannot, notes how near it came. */
    private boolean judge(Sheet sheet) {
        Optional<Check> worst = worst(sheet, limits.utilisation(), id -> true);
        if (worst.isPresent()) {
            missed(worst.get());
            return false;
        }
        List<Warning> warnings =
                sheet.warnings().stream().filter(tolerated.negate()).toList();
        if (!warnings.isEmpty() && (fewestWarnings == null || warnings.size() < fewestWarnings.size())) {
            fewestWarnings = warnings;
        }
        return warnings.isEmpty();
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

        if (check.status() == Status.NOT_CHECKED) {
            // A rule that is broken says more than the check that it prevents.
            return BROKEN_RULE - 1;
        }
        if (!MATTERS_OF_DEGREE.contains(check.id())
                || !(check instanceof Check.Limit limit)
                || limit.decisive().variable().value() <= 0) {
            return BROKEN_RULE;
        }
        Item.Comparison bound = limit.decisive();
        double ratio = bound.variable().value() / bound.limit().value();
        return bound.upper() ? ratio : 1 / ratio;
    }
}
