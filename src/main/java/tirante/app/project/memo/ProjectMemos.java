package tirante.app.project.memo;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.StreamSupport;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Service;
import tirante.app.account.Person;
import tirante.app.project.Progress;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.job.LongWork;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Members;
import tirante.app.project.member.StoredMember;
import tirante.app.storage.Sql;
import tirante.app.web.ContentPolicy;
import tirante.app.web.Downloads;
import tirante.app.web.SpoolFile;
import tirante.app.web.Times;
import tirante.engine.report.memo.Memo;
import tirante.engine.report.memo.MemoEntry;
import tirante.engine.report.memo.TitleBlock;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Message;

/** Writes the memo of stored members, checking one at a time so that its size does not matter. */
@Service
class ProjectMemos {
    private final Members members;
    private final Times times;
    private final LongWork longWork;

    ProjectMemos(Members members, Times times, LongWork longWork) {
        this.members = members;
        this.times = times;
        this.longWork = longWork;
    }

    /** Sends a memo of the members as they are now, which names no revision. */
    void sendDraft(Project project, Person reader, MemoRequest request, boolean download, HttpServletResponse response)
            throws IOException {
        List<ListedMember> listed = members.select(project, request.selection());
        TitleBlock title = titleBlock(
                project, Message.of("project.memo.draft").in(request.printing().language()), Sql.now());
        try (SpoolFile memo = longWork.prepareDownload(
                reader, listed.size(), out -> write(title, request, listed, Progress.NONE, out))) {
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

    TitleBlock titleBlock(Project project, String revision, Instant day) {
        ProjectDetails details = project.details();
        return new TitleBlock(
                details.name(),
                details.client(),
                details.site(),
                details.engineer(),
                details.crea(),
                details.art(),
                revision,
                times.day(day));
    }

    void write(TitleBlock title, MemoRequest request, List<ListedMember> listed, Progress progress, OutputStream out)
            throws IOException {
        // The memo goes through its members twice: for the summary, and for the sheets.
        progress.expect(2 * listed.size());
        Iterable<MemoEntry> entries =
                () -> StreamSupport.stream(members.documents(listed).spliterator(), false)
                        .map(member -> entry(member, progress))
                        .iterator();
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        new Memo(title, request.printing(), request.detail(), entries).writeTo(writer);
        writer.flush();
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
