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
import tirante.engine.design.Customary;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Obstacle;
import tirante.engine.design.Proposal;
import tirante.engine.design.SearchBudget;
import tirante.engine.design.Stock;
import tirante.engine.design.joint.JointSearch;
import tirante.engine.design.joint.JointTrials;
import tirante.engine.formula.Term;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.Shape;
import tirante.engine.member.Span;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.ValueKey;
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

    /** When this many sections in a row need a strained joint, the force is simply large. */
    private static final int MOST_STRAINED = 8;

    /** Pretension is worth a hint when it takes a rod down to less than this share of its mass. */
    private static final double FAR_LIGHTER = 0.7;

    /** When this many sections pass only with a warning, it comes from what the user fixed. */
    private static final int MOST_WARNED = 8;

    private final DesignRequest request;
    private final SearchBudget budget;
    private final Predicate<Warning> tolerated;
    private final BodyBounds bounds = new BodyBounds();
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
        this.tolerated = tolerated;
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
        if (request.shape() == Shape.Kind.ROUND_BAR && !request.given().span().pretensioned()) {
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
            JointTrials trials = search.bodyOf(request.sectionOf(component), component);
            return trials != null && JointSearch.of(request, trials).stream().anyMatch(JointSearch::anyPasses);
        } catch (SearchBudget.Exhausted stopped) {
            return false;
        }
    }

    /** Finds the best {@code most} members within a budget of so many checks, with no alternatives. */
    public static Design run(DesignRequest request, int most, long units) {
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
                join(bodyOf(request.given().section(), null), most);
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
        int count = Objects.requireNonNullElse(request.given().section().count(), 1);
        for (Profile component : family) {
            double mass = count * component.mass();
            // Sections of equal mass all compete, on their joints.
            boolean enough =
                    proposals.size() >= most && mass > proposals.get(most - 1).mass() && !awaitsAPlainJoint(mass);
            if (enough || !general.isEmpty() || (proposals.isEmpty() && warned.size() >= MOST_WARNED)) {
                return;
            }
            if (!bounds.rulesOut(component)) {
                join(bodyOf(request.sectionOf(component), component), 1);
            } else if (proposals.isEmpty()) {
                passedOver.add(component);
            }
        }
    }

    /** Checks the heaviest of the sections that were passed over, so that the answer can say why they fail. */
    private void explainPassedOver(int most) {
        for (Profile component : passedOver.subList(Math.max(0, passedOver.size() - most), passedOver.size())) {
            bodyOf(request.sectionOf(component), null);
        }
    }

    /** Whether all the proposals so far are strained, and a plain joint on a section of this mass would displace them. */
    private boolean awaitsAPlainJoint(double mass) {
        return request.limits().common()
                && request.wholeFamily()
                && !proposals.isEmpty()
                && proposals.size() < MOST_STRAINED
                && mass <= HEAVIER_FOR_A_PLAIN_JOINT * proposals.get(0).mass()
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
        proposals.addAll(joints);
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

    /**
     * Checks the member with a butt weld, which puts net rupture at its upper bound. Returns null, after noting why,
     * when the member would fail with any joint.
     *
     * @param component is the section's row of the family, when its check is to bound the rows after it
     */
    private @Nullable JointTrials bodyOf(Section section, @Nullable Profile component) {
        Profile profile = profileOf(section);
        Member member = request.given().withSection(section);
        // A butt weld has no gusset to take the gap from.
        Section spaced = section.withGap(profile.gap());
        Calculation calculation;
        try {
            calculation = budget.check(member.withSection(spaced).withConnection(new Connection.Butt()));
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
        if (component != null) {
            bounds.learn(component, calculation, request.limits().utilisation());
        }
        Integer spacers = spacers(body);
        Optional<Check> failed = JointTrials.worst(
                body,
                request.limits().utilisation(),
                id -> id.subject() == CheckId.Subject.MEMBER
                        && !(spacers != null && id == CheckId.COMPONENT_SLENDERNESS));
        if (failed.isPresent()) {
            rejected.add(Obstacle.of(profile, failed.get(), request.limits().utilisation()));
            return null;
        }
        if (spacers != null) {
            member = member.withSpan(member.span().withSpacers(spacers));
        }
        // What warns without a joint comes from the user's steel or actions, and no joint can mend it.
        return new JointTrials(member, calculation, request.limits(), tolerated.or(among(body.warnings())), budget);
    }

    /** Returns the spacers to propose, or null when the member is no pair, has its own, or would need too many. */
    private @Nullable Integer spacers(Sheet body) {
        Span span = request.given().span();
        Term.Variable least = body.value(ValueKey.LEAST_SPACERS);
        if (span.spacers() != null || span.length() == null || least == null || least.value() > Limits.SPACERS) {
            return null;
        }
        int customary = request.limits().common() ? Math.min(Limits.SPACERS, Customary.spacers(span.length())) : 0;
        return Math.max((int) least.value(), customary);
    }

    /** Resolves a section. A pair whose gap is open has that of its gusset, or of the thinnest that it may get. */
    private Profile profileOf(Section section) {
        Gusset gusset = request.given().connection().gusset();
        double thinnest = request.limits().common() ? Customary.THINNEST_GUSSET : 0;
        return Catalog.resolve(section, gusset == null ? thinnest : gusset.t());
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
        if (body.check(CheckId.COMPRESSION).isPresent()) {
            obstacles.add(Obstacle.general(CheckId.COMPRESSION, "design.obstacle.reversal"));
        }
        return obstacles;
    }
}
