package tirante.app.project.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.project.Marks;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.History;
import tirante.app.project.member.MemberEdits;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.member.Transition;
import tirante.app.storage.Paging;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.RefusedException;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.InvalidInputException;

/** Proposes, applies and undoes batches. A conflict is refused with a 409 that names the marks, and saves nothing. */
@Service
public class Batches {
    private static final Comparator<Transition> VERDICT_CHANGES_FIRST = Comparator.comparing(
                    (Transition step) -> !step.changesVerdict())
            .thenComparing(step -> {
                CheckedMember after = step.after();
                return after != null
                        && after.summary().verdict() == Verdict.PASS
                        && !after.summary().hasWarnings();
            });

    private final BatchTables tables;
    private final MemberEdits edits;
    private final History history;
    private final ProjectLock lock;

    Batches(BatchTables tables, MemberEdits edits, History history, ProjectLock lock) {
        this.tables = tables;
        this.edits = edits;
        this.history = history;
        this.lock = lock;
    }

    public Batch require(Project project, String id) {
        return tables.find(project, Uuids.parse(id)).orElseThrow(RefusedException::notFound);
    }

    public Batch apply(Project project, Person author, Batch.Kind kind, List<Change> changes, Progress progress) {
        return lock.write(project, () -> apply(Uuids.next(), project, author, kind, changes, progress));
    }

    /** Stores the changes for a preview, those that change a verdict first. The list stays as it is. */
    @Transactional
    public Batch propose(Project project, Person author, Batch.Kind kind, List<Change> changes, Progress progress) {
        progress.expect(1);
        List<Transition> transitions = asConflict(() -> edits.review(project, changes));
        Batch batch = tables.add(new Batch(
                Uuids.next(),
                project.id(),
                kind,
                Batch.State.PROPOSED,
                author.name(),
                Sql.now(),
                Batch.Effect.of(transitions)));
        tables.propose(
                project,
                batch,
                transitions.stream()
                        .sorted(VERDICT_CHANGES_FIRST)
                        .map(Transition::change)
                        .toList());
        progress.advance(1);
        return batch;
    }

    /** Applies a proposal, unless one of its members has changed since. A second call does nothing. */
    public Batch accept(Project project, Person author, Batch proposal, Progress progress) {
        return advance(
                project, proposal, Batch.State.PROPOSED, batch -> applyProposal(project, author, batch, progress));
    }

    /** Puts every member back as it was before the batch, unless one is no longer as the batch left it. */
    public void undo(Project project, Person author, Batch applied, Progress progress) {
        advance(project, applied, Batch.State.APPLIED, batch -> reverse(project, author, batch, progress));
    }

    /** Moves a batch on from a state with the project locked, unless someone else has done so meanwhile. */
    private Batch advance(Project project, Batch seen, Batch.State from, UnaryOperator<Batch> step) {
        return lock.write(project, () -> {
            Batch batch = tables.find(project, seen.id()).orElseThrow(RefusedException::notFound);
            return batch.state() == from ? step.apply(batch) : batch;
        });
    }

    private Batch applyProposal(Project project, Person author, Batch batch, Progress progress) {
        List<Change> changes = new ArrayList<>();
        int size = batch.effect().size();
        progress.expect(size);
        for (int page = 0; page * Sql.CHUNK < size; page++) {
            List<Change> chunk = tables.proposed(batch, new Paging(page, Sql.CHUNK, size));
            changes.addAll(chunk);
            progress.advance(chunk.size());
        }
        tables.remove(batch.id());
        return apply(batch.id(), project, author, batch.kind(), changes, progress);
    }

    private Batch reverse(Project project, Person author, Batch batch, Progress progress) {
        List<BatchTables.Written> written = tables.written(batch);
        List<String> edited = written.stream()
                .filter(entry -> !entry.unchangedSince())
                .map(BatchTables.Written::mark)
                .toList();
        if (!edited.isEmpty()) {
            throw new RefusedException(HttpStatus.CONFLICT, "project.error.undo-edited", Marks.some(edited));
        }
        List<Change> reversals = new ArrayList<>();
        progress.expect(written.size());
        for (List<BatchTables.Written> chunk : Sql.chunks(written)) {
            Map<UUID, List<MemberVersion>> versions =
                    history.of(chunk.stream().map(BatchTables.Written::member).toList());
            chunk.forEach(
                    entry -> reversals.add(reversal(entry, Objects.requireNonNull(versions.get(entry.member())))));
            progress.advance(chunk.size());
        }
        asConflict(() -> edits.apply(project, author, null, reversals, progress));
        tables.markUndone(batch);
        return batch;
    }

    private Batch apply(
            UUID id, Project project, Person author, Batch.Kind kind, List<Change> changes, Progress progress) {
        List<Transition> made = asConflict(() -> edits.apply(project, author, id, changes, progress));
        return tables.add(new Batch(
                id, project.id(), kind, Batch.State.APPLIED, author.name(), Sql.now(), Batch.Effect.of(made)));
    }

    private static Change reversal(BatchTables.Written entry, List<MemberVersion> versions) {
        MemberVersion before = entry.version() == 1 ? null : versions.get(entry.version() - 2);
        return before == null || before.event() == MemberVersion.Event.DELETED
                ? Change.delete(entry.member(), entry.latestVersion())
                : Change.restore(entry.member(), entry.latestVersion(), before.checked());
    }

    /** Turns a taken mark into a 409, because it means that the list has changed since the batch was worked out. */
    private static List<Transition> asConflict(Supplier<List<Transition>> step) {
        try {
            return step.get();
        } catch (InvalidInputException taken) {
            throw new RefusedException(
                    HttpStatus.CONFLICT,
                    "project.error.nothing-saved",
                    taken.errors().get(0).message());
        }
    }
}
