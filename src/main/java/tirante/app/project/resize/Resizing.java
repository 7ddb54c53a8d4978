package tirante.app.project.resize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.StoredMember;
import tirante.app.project.resize.SharedSearch.CurrentMember;
import tirante.app.web.RefusedException;
import tirante.engine.design.DesignLimits;
import tirante.engine.design.Families;
import tirante.engine.design.Reopened;
import tirante.engine.design.family.Standardisation;
import tirante.engine.formula.Units;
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
     * @param byGroup whether the members of a group that have one shape are to share one section
     * @param mostSections how many different sections the members may have between them, when that is limited
     */
    record Options(
            DesignLimits limits,
            boolean keepBoltSize,
            boolean byGroup,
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

    /** The members that are to share a section. The name is empty for those that are resized one by one. */
    private record Group(String name, Shape.Kind shape) {}

    private final Options options;
    private final Families.Line angles;
    private final JointRepair repair;
    private final Progress progress;
    private final Map<Group, Map<String, SharedSearch>> groups = new LinkedHashMap<>();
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
        List<SharedSearch> searches = resizing.groups.values().stream()
                .flatMap(group -> group.values().stream())
                .toList();
        Integer most = options.mostSections();
        progress.expect(searches.size());
        for (SharedSearch search : searches) {
            search.run(options.limits(), most == null && !options.byGroup() ? 1 : SHORTLIST);
            progress.advance(1);
        }
        if (most != null) {
            resizing.standardise(searches, most);
        }
        return resizing.outcome(options.byGroup() ? resizing.unified() : searches);
    }

    private void add(StoredMember member) {
        try {
            Calculation calculation = member.check();
            Profile profile = calculation.profile();
            ObjectNode document = options.withKeptBolt(Reopened.member(calculation), calculation);
            Families.Line line = profile.kind() == Shape.Kind.ANGLE ? angles : Families.Line.of(profile);
            // A pretensioned rod may have no length, and then counts as a metre.
            double length =
                    Objects.requireNonNullElse(calculation.member().span().length(), Units.METRE);
            groups.computeIfAbsent(
                            new Group(options.byGroup() ? member.group() : "", profile.kind()),
                            any -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            line + document.toString(), any -> new SharedSearch(document, line, new ArrayList<>()))
                    .members()
                    .add(new CurrentMember(
                            member.listed(),
                            profile,
                            length / Units.METRE * member.quantity(),
                            options.metBy(calculation) ? null : calculation.member()));
        } catch (InvalidInputException rejected) {
            unsolved.add(new Unsolved(member.mark(), rejected.errors().get(0).message()));
        }
    }

    private void standardise(List<SharedSearch> searches, int most) {
        List<Standardisation.Need> needs = searches.stream()
                .filter(SharedSearch::isSolved)
                .map(SharedSearch::need)
                .toList();
        progress.expect(needs.size());
        List<Profile> chosen = Standardisation.choose(needs, most, () -> progress.advance(1))
                .orElseThrow(
                        () -> new RefusedException(HttpStatus.UNPROCESSABLE_CONTENT, "design.resize.too-few", most));
        progress.expect(searches.size());
        for (SharedSearch search : searches) {
            search.narrowTo(chosen, options.limits());
            progress.advance(1);
        }
    }

    private List<SharedSearch> unified() {
        List<SharedSearch> unified = new ArrayList<>();
        progress.expect(groups.size());
        groups.forEach((group, byDocument) -> {
            List<SharedSearch> searches = List.copyOf(byDocument.values());
            boolean alone = group.name().isEmpty() || searches.stream().noneMatch(SharedSearch::isSolved);
            unified.addAll(alone ? searches : unified(group.name(), searches));
            progress.advance(1);
        });
        return unified;
    }

    /** Returns a group's searches, narrowed to its one section. A group that no section serves is left out whole. */
    private List<SharedSearch> unified(String name, List<SharedSearch> searches) {
        List<CurrentMember> members =
                searches.stream().flatMap(search -> search.members().stream()).toList();
        GroupSection section = GroupSection.lightest(
                        searches.stream().filter(SharedSearch::isSolved).toList(), options.limits(), SHORTLIST)
                .orElse(null);
        if ((section == null || members.get(0).profile().mass() <= section.mass())
                && sharesASoundSection(searches, members)) {
            searches.forEach(SharedSearch::discard);
            return searches;
        }
        if (section == null) {
            leaveOut(members, Message.of("design.resize.no-common", name));
            return List.of();
        }
        List<SharedSearch> unified = new ArrayList<>(section.searches());
        for (SharedSearch search : searches) {
            if (!search.isSolved() && search.count() == section.count()) {
                unified.add(search);
            } else if (!search.isSolved()) {
                leaveOut(search.members(), search.obstacle());
            }
        }
        unified.forEach(search -> search.narrowTo(List.of(section.component()), options.limits()));
        return unified;
    }

    private void leaveOut(List<CurrentMember> members, Message reason) {
        members.forEach(member -> unsolved.add(new Unsolved(member.listed().mark(), reason)));
    }

    /** Whether the members already have one section, which is allowed and needs at most other joints. */
    private boolean sharesASoundSection(List<SharedSearch> searches, List<CurrentMember> members) {
        CurrentMember first = members.get(0);
        return searches.get(0).allowsSectionOf(first)
                && members.stream()
                        .allMatch(member -> member.component().equals(first.component())
                                && member.profile().count() == first.profile().count())
                && members.stream()
                        .flatMap(member -> Stream.ofNullable(member.unmet()))
                        .distinct()
                        .allMatch(unmet -> repair.passing(Nbr8800.check(unmet)).isPresent());
    }

    private Outcome outcome(List<SharedSearch> searches) {
        List<Change> changes = new ArrayList<>();
        progress.expect(searches.size());
        for (SharedSearch search : searches) {
            Calculation resized = search.best().orElse(null);
            Map<Member, Optional<Calculation>> decided = new HashMap<>();
            for (CurrentMember member : search.members()) {
                boolean sectionAllowed = search.allowsSectionOf(member);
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
                    unsolved.add(new Unsolved(listed.mark(), search.obstacle()));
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
}
