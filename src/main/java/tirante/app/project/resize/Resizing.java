package tirante.app.project.resize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.StoredMember;
import tirante.app.web.RefusedException;
import tirante.engine.catalog.Catalog;
import tirante.engine.design.Design;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Families;
import tirante.engine.design.Reopened;
import tirante.engine.design.family.Redesign;
import tirante.engine.design.family.Standardisation;
import tirante.engine.member.Member;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tools.jackson.databind.node.ObjectNode;

/** Works out a mended joint, or a new section and joint, for each of many members. It changes nothing. */
final class Resizing {
    /** When only a few sections may be used in all, each member offers this many of its lightest. */
    private static final int SHORTLIST = 3;

    /**
     * What the engineer asked for.
     *
     * @param mostSections how many different sections the members may have between them, when that is limited
     */
    record Options(
            DesignLimits limits,
            boolean keepBoltSize,
            @Nullable Integer mostSections) {
        /** Whether a member passes within the limits, with bolts that are allowed. */
        boolean metBy(Calculation calculation) {
            List<BoltSize> allowed = limits.boltSizes();
            return limits.metBy(calculation)
                    && (keepBoltSize
                            || allowed.isEmpty()
                            || !(calculation.member().connection() instanceof Bolted bolted)
                            || allowed.contains(bolted.bolt().size()));
        }

        /** Puts a member's bolt size back into its reopened document, if it is to be kept. */
        ObjectNode withKeptBolt(ObjectNode reopened, Calculation calculation) {
            if (keepBoltSize && calculation.member().connection() instanceof Bolted bolted) {
                reopened.withObject("/connection/bolt")
                        .put("size", bolted.bolt().size().name());
            }
            return reopened;
        }
    }

    /** A member for which the search found nothing, and the reason. */
    record Unsolved(String mark, Message reason) {}

    /** The changes, and the members left out. */
    record Outcome(List<Change> changes, List<Unsolved> unsolved) {}

    /**
     * A member before the resize, without its sheet.
     *
     * @param unmet the member, when it does not pass within the limits
     */
    private record CurrentMember(
            ListedMember listed, Profile profile, @Nullable Member unmet) {}

    /** Members that differ only in what is to be redesigned, and so share one search. */
    private static final class Group {
        private final ObjectNode reopened;
        private final Families.Line line;
        private final List<CurrentMember> members = new ArrayList<>();
        private double metres;
        private List<Profile> lightest = List.of();
        private @Nullable DesignRequest request;
        private @Nullable Member best;
        private Message obstacle = Message.of("design.stopped");

        Group(ObjectNode reopened, Families.Line line) {
            this.reopened = reopened;
            this.line = line;
        }
    }

    private final Options options;
    private final Families.Line angles;
    private final JointRepair repair;
    private final Progress progress;
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final List<Unsolved> unsolved = new ArrayList<>();

    private Resizing(Options options, Families.Line angles, Progress progress) {
        this.options = options;
        this.angles = angles;
        this.repair = new JointRepair(options);
        this.progress = progress;
    }

    /**
     * Works out the resize, or refuses with 422 when too few sections are allowed to serve all the members.
     *
     * @param angles the line, inch or metric, that new angles come from
     */
    static Outcome of(Iterable<StoredMember> members, Options options, Families.Line angles, Progress progress) {
        Resizing resizing = new Resizing(options, angles, progress);
        members.forEach(resizing::add);
        Integer most = options.mostSections();
        resizing.search(List.copyOf(resizing.groups.values()), options.limits(), most == null ? 1 : SHORTLIST);
        List<Profile> allowed = most == null ? options.limits().sections() : resizing.standardise(most);
        return resizing.outcome(allowed);
    }

    private void add(StoredMember member) {
        try {
            Calculation calculation = member.check();
            Profile profile = calculation.profile();
            ObjectNode document = options.withKeptBolt(Reopened.member(calculation), calculation);
            Families.Line line = profile.kind() == Shape.Kind.ANGLE ? angles : Families.Line.of(profile);
            Group group = groups.computeIfAbsent(line + document.toString(), key -> new Group(document, line));
            group.members.add(new CurrentMember(
                    member.listed(), profile, options.metBy(calculation) ? null : calculation.member()));
            // A pretensioned rod may have no length, and then counts as a metre.
            double length =
                    Objects.requireNonNullElse(calculation.member().span().length(), 1000.0);
            group.metres +=
                    length / 1000 * member.quantity() * calculation.profile().count();
        } catch (InvalidInputException rejected) {
            unsolved.add(new Unsolved(member.mark(), rejected.errors().get(0).message()));
        }
    }

