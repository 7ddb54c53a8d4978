package tirante.engine.design.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.BodyBounds;
import tirante.engine.design.Customary;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.DimensionSteps;
import tirante.engine.design.Obstacle;
import tirante.engine.design.OpenSize;
import tirante.engine.design.Proposal;
import tirante.engine.design.SearchBudget;
import tirante.engine.design.Stock;
import tirante.engine.design.joint.JointSearch;
import tirante.engine.design.joint.JointTrials;
import tirante.engine.design.joint.SpacerChoice;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Bolted;
import tirante.engine.member.connection.ConnectedElements;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.CtChoice;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.connection.HolePattern;
import tirante.engine.member.connection.Welded;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.Sign;
import tirante.engine.sheet.Warning;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

/** Walks a family from its lightest section, and judges every candidate with the ordinary engine. */
public final class DesignSearch {
    public static final int PROPOSALS = 5;

    /** The budget counts checks of a member with up to three bolts. A usual search takes under 2 % of it. */
    static final long BUDGET = 40_000;

    /** A plain joint is worth a section this many times as heavy as one with a strained joint. */
    private static final double HEAVIER_FOR_A_PLAIN_JOINT = 1.2;

    private static final double HEAVIER_THAN_VERY_STRAINED = 1.5;

    /** When this many sections in a row need a strained joint, the force is simply large. */
    private static final int MOST_STRAINED = 8;

    /** Pretension is worth a hint when it takes a rod down to less than this share of its mass. */
    private static final double FAR_LIGHTER = 0.7;

    /** When this many sections pass only with a warning, it comes from what the user fixed. */
    private static final int MOST_WARNED = 8;

    /** It stands for any joint by one leg, and its own checks are ignored. */
    private static final Connection BY_ONE_LEG =
            new Welded(ConnectedElements.LEG, List.of(1.0, 1.0), null, null, null, null, null, CtChoice.AUTO);

    private final DesignRequest request;
    private final SearchBudget budget;
    private final Predicate<Warning> tolerated;
    private final BodyBounds bounds;
    private final SpacerChoice spacers;
    private final double gap;
    private final List<Proposal> proposals = new ArrayList<>();
    private final List<Obstacle> rejected = new ArrayList<>();
    private final List<Profile> passedOver = new ArrayList<>();
    private final List<List<Warning>> warned = new ArrayList<>();
    private List<Obstacle> general = List.of();
    private List<FieldError> impossible = List.of();
    private boolean anyPossible;

    private DesignSearch(DesignRequest request, SearchBudget budget, Predicate<Warning> tolerated) {
        this.request = request;
        this.budget = budget;
        this.tolerated = tolerated.or(this::comesWithTheShape);
        this.bounds = new BodyBounds(
                request.given(),
                request.shape(),
                request.demand(),
                request.isOneLegStrut(),
                request.limits().utilisation());
        this.spacers = new SpacerChoice(request, budget);
        this.gap = likelyGap(request);
    }

    /**
     * Finds the best five members, and the lighter ones that pretension or a free choice of stock would allow.
     *
     * @throws InvalidInputException when what the user fixed cannot exist on any section
     */
    public static Design run(DesignRequest request) {
        Design design = run(request, PROPOSALS);
        if (!design.general().isEmpty()
                || (!request.wholeFamily() && design.best().isPresent())) {
            return design;
        }
        if (request.shape() == Shape.Kind.ROUND_BAR
                && !request.given().span().pretensioned()
                && !request.demand().has(Sign.COMPRESSION)) {
            design = design.with(Design.Alternative.PRETENSIONED, run(request.pretensioned(), 1), FAR_LIGHTER);
        }
        if (request.limits().common()) {
            DesignRequest anyStock = request.withLimits(request.limits().withStock(Stock.ALL));
            design = design.with(Design.Alternative.LIGHTEST, run(anyStock, 1), 1);
        }
        return design;
    }

    public static Design run(DesignRequest request, int most) {
        return run(request, most, BUDGET);
    }

    /** Whether a section of the request's family passes with some joint. It is quicker than finding the best joint. */
    public static boolean serves(DesignRequest request, Profile component) {
        DesignSearch search = new DesignSearch(request, new SearchBudget(BUDGET), warning -> true);
        try {
            JointTrials trials = search.rulesOut(component) ? null : search.bodyOf(request.sectionOf(component));
            return trials != null && JointSearch.of(request, trials).stream().anyMatch(JointSearch::anyPasses);
        } catch (SearchBudget.Exhausted stopped) {
            return false;
        }
    }

