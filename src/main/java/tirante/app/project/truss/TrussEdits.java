package tirante.app.project.truss;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import tirante.app.account.Person;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.member.Authors;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberEdits;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.member.Members;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.RefusedException;
import tirante.engine.text.InvalidInputException;

/** Makes every change to a project's trusses. A change and its bars are saved together, and overwrite no unseen edit. */
@Service
public class TrussEdits {
    public static final int MOST_IN_A_PROJECT = 200;

    private final Trusses trusses;
    private final TrussStore store;
    private final Members members;
    private final MemberEdits edits;
    private final Authors authors;
    private final ProjectLock lock;

    TrussEdits(
            Trusses trusses, TrussStore store, Members members, MemberEdits edits, Authors authors, ProjectLock lock) {
        this.trusses = trusses;
        this.store = store;
        this.members = members;
        this.edits = edits;
        this.authors = authors;
        this.lock = lock;
    }

    /** Adds a truss. Here and below, a taken mark is an error of the field {@code mark}, and an unseen edit is a 409. */
    public ListedTruss add(Project project, Person author, PreparedTruss truss) {
        return lock.write(project, () -> write(project, author, Uuids.next(), 1, MemberVersion.Event.CREATED, truss));
    }

    /** Saves new content, which also brings back a deleted truss. */
    public ListedTruss update(Project project, Person author, ListedTruss seen, int versionSeen, PreparedTruss truss) {
        return change(project, author, seen, versionSeen, MemberVersion.Event.EDITED, truss);
    }

    /** Returns an earlier version ready for {@link #restore}, under the next free mark if its own has been taken. */
    public PreparedTruss prepareRestoring(Project project, ListedTruss truss, int version) {
        TrussContent wanted = trusses.version(truss, version).content();
        boolean holdsMark = !truss.deleted() && Marks.key(truss.mark()).equals(Marks.key(wanted.mark()));
        return PreparedTruss.of(holdsMark ? wanted : wanted.withMark(trusses.freeMark(project, wanted.mark())));
    }

    public ListedTruss restore(Project project, Person author, ListedTruss seen, int versionSeen, PreparedTruss truss) {
        return change(project, author, seen, versionSeen, MemberVersion.Event.RESTORED, truss);
    }

    /** Deletes a truss and its members. Deleting it again does nothing. */
    public ListedTruss delete(Project project, Person author, ListedTruss seen, int versionSeen) {
        return lock.write(project, () -> {
            ListedTruss stored = trusses.require(project, seen.id().toString());
            if (!stored.deleted()) {
                requireSeen(stored, versionSeen);
                append(
                        project,
                        author,
                        stored.id(),
                        versionSeen + 1,
                        MemberVersion.Event.DELETED,
                        trusses.content(stored));
                writeBars(project, author, stored.id(), Map.of());
            }
            return stored;
        });
    }

    private ListedTruss change(
            Project project,
            Person author,
            ListedTruss seen,
            int versionSeen,
            MemberVersion.Event event,
            PreparedTruss truss) {
        return lock.write(project, () -> {
            ListedTruss stored = trusses.require(project, seen.id().toString());
            if (!stored.deleted()
                    && stored.inStep()
                    && Arrays.equals(
                            trusses.content(stored).bytes(), truss.content().bytes())) {
                return stored;
            }
            requireSeen(stored, versionSeen);
            return write(
                    project,
                    author,
                    stored.id(),
                    versionSeen + 1,
                    stored.deleted() ? MemberVersion.Event.RESTORED : event,
                    truss);
        });
    }

    private ListedTruss write(
            Project project, Person author, UUID id, int version, MemberVersion.Event event, PreparedTruss truss) {
        String mark = truss.content().mark();
        List<ListedTruss> others = trusses.of(project).stream()
                .filter(other -> !other.id().equals(id))
                .toList();
        if (others.stream().anyMatch(other -> Marks.key(other.mark()).equals(Marks.key(mark)))) {
            throw InvalidInputException.of(
                    "mark", "truss.project.error.mark-taken", mark, trusses.freeMark(project, mark));
        }
        if (others.size() >= MOST_IN_A_PROJECT) {
            throw new RefusedException(HttpStatus.UNPROCESSABLE_CONTENT, "truss.project.error.full", MOST_IN_A_PROJECT);
        }
        append(project, author, id, version, event, truss.content());
        store.setResult(id, truss);
        try {
            writeBars(project, author, id, truss.bars());
        } catch (InvalidInputException taken) {
            throw InvalidInputException.of(
                    "mark",
                    "truss.project.error.bar-taken",
                    taken.errors().get(0).message());
        }
        return trusses.require(project, id.toString());
    }

    private void append(
            Project project, Person author, UUID id, int version, MemberVersion.Event event, TrussContent content) {
        store.append(project, id, new TrussVersion(version, event, author.name(), Sql.now(), false, content));
        authors.add(project, author);
    }

    /** Makes the truss's members be these bars. Removals go first, so that the marks which they free can be taken. */
    private void writeBars(Project project, Person author, UUID truss, Map<String, CheckedMember> bars) {
        Map<String, UUID> linked = trusses.members(truss);
        Map<UUID, ListedMember> stored = members.byId(project, List.copyOf(linked.values()));
        List<Change> removals = new ArrayList<>();
        List<Change> changes = new ArrayList<>();
        linked.forEach((key, id) -> {
            ListedMember member = Objects.requireNonNull(stored.get(id));
            CheckedMember bar = bars.get(key);
            if (bar == null) {
                removals.add(Change.delete(id, member.version()));
            } else {
                changes.add(
                        member.deleted()
                                ? Change.restore(id, member.version(), bar)
                                : Change.update(id, member.version(), bar));
            }
        });
        Map<String, UUID> added = new LinkedHashMap<>();
        bars.forEach((key, bar) -> {
            if (!linked.containsKey(key)) {
                Change creation = Change.create(bar);
                changes.add(creation);
                added.put(key, creation.member());
            }
        });
        edits.applyForTruss(project, author, removals);
        edits.applyForTruss(project, author, changes);
        store.link(truss, added);
    }

    private static void requireSeen(ListedTruss stored, int versionSeen) {
        if (stored.version() != versionSeen) {
            throw new RefusedException(HttpStatus.CONFLICT, "project.error.edited-since", stored.mark());
        }
    }
}
