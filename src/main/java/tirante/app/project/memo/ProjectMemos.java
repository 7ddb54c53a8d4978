package tirante.app.project.memo;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Service;
import tirante.app.account.Person;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.job.LongWork;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.project.review.ReviewEntry;
import tirante.app.project.review.ReviewStatus;
import tirante.app.project.review.Reviews;
import tirante.app.project.truss.ListedTruss;
import tirante.app.project.truss.Trusses;
import tirante.app.storage.Sql;
import tirante.app.web.ContentPolicy;
import tirante.app.web.Downloads;
import tirante.app.web.SpoolFile;
import tirante.app.web.Times;
import tirante.engine.report.memo.Cover;
import tirante.engine.report.memo.Memo;
import tirante.engine.report.memo.MemoEntry;
import tirante.engine.report.memo.TitleBlock;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Language;
import tirante.engine.text.Message;

/** Writes the memo of stored members, checking one at a time so that its size does not matter. */
@Service
class ProjectMemos {
    private final Members members;
    private final Trusses trusses;
    private final TrussChapters chapters;
    private final Reviews reviews;
    private final Covers covers;
    private final Times times;
    private final LongWork longWork;

    /**
     * The members and trusses of a memo, as they were at one moment.
     *
     * @param approval null unless it was given to exactly these versions
     */
    record Snapshot(
            List<ListedMember> members,
            List<TrussChapters.Included> trusses,
            ReviewStatus review,
            Revision.@Nullable Signature approval) {}

    ProjectMemos(
            Members members,
            Trusses trusses,
            TrussChapters chapters,
            Reviews reviews,
            Covers covers,
            Times times,
            LongWork longWork) {
        this.members = members;
        this.trusses = trusses;
        this.chapters = chapters;
        this.reviews = reviews;
        this.covers = covers;
        this.times = times;
        this.longWork = longWork;
    }

    /** The review is read before and after the members, so that an edit in between cannot pass as approved. */
    Snapshot snapshot(Project project, MemoRequest request) {
        ReviewStatus before = reviews.status(project);
        List<ListedTruss> all = trusses.of(project);
        List<ListedMember> listed = members.select(project, request.selection());
        if (!all.equals(trusses.of(project))) {
            // A truss was saved meanwhile, so the members may be those of another version.
            return snapshot(project, request);
        }
        List<TrussChapters.Included> included =
                chapters.among(all, listed, request.selection().equals(Selection.EVERYTHING));
        ReviewStatus review = before.approved() ? reviews.status(project) : before;
        if (!review.approved() || !review.state().equals(before.state())) {
            return new Snapshot(listed, included, review, null);
        }
        List<ReviewEntry> approvals = review.approvals();
        String names = review.checkers();
        return new Snapshot(
                listed,
                included,
                review,
                new Revision.Signature(
                        names.substring(0, Math.min(names.length(), Revision.LONGEST_NAME)),
                        approvals.get(approvals.size() - 1).madeAt()));
    }

    /** Sends a memo of the members as they are now, which names no revision. */
    void sendDraft(Project project, Person reader, MemoRequest request, boolean download, HttpServletResponse response)
            throws IOException {
        Snapshot snapshot = snapshot(project, request);
        List<ListedMember> listed = snapshot.members();
        try (SpoolFile memo = longWork.prepareDownload(
                reader, listed.size(), out -> write(project, snapshot, null, request, Progress.NONE, out))) {
            ContentPolicy.serveAsDocument(response);
            if (download) {
                String name = listed.size() == 1
                        ? project.name() + " " + listed.get(0).mark()
                        : project.name();
                response.setHeader(HttpHeaders.CONTENT_DISPOSITION, Downloads.attachment(name, "html"));
            }
            memo.sendTo(response);
        }
    }

    private static TitleBlock titleBlock(Project project, String revision, LocalDate day) {
        ProjectDetails details = project.details();
        return new TitleBlock(
                details.name(),
                details.client(),
                details.site(),
                details.engineer(),
                details.crea(),
                details.art(),
                revision,
                day);
    }

    /** Returns the row that a memo's table of revisions has for the memo itself. */
    Cover.Issue issue(int number, String note, Revision.Signature issue, Snapshot snapshot) {
        return new Cover.Issue(Revision.nameOf(number), times.day(issue.at()), note, issue.by(), checkerOf(snapshot));
    }

    /** Writes the memo of a revision, or a draft if {@code issue} is null. */
    void write(
            Project project,
            Snapshot snapshot,
            Cover.@Nullable Issue issue,
            MemoRequest request,
            Progress progress,
            OutputStream out)
            throws IOException {
        Language language = request.printing().language();
        TitleBlock title = issue == null
                ? titleBlock(project, Message.of("project.memo.draft").in(language), times.day(Sql.now()))
                : titleBlock(project, issue.name(), issue.date());
        Cover cover = covers.of(project, snapshot.review(), checkerOf(snapshot), issue, language);
        List<ListedMember> listed =
                request.detail() == Memo.Detail.GROUPED ? byGroup(snapshot.members()) : snapshot.members();
        // The memo goes through its members twice: for the summary, and for the sheets.
        progress.expect(2 * listed.size());
        Iterable<MemoEntry> entries =
                () -> StreamSupport.stream(members.documents(listed).spliterator(), false)
                        .map(member -> entry(member, progress).inGroup(member.group()))
                        .iterator();
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        new Memo(title, cover, chapters.of(snapshot.trusses(), request), request.printing(), request.detail(), entries)
                .writeTo(writer);
        writer.flush();
    }

    private static String checkerOf(Snapshot snapshot) {
        return snapshot.approval() == null ? "" : snapshot.review().checkers();
    }

    /** Puts each group where its first mark is, and the members with no group last. */
    private static List<ListedMember> byGroup(List<ListedMember> byMark) {
        return byMark.stream()
                .sorted(Comparator.comparing(member -> member.group().isEmpty()))
                .collect(Collectors.groupingBy(ListedMember::group, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static MemoEntry entry(StoredMember member, Progress progress) {
        progress.advance(1);
        try {
            return MemoEntry.of(member.mark(), member.quantity(), member.check());
        } catch (InvalidInputException rejected) {
            return MemoEntry.refused(member.mark(), member.quantity(), rejected.errors());
        }
    }
}
