package tirante.app.project.recheck;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import tirante.app.account.Person;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.MemberStatus;
import tirante.app.project.member.Members;
import tirante.app.project.member.PrintedLines;
import tirante.app.project.memo.Revision;
import tirante.app.storage.Paging;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;

/** Keeps the verdicts that upgrades have changed, and who has read of them. */
@Service
public class VerdictChanges {

    private static final String KEY =
            " where member_id = :member_id and verdict_before = :verdict_before and verdict_after = :verdict_after";

    /** A deleted member that no memo holds is of no concern, so its change is shown only once it is restored. */
    private static final String SHOWN = " (c.revisions <> '' or exists (select 1 from project_member live"
            + " where live.id = c.member_id and live.mark_order is not null))";

    private final Sql sql;
    private final ProjectLock lock;

    /**
     * The members of a project whose change nobody has marked as read.
     *
     * @param noLongerPassing how many of them passed before
     */
    public record Unread(long members, long noLongerPassing) {}

    /**
     * A change that has just been found.
     *
     * @param revision the revision that prints the earlier verdict, or null if that verdict was the list's
     */
    record Finding(
            UUID member,
            int version,
            long digest,
            MemberStatus before,
            MemberStatus after,
            @Nullable Integer revision,
            Supplier<PrintedLines> reasons) {}

    private record ChangeKey(UUID member, MemberStatus before, MemberStatus after) {

        static ChangeKey read(ResultSet row) throws SQLException {
            return new ChangeKey(
                    row.getObject("member_id", UUID.class),
                    MemberStatus.valueOf(row.getString("verdict_before")),
                    MemberStatus.valueOf(row.getString("verdict_after")));
        }
    }

    VerdictChanges(Sql sql, ProjectLock lock) {
        this.sql = sql;
        this.lock = lock;
    }

    /** Returns an entry for each project that has unread changes. */
    public Map<UUID, Unread> unread(List<Project> projects) {
        Map<UUID, Unread> unread = new HashMap<>();
        for (List<UUID> ids : Sql.chunks(projects.stream().map(Project::id).toList())) {
            sql.query(
                            "select project_id, count(distinct member_id),"
                                    + " count(distinct case when verdict_before = 'PASS' then member_id end)"
                                    + " from verdict_change c where project_id in (:ids) and read_at is null and"
                                    + SHOWN + " group by project_id",
                            Parameters.of("ids", ids))
                    .query(row -> {
                        unread.put(row.getObject(1, UUID.class), new Unread(row.getLong(2), row.getLong(3)));
                    });
        }
        return unread;
    }

    public Optional<Unread> unread(Project project) {
        return Optional.ofNullable(unread(List.of(project)).get(project.id()));
    }

    public boolean anyIn(Project project) {
        return !sql.ids(
                        "select member_id from verdict_change c where project_id = :project and" + SHOWN + " limit 1",
                        Parameters.of("project", project.id()))
                .isEmpty();
    }

    public long count(Project project) {
        return sql.number(
                "select count(*) from verdict_change c where project_id = :project and" + SHOWN,
                Parameters.of("project", project.id()));
    }

    /** Returns a page with the unread changes first, and among them the members that no longer pass. */
    public List<VerdictChange> page(Project project, Paging paging) {
        return sql.query(
                        "select *" + Members.FROM + " join verdict_change c on c.member_id = m.id"
                                + " where c.project_id = :project and" + SHOWN
                                + " order by read_at desc nulls first, case verdict_before when 'PASS' then 0 else 1 end,"
                                + " m.mark_order nulls last, m.id, verdict_before, verdict_after"
                                + paging.sql(),
                        Parameters.of("project", project.id()))
                .query((row, index) -> change(row))
                .list();
    }

    /** Marks the changes that are shown, except any that were found after the reader looked. */
    public void markRead(Project project, Person reader, Instant seen) {
        lock.hold(
                project.id(),
                () -> sql.update(
                        "update verdict_change c set read_by = :reader, read_at = :now"
                                + " where project_id = :project and read_at is null and found_at <= :seen and" + SHOWN,
                        Parameters.of("project", project.id())
                                .and("reader", reader.name())
                                .and("now", Sql.now())
                                .and("seen", seen)));
    }

    /**
     * Stores what is new among the findings, which are of different members, and returns how many that is. A change
     * that is known becomes unread again if it recurs, or turns up in another revision. The caller holds the lock.
     */
    int record(UUID project, List<Finding> findings) {
        Map<ChangeKey, String> known = revisionsOf(findings);
        List<Parameters> added = new ArrayList<>();
        List<Parameters> recurring = new ArrayList<>();
        List<Parameters> issued = new ArrayList<>();
        for (Finding finding : findings) {
            String revisions = known.get(new ChangeKey(finding.member, finding.before, finding.after));
            Parameters row = Parameters.of("member_id", finding.member)
                    .and("verdict_before", finding.before)
                    .and("verdict_after", finding.after)
                    .and("checked_version", finding.version)
                    .and("checked_digest", finding.digest)
                    .and("found_at", Sql.now());
            if (revisions == null) {
                added.add(finding.reasons
                        .get()
                        .addTo(row, "reasons")
                        .and("project_id", project)
                        .and("revisions", Objects.toString(finding.revision, "")));
            } else if (finding.revision == null) {
                recurring.add(finding.reasons.get().addTo(row, "reasons"));
            } else if (!numbers(revisions).contains(finding.revision)) {
                issued.add(row.and("revisions", (revisions + " " + finding.revision).strip()));
            }
        }
        String renew = "update verdict_change set found_at = :found_at, read_by = null, read_at = null, ";
        sql.insertEach("verdict_change", added);
        sql.updateEach(
                renew + "checked_version = :checked_version, checked_digest = :checked_digest,"
                        + " reasons_pt = :reasons_pt, reasons_en = :reasons_en" + KEY,
                recurring);
        sql.updateEach(renew + "revisions = :revisions" + KEY, issued);
        return added.size() + recurring.size() + issued.size();
    }

    private Map<ChangeKey, String> revisionsOf(List<Finding> findings) {
        Map<ChangeKey, String> known = new HashMap<>();
        for (List<UUID> ids : Sql.chunks(findings.stream().map(Finding::member).toList())) {
            sql.query("select * from verdict_change where member_id in (:ids)", Parameters.of("ids", ids))
                    .query(row -> {
                        known.put(ChangeKey.read(row), row.getString("revisions"));
                    });
        }
        return known;
    }

    private static VerdictChange change(ResultSet row) throws SQLException {
        ChangeKey key = ChangeKey.read(row);
        ListedMember member = ListedMember.read(row);
        String reader = row.getString("read_by");
        return new VerdictChange(
                member,
                row.getInt("checked_version"),
                member.digest() != row.getLong("checked_digest"),
                key.before,
                key.after,
                PrintedLines.read(row, "reasons"),
                numbers(row.getString("revisions")),
                Sql.instant(row, "found_at"),
                reader == null ? null : new Revision.Signature(reader, Sql.instant(row, "read_at")));
    }

    private static List<Integer> numbers(String revisions) {
        return revisions.isEmpty()
                ? List.of()
                : Arrays.stream(revisions.split(" ", -1))
                        .map(Integer::valueOf)
                        .sorted()
                        .toList();
    }
}
