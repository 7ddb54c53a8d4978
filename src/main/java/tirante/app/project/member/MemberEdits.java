package tirante.app.project.member;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import tirante.app.account.Person;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.TrussBarGuard;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;

/** Makes every change to a member list. A change is saved whole, enters the history, and overwrites no unseen edit. */
@Service
public class MemberEdits {
    private final Members members;
    private final MemberTables tables;
    private final Authors authors;
    private final ProjectLock lock;
    private final TrussBarGuard guard;

    MemberEdits(Members members, MemberTables tables, Authors authors, ProjectLock lock, TrussBarGuard guard) {
        this.guard = guard;
        this.authors = authors;
        this.members = members;
        this.tables = tables;
        this.lock = lock;
    }

    public StoredMember add(Project project, Person author, CheckedMember content) {
        return apply(project, author, Change.create(content));
    }

    /** Returns the changed member. A taken mark is an error of the field {@code mark}, and an unseen edit is a 409. */
    public StoredMember apply(Project project, Person author, Change change) {
        return lock.write(project, () -> {
            write(project, author, null, review(project, List.of(change)), Progress.NONE);
            return members.requireEvenDeleted(project, change.member().toString());
        });
    }

    /** Applies the changes, and returns those that made a difference. */
    public List<Transition> apply(
            Project project, Person author, @Nullable UUID batch, List<Change> changes, Progress progress) {
        return lock.write(project, () -> write(project, author, batch, review(project, changes), progress));
    }

    /** Applies the changes that a truss makes to its own bars, which nothing else may change. */
    public void applyForTruss(Project project, Person author, List<Change> changes) {
        lock.write(project, () -> write(project, author, null, transitions(project, changes), Progress.NONE));
    }

    private List<Transition> write(
            Project project, Person author, @Nullable UUID batch, List<Transition> transitions, Progress progress) {
        tables.recount(
                project,
                transitions.stream()
                        .mapToInt(step -> step.adds() ? 1 : step.removes() ? -1 : 0)
                        .sum());
        if (!transitions.isEmpty()) {
            authors.add(project, author);
        }
        Instant now = Sql.now();
        progress.expect(transitions.size());
        for (List<Transition> chunk : Sql.chunks(transitions)) {
            tables.write(project, chunk, author.name(), now, batch);
            progress.advance(chunk.size());
        }
        return transitions;
    }

    /** Returns what {@link #apply} would change, or refuses as it would, without writing anything. */
    public List<Transition> review(Project project, List<Change> changes) {
        List<Transition> transitions = transitions(project, changes);
        Map<UUID, String> marks = new HashMap<>();
        transitions.forEach(step -> marks.put(step.change().member(), step.mark()));
        guard.refuseBars(project, marks);
        return transitions;
    }

    private List<Transition> transitions(Project project, List<Change> changes) {
        List<UUID> known = changes.stream()
                .filter(change -> change.event() != MemberVersion.Event.CREATED)
                .map(Change::member)
                .toList();
        Map<UUID, ListedMember> stored = members.byId(project, known);
        if (stored.size() < known.size()) {
            throw RefusedException.notFound();
        }
        List<Transition> transitions = changes.stream()
                .map(change ->
                        new Transition(change.keepingGroupOf(stored.get(change.member())), stored.get(change.member())))
                .toList();
        List<String> stale = transitions.stream()
                .filter(Transition::isStale)
                .map(Transition::mark)
                .toList();
        if (!stale.isEmpty()) {
            throw new RefusedException(HttpStatus.CONFLICT, "project.error.edited-since", Marks.some(stale));
        }
        requireFreeMarks(
                project,
                transitions.stream()
                        .filter(Transition::claimsMark)
                        .map(Transition::mark)
                        .toList());
        return transitions.stream().filter(step -> !step.changesNothing()).toList();
    }

    private void requireFreeMarks(Project project, List<String> claimed) {
        if (claimed.isEmpty()) {
            return;
        }
        Set<String> keys = tables.liveKeysAround(project, claimed);
        List<String> taken = new ArrayList<>();
        for (String mark : claimed) {
            if (!keys.add(Marks.key(mark))) {
                taken.add(mark);
            }
        }
        if (!taken.isEmpty()) {
            throw InvalidInputException.of("mark", "project.error.mark-taken", Marks.some(taken));
        }
    }
}
