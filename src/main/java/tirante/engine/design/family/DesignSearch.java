package tirante.engine.design.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.Design;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Obstacle;
import tirante.engine.design.Proposal;
import tirante.engine.design.SearchBudget;
import tirante.engine.design.joint.JointSearch;
import tirante.engine.design.joint.JointTrials;
import tirante.engine.formula.Term;
import tirante.engine.member.Limits;
import tirante.engine.member.Member;
import tirante.engine.member.Section;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Check;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Sheet;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.FieldError;
import tirante.engine.text.InvalidInputException;

/** Walks a family from its lightest section, and judges every candidate with the ordinary engine. */
public final class DesignSearch {
    public static final int PROPOSALS = 5;

    /** The budget counts checks of a member with up to three bolts. A usual search takes a few per cent of it. */
    static final long BUDGET = 40_000;

    private final DesignRequest request;
    private final SearchBudget budget;
    private final List<Proposal> proposals = new ArrayList<>();
    private final List<Obstacle> rejected = new ArrayList<>();
    private List<Obstacle> general = List.of();
    private List<FieldError> impossible = List.of();
    private boolean anyPossible;

    private DesignSearch(DesignRequest request, long units) {
        this.request = request;
        this.budget = new SearchBudget(units);
    }

    /**
     * Finds the best five members.
     *
     * @throws InvalidInputException when what the user fixed cannot exist on any section
     */
    public static Design run(DesignRequest request) {
        return run(request, PROPOSALS);
    }

    public static Design run(DesignRequest request, int most) {
        return run(request, most, BUDGET);
    }

    /** Whether a section of the request's family passes with some joint. It is quicker than finding the best joint. */
    public static boolean serves(DesignRequest request, Profile component) {
        DesignSearch search = new DesignSearch(request, BUDGET);
        try {
            JointTrials trials = search.bodyOf(request.sectionOf(component));
            return trials != null && JointSearch.of(request, trials).anyPasses();
        } catch (SearchBudget.Exhausted stopped) {
            return false;
        }
    }

    /** Finds the best {@code most} members within a budget of so many checks. */
    public static Design run(DesignRequest request, int most, long units) {
        DesignSearch search = new DesignSearch(request, units);
        boolean stopped = false;
        try {
            search.walk(most);
        } catch (SearchBudget.Exhausted bound) {
            stopped = true;
        }
        if (!search.anyPossible && !stopped) {
            InvalidInputException.throwIfAny(search.impossible);
        }
        List<Proposal> best = search.proposals.stream()
                .sorted(Proposal.BEST_FIRST)
                .limit(most)
                .toList();
        return new Design(best, List.copyOf(search.rejected), search.general, stopped, search.budget.checks());
    }

    private void walk(int most) {
        List<Section> sections = request.sections();
        if (sections.isEmpty()) {
            general = List.of(Obstacle.general(null, "design.obstacle.none-stocked"));
        }
        for (Section section : sections) {
            // Sections of equal mass all compete, on their joints.
            if (!general.isEmpty()
                    || (proposals.size() >= most
                            && profileOf(section).mass()
                                    > proposals.get(most - 1).mass())) {
                return;
            }
            JointTrials trials = bodyOf(section);
            if (trials != null) {
                join(trials, request.wholeFamily() ? 1 : most);
            }
        }
    }

    private void join(JointTrials trials, int most) {
        List<Proposal> joints = JointSearch.of(request, trials).best(most);
        proposals.addAll(joints);
        if (joints.isEmpty()) {
            rejected.add(trials.obstacle());
        }
        List<FieldError> errors = trials.impossible();
        anyPossible |=
                errors.isEmpty() && (!joints.isEmpty() || trials.obstacle().check() != null);
        impossible = errors.isEmpty() ? impossible : errors;
    }

    /**
     * Checks the member with a butt weld, which puts net rupture at its upper bound. Returns null, after noting why,
     * when the member would fail with any joint.
     */
    private @Nullable JointTrials bodyOf(Section section) {
        Profile profile = profileOf(section);
        Member member = request.given().withSection(section);
        // A butt weld has no gusset to take the gap from.
        Section spaced = section.withGap(profile.gap());
        Sheet body;
        try {
            body = budget.check(member.withSection(spaced).withConnection(new Connection.Butt()))
                    .sheet();
        } catch (InvalidInputException invalid) {
            impossible = invalid.errors();
            rejected.add(new Obstacle(profile, null, impossible.get(0).message()));
            return null;
        }
        general = generalObstacles(body);
        if (!general.isEmpty()) {
            anyPossible = true;
            return null;
        }
        Term.Variable leastSpacers = body.value(ValueKey.LEAST_SPACERS);
        boolean addSpacers =
                member.span().spacers() == null && leastSpacers != null && leastSpacers.value() <= Limits.SPACERS;
        Optional<Check> failed = JointTrials.worst(
                body,
                request.limits().utilisation(),
                id -> id.subject() == CheckId.Subject.MEMBER && !(addSpacers && id == CheckId.COMPONENT_SLENDERNESS));
        if (failed.isPresent()) {
            rejected.add(Obstacle.of(profile, failed.get(), request.limits().utilisation()));
            return null;
        }
        if (addSpacers) {
            member = member.withSpan(member.span()
                    .withSpacers((int) Objects.requireNonNull(leastSpacers).value()));
        }
        return new JointTrials(member, profile, request.limits(), budget);
    }

    private Profile profileOf(Section section) {
        Gusset gusset = request.given().connection().gusset();
        return Catalog.resolve(section, gusset == null ? null : gusset.t());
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