    /** Finds the best {@code most} members within a budget of so many checks, with no alternatives. */
    public static Design run(DesignRequest request, int most, long units) {
        List<Obstacle> refusals = strutObstacles(request);
        if (!refusals.isEmpty()) {
            return new Design(List.of(), List.of(), refusals, List.of(), Map.of(), false, 0);
        }
        SearchBudget budget = new SearchBudget(units);
        DesignSearch strict =
                new DesignSearch(request, budget, warning -> !request.limits().common());
        Design design = strict.search(most, List.of());
        if (!design.proposals().isEmpty() || strict.warned.isEmpty()) {
            return design;
        }
        List<Warning> unavoidable = Collections.min(strict.warned, Comparator.comparingInt(List::size));
        return new DesignSearch(request, budget, among(unavoidable)).search(most, unavoidable);
    }

    private Design search(int most, List<Warning> unavoidable) {
        boolean stopped = false;
        try {
            if (request.wholeFamily()) {
                walk(most);
                explainPassedOver(most);
            } else {
                join(bodyOf(request.given().section()), most);
            }
        } catch (SearchBudget.Exhausted bound) {
            stopped = true;
        }
        if (!anyPossible && !stopped) {
            InvalidInputException.throwIfAny(impossible);
        }
        List<Proposal> best = proposals.stream()
                .sorted(Proposal.order(request.limits().stock()))
                .limit(most)
                .toList();
        rejected.sort(Comparator.comparingDouble(Obstacle::mass));
        // The warnings are told in the words of the best proposal, whose figures they quote.
        List<Warning> told = best.isEmpty()
                ? List.of()
                : best.get(0).calculation().sheet().warnings().stream()
                        .filter(among(unavoidable))
                        .toList();
        return new Design(best, List.copyOf(rejected), general, told, Map.of(), stopped, budget.checks());
    }

    private void walk(int most) {
        List<Profile> family = request.family();
        if (family.isEmpty()) {
            general = List.of(Obstacle.general(null, "design.obstacle.none-stocked"));
        }
        int count = request.arrangement().count();
        for (Profile component : family) {
            double mass = count * component.mass();
            // Sections of equal mass all compete, on their joints.
            boolean enough =
                    proposals.size() >= most && mass > proposals.get(most - 1).mass() && !awaitsAPlainJoint(mass);
            if (enough || !general.isEmpty() || (proposals.isEmpty() && warned.size() >= MOST_WARNED)) {
                return;
            }
            if (!rulesOut(component)) {
                join(bodyOf(request.sectionOf(component)), 1);
            } else if (proposals.isEmpty()) {
                passedOver.add(component);
            }
        }
    }

    /** Checks the heaviest of the sections that were passed over, so that the answer can say why they fail. */
    private void explainPassedOver(int most) {
        for (Profile component : passedOver.subList(Math.max(0, passedOver.size() - most), passedOver.size())) {
            bodyOf(request.sectionOf(component));
        }
    }

    /** Whether all the proposals so far are strained, and a plain joint on a section of this mass would displace them. */
    private boolean awaitsAPlainJoint(double mass) {
        return request.limits().common()
                && request.wholeFamily()
                && !proposals.isEmpty()
                && proposals.size() < MOST_STRAINED
                && mass
                        <= proposals.get(0).mass()
                                * (proposals.get(0).isVeryStrained()
                                        ? HEAVIER_THAN_VERY_STRAINED
                                        : HEAVIER_FOR_A_PLAIN_JOINT)
                && proposals.stream().allMatch(Proposal::isStrained);
    }

    private void join(@Nullable JointTrials trials, int most) {
        if (trials == null) {
            return;
        }
        List<Proposal> joints = List.of();
        for (JointSearch search : JointSearch.of(request, trials)) {
            joints = joints.isEmpty() ? search.best(most) : joints;
        }
        if (joints.isEmpty()) {
            reject(trials);
            return;
        }
        if (!joints.get(0).isStrained() && awaitsAPlainJoint(joints.get(0).mass())) {
            proposals.forEach(strained -> rejected.add(Obstacle.strained(strained)));
            proposals.clear();
        }
        joints.forEach(joint -> proposals.add(spacers.fewest(joint)));
        anyPossible = true;
    }

    private void reject(JointTrials trials) {
        Obstacle obstacle = trials.obstacle();
        rejected.add(obstacle);
        if (!trials.warningsInTheWay().isEmpty()) {
            warned.add(trials.warningsInTheWay());
        }
        List<FieldError> errors = trials.impossible();
        anyPossible |= errors.isEmpty() && (obstacle.check() != null || !warned.isEmpty());
        impossible = errors.isEmpty() ? impossible : errors;
    }

    private boolean rulesOut(Profile component) {
        return bounds.rulesOut(DesignRequest.arranged(
                component, request.given().section(), request.arrangement().count(), gap));
    }