    private void search(List<Group> wanted, DesignLimits limits, int most) {
        progress.expect(wanted.size());
        for (Group group : wanted) {
            try {
                Redesign found = Redesign.of(group.reopened, limits.withLine(group.line), most);
                Design design = found.design();
                group.request = found.request();
                group.lightest = design.proposals().stream()
                        .map(proposal -> componentOf(proposal.calculation().profile()))
                        .toList();
                group.best = design.proposals().isEmpty()
                        ? null
                        : design.proposals().get(0).member();
                design.obstacles().stream().findFirst().ifPresent(obstacle -> group.obstacle = obstacle.withSection());
            } catch (InvalidInputException impossible) {
                group.obstacle = impossible.errors().get(0).message();
            }
            progress.advance(1);
        }
    }

    private List<Profile> standardise(int most) {
        List<Group> solved =
                groups.values().stream().filter(group -> group.best != null).toList();
        progress.expect(solved.size());
        List<Profile> chosen = Standardisation.choose(
                        solved.stream()
                                .map(group -> new Standardisation.Need(
                                        Objects.requireNonNull(group.request), group.metres, group.lightest))
                                .toList(),
                        most,
                        () -> progress.advance(1))
                .orElseThrow(
                        () -> new RefusedException(HttpStatus.UNPROCESSABLE_CONTENT, "design.resize.too-few", most));
        search(
                solved.stream()
                        .filter(group -> !chosen.contains(group.lightest.get(0)))
                        .toList(),
                options.limits().withSections(chosen),
                1);
        return chosen;
    }

    private Outcome outcome(List<Profile> allowed) {
        List<Change> changes = new ArrayList<>();
        progress.expect(groups.size());
        for (Group group : groups.values()) {
            Calculation resized = group.best == null ? null : Nbr8800.check(group.best);
            Map<Member, Optional<Calculation>> decided = new HashMap<>();
            for (CurrentMember member : group.members) {
                boolean sectionAllowed = allowed.isEmpty() || allowed.contains(componentOf(member.profile()));
                boolean mayStay = sectionAllowed && member.unmet() == null;
                Optional<Calculation> next = sectionAllowed && member.unmet() != null
                        ? decided.computeIfAbsent(member.unmet(), unmet -> mended(Nbr8800.check(unmet), resized))
                        : Optional.ofNullable(resized).filter(other -> !mayStay || isLighter(other, member.profile()));
                ListedMember listed = member.listed();
                if (next.isPresent()) {
                    changes.add(Change.update(
                            listed.id(),
                            listed.version(),
                            CheckedMember.of(listed.mark(), listed.quantity(), next.get())));
                } else if (!mayStay) {
                    unsolved.add(new Unsolved(listed.mark(), group.obstacle));
                }
            }
            progress.advance(1);
        }
        unsolved.sort(Comparator.comparing(Unsolved::mark, Marks.ORDER));
        return new Outcome(changes, unsolved);
    }

    /** A failing member keeps its section if its joint can be mended. Any other gives it up for a lighter one. */
    private Optional<Calculation> mended(Calculation member, @Nullable Calculation resized) {
        if (resized != null && member.sheet().verdict() != Verdict.FAIL && isLighter(resized, member.profile())) {
            return Optional.of(resized);
        }
        return repair.passing(member).or(() -> Optional.ofNullable(resized)).or(() -> repair.notFailing(member));
    }

    private static boolean isLighter(Calculation resized, Profile present) {
        return resized.profile().mass() < present.mass();
    }

    /** Returns one component, as the catalogue or a list of stock has it. */
    private static Profile componentOf(Profile profile) {
        String designation = profile.designation();
        return designation == null ? Profile.computed(null, profile.shape()) : Catalog.component(designation);
    }
}
