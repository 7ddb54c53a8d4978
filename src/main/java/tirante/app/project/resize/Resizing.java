package tirante.app.project.resize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import tirante.engine.design.family.DesignSearch;
import tirante.engine.design.family.Standardisation;
import tirante.engine.member.Member;
import tirante.engine.member.connection.BoltSize;
import tirante.engine.member.connection.Bolted;
import tirante.engine.nbr8800.Calculation;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;
import tools.jackson.databind.node.ObjectNode;

/** Works out the lightest section and joint for each of many members. It changes nothing. */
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
            @Nullable Integer mostSections) {}

    /** A member for which the search found nothing, and the reason. */
    record Unsolved(String mark, Message reason) {}

    /** The changes, and the members left out. */
    record Outcome(List<Change> changes, List<Unsolved> unsolved) {}

    /**
     * A member before the resize, without its sheet.
     *
     * @param passes whether it passes within the limits
     */
    private record CurrentMember(ListedMember listed, Profile profile, boolean passes) {}

    /** Members that differ only in what is to be redesigned, and so share one search. */
    private static final class Group {
        private final DesignRequest request;
        private final List<CurrentMember> members = new ArrayList<>();
        private double metres;
        private List<Profile> lightest = List.of();
        private @Nullable Member best;
        private Message obstacle = Message.of("design.stopped");

        Group(DesignRequest request) {
            this.request = request;
        }
    }

    private final Options options;
    private final Progress progress;
    private final Map<String, Group> groups = new LinkedHashMap<>();
    private final List<Unsolved> unsolved = new ArrayList<>();

    private Resizing(Options options, Progress progress) {
        this.options = options;
        this.progress = progress;
    }

    /** Works out the resize, or refuses with 422 when too few sections are allowed to serve all the members. */
    static Outcome of(Iterable<StoredMember> members, Options options, Progress progress) {
        Resizing resizing = new Resizing(options, progress);
        members.forEach(resizing::add);
        Integer most = options.mostSections();
        resizing.search(List.copyOf(resizing.groups.values()), options.limits(), most == null ? 1 : SHORTLIST);
        List<Profile> allowed = most == null ? options.limits().sections() : resizing.standardise(most);
        return resizing.outcome(allowed);
    }

    private void add(StoredMember member) {
        try {
            Calculation calculation = member.check();
            ObjectNode document = DesignRequest.reopened(calculation);
            if (options.keepBoltSize() && calculation.member().connection() instanceof Bolted bolted) {
                document.withObject("/connection/bolt")
                        .put("size", bolted.bolt().size().name());
            }
            Group group = groups.computeIfAbsent(
                    document.toString(),
                    key -> new Group(DesignRequest.read(document).withLimits(options.limits())));
            boolean passes = options.limits().metBy(calculation) && hasAllowedBolts(calculation.member());
            group.members.add(new CurrentMember(member.listed(), calculation.profile(), passes));
            // A pretensioned rod may have no length, and then counts as a metre.
            double length =
                    Objects.requireNonNullElse(calculation.member().span().length(), 1000.0);
            group.metres +=
                    length / 1000 * member.quantity() * calculation.profile().count();
        } catch (InvalidInputException rejected) {
            unsolved.add(new Unsolved(member.mark(), rejected.errors().get(0).message()));
        }
    }

    private boolean hasAllowedBolts(Member member) {
        List<BoltSize> allowed = options.limits().boltSizes();
        return options.keepBoltSize()
                || allowed.isEmpty()
                || !(member.connection() instanceof Bolted bolted)
                || allowed.contains(bolted.bolt().size());
    }

    private void search(List<Group> wanted, DesignLimits limits, int most) {
        progress.expect(wanted.size());
        for (Group group : wanted) {
            try {
                Design design = DesignSearch.run(group.request.withLimits(limits), most);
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
                                .map(group -> new Standardisation.Need(group.request, group.metres, group.lightest))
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

    /** Collects the changes. A member that passes with an allowed section changes only for a lighter one. */
    private Outcome outcome(List<Profile> allowed) {
        List<Change> changes = new ArrayList<>();
        for (Group group : groups.values()) {
            Member best = group.best;
            Calculation proposed = best == null ? null : Nbr8800.check(best);
            for (CurrentMember member : group.members) {
                boolean mayStay =
                        member.passes() && (allowed.isEmpty() || allowed.contains(componentOf(member.profile())));
                ListedMember listed = member.listed();
                if (proposed == null && !mayStay) {
                    unsolved.add(new Unsolved(listed.mark(), group.obstacle));
                } else if (proposed != null
                        && (!mayStay
                                || proposed.profile().mass() < member.profile().mass())) {
                    changes.add(Change.update(
                            listed.id(),
                            listed.version(),
                            CheckedMember.of(listed.mark(), listed.quantity(), proposed)));
                }
            }
        }
        unsolved.sort(Comparator.comparing(Unsolved::mark, Marks.ORDER));
        return new Outcome(changes, unsolved);
    }

    /** Returns one component, as the catalogue or a list of stock has it. */
    private static Profile componentOf(Profile profile) {
        String designation = profile.designation();
        return designation == null ? Profile.computed(null, profile.shape()) : Catalog.component(designation);
    }
}
