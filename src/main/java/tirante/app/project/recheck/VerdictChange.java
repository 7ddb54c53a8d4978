package tirante.app.project.recheck;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.PrintedLines;
import tirante.app.project.memo.Revision;

/**
 * A member that got another verdict from a newer engine, with the same inputs.
 *
 * @param member the member as it is now
 * @param version the version that the two verdicts are of
 * @param editedSince whether the member no longer has the inputs of that version
 * @param revisions the numbers of the issued revisions that print the earlier verdict, in order
 * @param read who marked the change as read, and when
 */
public record VerdictChange(
        ListedMember member,
        int version,
        boolean editedSince,
        MemberStatus before,
        MemberStatus after,
        PrintedLines reasons,
        List<Integer> revisions,
        Instant foundAt,
        Revision.@Nullable Signature read) {}
