package tirante.app.project.memo;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import tirante.app.account.Person;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.StorageQuota;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberTables;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.review.ReviewStatus;
import tirante.app.project.truss.TrussStore;
import tirante.app.project.truss.Trusses;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sql;
import tirante.app.storage.Uuids;
import tirante.app.web.ConcurrencyLimit;
import tirante.app.web.ConcurrencyLimit.Capacity;
import tirante.app.web.ContentPolicy;
import tirante.app.web.Downloads;
import tirante.app.web.RefusedException;
import tirante.app.web.SpoolFile;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.report.memo.Cover;

/** Issues revisions, and marks them as checked. Nothing changes or removes an issued memo. */
@Service
public class Revisions {
    private final RevisionRows rows;
    private final RevisionBytes bytes;
    private final ProjectMemos memos;
    private final Members members;
    private final MemberTables memberTables;
    private final Trusses trusses;
    private final TrussStore trussStore;
    private final ProjectLock lock;
    private final StorageQuota quota;

    /** A memo prints its own number, so the issues of one project go one after another. */
    private final ConcurrencyLimit issues = new ConcurrencyLimit(
            Capacity.UNLIMITED,
            new Capacity(1, Integer.MAX_VALUE),
            Duration.ofMinutes(10),
            () -> RefusedException.busy(Duration.ofSeconds(30), "project.error.busy"));

    Revisions(
            RevisionRows rows,
            RevisionBytes bytes,
            ProjectMemos memos,
            Members members,
            MemberTables memberTables,
            Trusses trusses,
            TrussStore trussStore,
            ProjectLock lock,
            StorageQuota quota) {
        this.rows = rows;
        this.bytes = bytes;
        this.memos = memos;
        this.members = members;
        this.memberTables = memberTables;
        this.trusses = trusses;
        this.trussStore = trussStore;
        this.lock = lock;
        this.quota = quota;
    }

    /** Returns the project's revisions in order, from R0. */
    public List<Revision> of(Project project) {
        return rows.findByProjectIdOrderByNumber(project.id()).stream()
                .map(RevisionRow::toRevision)
                .toList();
    }

    public Optional<Revision> last(Project project) {
        return rows.findFirstByProjectIdOrderByNumberDesc(project.id()).map(RevisionRow::toRevision);
    }

    /** Whether a memo of this many members would say nothing that the last revision does not. */
    boolean wouldRepeatTheLast(Project project, int memberCount, ReviewStatus review) {
        return last(project)
                        .filter(last -> last.wholeProject() || memberCount < project.memberCount())
                        .filter(last -> last.engineVersion() == Nbr8800.VERSION && !last.imported())
                        .filter(last -> last.check() != null || !review.approved())
                        .filter(last -> last.hasTitleBlockOf(project.details()))
                        .isPresent()
                && members.count(project, Members.Subset.UNISSUED) == 0
                && trusses.unissued(project).isEmpty();
    }

    private int nextNumber(Project project) {
        return last(project).map(revision -> revision.number() + 1).orElse(0);
    }

    /**
     * Issues a memo of the members as they are when it starts. They can still be edited meanwhile.
     *
     * @param expected the number that the issuer saw as the next, if any; the answer is 409 if it no longer is
     */
    public Revision issue(
            Project project,
            Person issuer,
            @Nullable Integer expected,
            String note,
            MemoRequest request,
            Progress progress)
            throws IOException {
        return issues.run(project.id(), () -> {
            int number = expected == null ? nextNumber(project) : expected;
            requireNext(project, number);
            ProjectMemos.Snapshot snapshot = memos.snapshot(project, request);
            List<ListedMember> listed = snapshot.members();
            if (listed.isEmpty()) {
                throw new RefusedException(HttpStatus.UNPROCESSABLE_CONTENT, "project.error.nothing-to-issue");
            }
            boolean whole = request.selection().equals(Selection.EVERYTHING) || listed.size() == project.memberCount();
            Revision.Signature signature = new Revision.Signature(issuer.name(), Sql.now());
            Cover.Issue issue = memos.issue(number, note, signature, snapshot);
            RevisionBytes.Meter meter = new RevisionBytes.Meter();
            try (SpoolFile zipped = SpoolFile.zipped(
                    out -> memos.write(project, snapshot, issue, request, progress, meter.around(out)))) {
                RevisionBytes.Fingerprint memo = meter.fingerprint();
                Revision revision = new Revision(
                        Uuids.next(),
                        number,
                        note,
                        listed.size(),
                        whole,
                        project.details().json().toString(),
                        Nbr8800.VERSION,
                        memo.byteCount(),
                        memo.sha256(),
                        issuer.id(),
                        signature,
                        snapshot.approval());
                return store(project, revision, zipped, () -> {
                    requireNext(project, number);
                    memberTables.markIssued(project, listed, whole);
                    snapshot.trusses().stream()
                            .filter(TrussChapters.Included::whole)
                            .forEach(each -> trussStore.markIssued(
                                    each.truss().id(), each.truss().version()));
                });
            }
        });
    }

    /** Records the check. Refuses with 409 if the revision is imported, is the checker's own, or is already checked. */
    public Revision markChecked(Project project, Person checker, String number) {
        return lock.write(project, () -> {
            RevisionRow row = row(project, number);
            row.markCheckedBy(checker);
            return row.toRevision();
        });
    }

    /** Keeps a revision from a project file, with its memo as a gzip stream. */
    public void receive(Project project, Revision revision, SpoolFile zipped) throws IOException {
        if (!revision.imported()) {
            throw new IllegalArgumentException("A revision from a file has no issuer here");
        }
        store(project, revision, zipped, () -> {});
    }

    private Revision store(Project project, Revision revision, SpoolFile zipped, Runnable inTheSameTransaction)
            throws IOException {
        long size = StorageQuota.RECORD_BYTES + zipped.size();
        quota.requireRoom(project.team().id(), size);
        bytes.store(revision.id(), zipped);
        try {
            return lock.write(project, () -> {
                inTheSameTransaction.run();
                quota.charge(project.team().id(), project.id(), size);
                rows.save(new RevisionRow(project, revision));
                return revision;
            });
        } catch (RefusedException notIssued) {
            bytes.remove(revision.id());
            throw notIssued;
        }
    }

    /** Streams the frozen bytes. Those from a project file could be any HTML, so they are never shown as our page. */
    void send(Project project, String number, boolean download, HttpServletResponse response) throws IOException {
        Revision revision = row(project, number).toRevision();
        // The first piece is read before any header is set, so that an error page is not sent as the download.
        try (InputStream memo = PieceTable.unzip(bytes.pieces(revision.id()).iterator())) {
            ContentPolicy.serveAsDocument(response);
            if (revision.imported()) {
                response.setHeader(ContentPolicy.HEADER, ContentPolicy.DOCUMENT + "; sandbox");
            }
            if (download || revision.imported()) {
                response.setHeader(
                        HttpHeaders.CONTENT_DISPOSITION,
                        Downloads.attachment(revision.name() + " " + project.name(), "html"));
            }
            response.setContentLengthLong(revision.byteCount());
            memo.transferTo(response.getOutputStream());
        }
    }

    private RevisionRow row(Project project, String number) {
        return rows.findByProjectIdAndNumber(project.id(), Uuids.number(number))
                .orElseThrow(RefusedException::notFound);
    }

    private void requireNext(Project project, int number) {
        if (number != nextNumber(project)) {
            throw new RefusedException(HttpStatus.CONFLICT, "project.error.already-issued", Revision.nameOf(number));
        }
    }
}