    /**
     * Checks the member with a butt weld, which puts net rupture at its upper bound, or by one leg where that sets how it
     * buckles. Returns null, after noting why, when the member would fail with any joint.
     */
    private @Nullable JointTrials bodyOf(Section section) {
        Profile profile = Catalog.resolve(section, gap);
        Member member = spacers.generous(request.given().withSection(section), profile);
        boolean byOneLeg = request.isOneLegStrut();
        Calculation calculation;
        try {
            // Neither stand-in has a gusset to take the gap from.
            calculation = spacers.check(member.withSection(section.withGap(profile.gap()))
                    .withConnection(byOneLeg ? BY_ONE_LEG : new Connection.Butt()));
        } catch (InvalidInputException invalid) {
            impossible = invalid.errors();
            rejected.add(new Obstacle(profile, null, impossible.get(0).message()));
            return null;
        }
        Sheet body = calculation.sheet();
        general = generalObstacles(body);
        if (!general.isEmpty()) {
            anyPossible = true;
            return null;
        }
        Predicate<CheckId> ofBody =
                id -> id.subject() == CheckId.Subject.MEMBER && !(byOneLeg && id == CheckId.NET_RUPTURE);
        Optional<Check> failed = JointTrials.worst(body, request.limits().utilisation(), ofBody);
        if (failed.isPresent()) {
            rejected.add(Obstacle.of(profile, failed.get(), request.limits().utilisation()));
            return null;
        }
        // What warns without a joint comes from the user's steel or actions, and no joint can mend it.
        List<Warning> given = body.warnings().stream()
                .filter(warning -> !(warning.id() instanceof CheckId id) || ofBody.test(id))
                .toList();
        return new JointTrials(
                request, member.withSpan(calculation.member().span()), calculation, tolerated.or(among(given)), budget);
    }

    /** Returns the gap of a pair: its own, that of its gusset, or that of the thinnest gusset that it may get. */
    private static double likelyGap(DesignRequest request) {
        Double own = request.given().section().gap();
        Gusset gusset = request.fixedGusset();
        if (own != null || gusset != null) {
            return own == null ? Objects.requireNonNull(gusset).t() : own;
        }
        if (!request.limits().common() && !request.leaves(OpenSize.GUSSET_THICKNESS)) {
            return 0;
        }
        boolean onePlate = request.isLapped() && !request.throughs().contains(ConnectedElements.FLANGES);
        return onePlate
                ? Math.min(
                        DimensionSteps.last(Customary.PLATES),
                        Customary.plateFrom(
                                Customary.leastGusset(request.demand().greatest())))
                : Customary.THINNEST_GUSSET;
    }

    /** A lapped channel or plate is eccentric with any joint. A tee is not, if it may be held by its stem. */
    private boolean comesWithTheShape(Warning warning) {
        return warning.id() == Warning.Cause.ECCENTRIC_STRUT
                && request.throughs().size() == 1;
    }

    /** Returns what keeps a member from taking compression, whatever its section. */
    private static List<Obstacle> strutObstacles(DesignRequest request) {
        if (!request.demand().has(Sign.COMPRESSION)) {
            return List.of();
        }
        List<Obstacle> obstacles = new ArrayList<>();
        Connection end = request.given().connection();
        if (request.given().span().pretensioned()) {
            obstacles.add(Obstacle.general(CheckId.COMPRESSION, "design.obstacle.pretensioned-strut"));
        }
        if (!DesignRequest.takesCompression(end)) {
            obstacles.add(Obstacle.general(CheckId.CONNECTION, "design.obstacle.end-in-compression"));
        }
        if (request.isOneLegStrut()
                && !request.leaves(OpenSize.PER_LINE)
                && end instanceof Bolted bolted
                && bolted.pattern() instanceof HolePattern.Grid grid
                && grid.perLine() == 1) {
            obstacles.add(Obstacle.general(CheckId.ANGLE_CONDITIONS, "design.obstacle.one-bolt"));
        }
        return obstacles;
    }

    private static Predicate<Warning> among(List<Warning> warnings) {
        return warning -> warnings.stream().anyMatch(other -> other.id().equals(warning.id()));
    }

    private static List<Obstacle> generalObstacles(Sheet body) {
        List<Obstacle> obstacles = new ArrayList<>();
        if (body.designForce() == null) {
            obstacles.add(Obstacle.general(null, "design.obstacle.no-demand"));
        }
        if (body.checks().stream().anyMatch(check -> check.missing().contains("length"))) {
            obstacles.add(Obstacle.general(CheckId.SLENDERNESS, "design.obstacle.no-length"));
        }
        return obstacles;
    }
}
