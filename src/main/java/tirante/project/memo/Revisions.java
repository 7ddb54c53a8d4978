package tirante.project.memo;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tirante.account.Person;
import tirante.nbr8800.Nbr8800;
import tirante.project.Ids;
import tirante.project.ListedMember;
import tirante.project.MemberTables;
import tirante.project.Members;
import tirante.project.Progress;
import tirante.project.Project;
import tirante.project.ProjectLock;
import tirante.project.Selection;
import tirante.project.Sql;
import tirante.report.memo.TitleBlock;
import tirante.web.ContentPolicy;
import tirante.web.Downloads;
import tirante.web.RefusedException;

/** Issues revisions, and marks them as checked. Nothing changes or removes an issued memo. */
@Service
public class Revisions {
    private final RevisionRows rows;
    private final RevisionBytes bytes;
    private final ProjectMemos memos;
    private final Members members;
    private final MemberTables memberTables;
    private final ProjectLock lock;

    Revisions(
            RevisionRows rows,
            RevisionBytes bytes,
            ProjectMemos memos,
            Members members,
            MemberTables memberTables,
            ProjectLock lock) {
        this.rows = rows;
        this.bytes = bytes;
        this.memos = memos;
        this.members = members;
        this.memberTables = memberTables;
        this.lock = lock;
    }

    /** R0 first. */
    public List<Revision> of(Project project) {
        return rows.findByProjectIdOrderByNumber(project.id()).stream()
                .map(RevisionRow::toRevision)
                .toList();
    }

    public Optional<Revision> last(Project project) {
        return rows.findFirstByProjectIdOrderByNumberDesc(project.id()).map(RevisionRow::toRevision);
    }

    public int nextNumber(Project project) {
        return last(project).map(revision -> revision.number() + 1).orElse(0);
    }

    /**
     * Freezes the members as they are when it starts; edits go on meanwhile.
     *
     * @param number the one that the issuer expects. A 409 if it is not the next, so a form sent twice issues once.
     */
    @Transactional(rollbackFor = IOException.class)
    public Revision issue(
            Project project, Person issuer, int number, String note, MemoRequest request, Progress progress)
            throws IOException {
        requireNext(project, number);
        List<ListedMember> listed = members.select(project, request.selection());
        if (listed.isEmpty()) {
            throw new RefusedException(HttpStatus.UNPROCESSABLE_CONTENT, "project.error.nothing-to-issue");
        }
        boolean whole = request.selection().equals(Selection.EVERYTHING) || listed.size() == project.memberCount();
        UUID id = Ids.next();
        Instant now = Sql.now();
        TitleBlock title = memos.titleBlock(project, Revision.nameOf(number), now);
        RevisionBytes.Fingerprint memo = bytes.store(id, out -> memos.write(title, request, listed, progress, out));

        lock.take(project);
        requireNext(project, number);
        memberTables.markIssued(project, listed, whole);
        Revision revision = new Revision(
                id,
                number,
                note,
                listed.size(),
                whole,
                project.details().json().toString(),
                Nbr8800.VERSION,
                memo.byteCount(),
                memo.sha256(),
                issuer.id(),
                new Revision.Signature(issuer.name(), now),
                null);
        rows.save(new RevisionRow(project, revision));
        return revision;
    }

    /** A 409 unless it was issued here, by someone else, and is not checked yet. */
    @Transactional
    public Revision markChecked(Project project, Person checker, String number) {
        lock.take(project);
        RevisionRow row = row(project, number);
        row.markCheckedBy(checker);
        return row.toRevision();
    }

    /** Keeps a revision from a project file, whose bytes the caller has stored. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void receive(Project project, Revision revision) {
        if (!revision.imported()) {
            throw new IllegalArgumentException("A revision from a file has no issuer here");
        }
        rows.save(new RevisionRow(project, revision));
    }

    /** Streams the frozen bytes. Those from a project file could be any HTML, so they are never shown as our page. */
    void send(Project project, String number, boolean download, HttpServletResponse response) throws IOException {
        Revision revision = row(project, number).toRevision();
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
        try (InputStream memo = RevisionBytes.unzip(bytes.pieces(revision).iterator())) {
            memo.transferTo(response.getOutputStream());
        }
    }

    private RevisionRow row(Project project, String number) {
        return rows.findByProjectIdAndNumber(project.id(), Ids.number(number)).orElseThrow(RefusedException::notFound);
    }

    private void requireNext(Project project, int number) {
        if (number != nextNumber(project)) {
            throw new RefusedException(HttpStatus.CONFLICT, "project.error.already-issued", Revision.nameOf(number));
        }
    }
}
