package tirante.app.project.recheck;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.util.HtmlUtils;
import tirante.app.project.member.History;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.MemberVersion;
import tirante.app.project.memo.RevisionBytes;
import tirante.app.storage.Parameters;
import tirante.app.storage.PieceTable;
import tirante.app.storage.Sql;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.text.Keyed;

/**
 * Compares the verdicts that issued memos print with today's. Nothing else says which members a revision holds, or
 * what an older engine made of a member that has been edited since, or that came in a project file.
 */
@Component
class IssuedVerdicts {

    /** This matches a row of the table of members in every released memo, so a new layout must keep matching it. */
    private static final Pattern MARK = Pattern.compile("<th scope=\"row\"><a href=\"#m\\d+\">([^<]{1,600})</a>");

    private static final Pattern BADGE = Pattern.compile("class=\"status (pass|warning|fail|incomplete)\"");
    private static final String END_OF_ROW = "</tr>";

    /** A memo from a project file can hold anything, so no more of it than this is kept in memory. */
    private static final int LONGEST_ROW = 256 * 1024;

    private final Sql sql;
    private final RevisionBytes bytes;
    private final History history;

    /** A revision that an older engine issued. */
    record OldRevision(UUID id, int number, int memberCount, Instant issuedAt) {}

    /** A member as it was at an issue, and its status today if it still has those inputs. */
    private record Issued(
            int version,
            long digest,
            String mark,
            boolean deleted,
            @Nullable MemberStatus today) {}

    IssuedVerdicts(Sql sql, RevisionBytes bytes, History history) {
        this.sql = sql;
        this.bytes = bytes;
        this.history = history;
    }

    /** Returns them the newest first, so that a change is explained by the last version that was issued. */
    List<OldRevision> olderThanTheEngine(UUID project) {
        return sql.query(
                        "select * from revision where project_id = :project and engine_version < :engine"
                                + " order by number desc",
                        Parameters.of("project", project).and("engine", Nbr8800.VERSION))
                .query((row, index) -> new OldRevision(
                        row.getObject("id", UUID.class),
                        row.getInt("number"),
                        row.getInt("member_count"),
                        Sql.instant(row, "issued_at")))
                .list();
    }

    /** Returns each mark's verdict, and reads the memo no further than its table of members. */
    Map<String, MemberStatus> printedIn(OldRevision revision) {
        Map<String, MemberStatus> printed = new HashMap<>();
        try (Reader memo = new InputStreamReader(
                PieceTable.unzip(bytes.pieces(revision.id()).iterator()), StandardCharsets.UTF_8)) {
            char[] block = new char[4096];
            StringBuilder unread = new StringBuilder();
            for (int count = memo.read(block);
                    count >= 0 && printed.size() < revision.memberCount();
                    count = memo.read(block)) {
                unread.append(block, 0, count);
                for (int end = unread.indexOf(END_OF_ROW); end >= 0; end = unread.indexOf(END_OF_ROW)) {
                    readRow(unread.substring(0, end), printed);
                    unread.delete(0, end + END_OF_ROW.length());
                }
                if (unread.length() > 2 * LONGEST_ROW) {
                    unread.delete(0, LONGEST_ROW);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return printed;
    }

    /** Returns those of the members whose issued inputs no longer get the printed verdict. */
    List<VerdictChanges.Finding> changedSince(
            OldRevision revision, Map<String, MemberStatus> printed, List<UUID> members) {
        List<VerdictChanges.Finding> findings = new ArrayList<>();
        asOf(revision.issuedAt(), members).forEach((id, issued) -> {
            MemberStatus before = printed.get(issued.mark);
            if (before == null || issued.deleted) {
                return;
            }
            MemberStatus after = issued.today != null
                    ? issued.today
                    : history.require(id, issued.version).checked().summary().memberStatus();
            if (before != after) {
                findings.add(new VerdictChanges.Finding(
                        id,
                        issued.version,
                        issued.digest,
                        before,
                        after,
                        revision.number(),
                        () -> VerdictReasons.of(
                                history.require(id, issued.version).document(), before, null)));
            }
        });
        return findings;
    }

    private Map<UUID, Issued> asOf(Instant issue, List<UUID> members) {
        Map<UUID, Issued> latest = new HashMap<>();
        sql.query("""
                select m.id, m.verdict, m.digest as latest_digest,
                            v.version, v.digest, v.mark, v.event
                from project_member m join member_version v on v.member_id = m.id
                where m.id in (:ids) and v.made_at <= :issue order by v.version""", Parameters.of("ids", members).and("issue", issue)).query(row -> {
            long digest = row.getLong("digest");
            latest.put(
                    row.getObject("id", UUID.class),
                    new Issued(
                            row.getInt("version"),
                            digest,
                            row.getString("mark"),
                            row.getString("event").equals(MemberVersion.Event.DELETED.name()),
                            digest == row.getLong("latest_digest") ? MemberStatus.read(row) : null));
        });
        return latest;
    }

    private static void readRow(String row, Map<String, MemberStatus> printed) {
        Matcher mark = MARK.matcher(row);
        Matcher badge = BADGE.matcher(row);
        // The verdict is in the last cell. A member that was refused has one wide cell in place of its figures.
        if (mark.find() && badge.find(Math.max(0, row.lastIndexOf("<td")))) {
            printed.put(
                    HtmlUtils.htmlUnescape(mark.group(1)),
                    row.contains(" colspan=\"")
                            ? MemberStatus.NOT_CHECKED
                            : Keyed.find(MemberStatus.values(), badge.group(1)).orElse(MemberStatus.PASS));
        }
    }
}
