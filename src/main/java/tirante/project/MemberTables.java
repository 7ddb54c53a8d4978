package tirante.project;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tirante.web.RefusedException;

/** The statements that write members and their versions. The caller holds the {@link ProjectLock}. */
@Component
public class MemberTables {
    private static final String VERSION_COLUMNS = "insert into member_version (member_id, version, event, author,"
            + " made_at, batch_id, imported, mark, quantity, document_format, document, digest)";
    private static final String ADD_VERSION = VERSION_COLUMNS + " values (?" + ", ?".repeat(11) + ")";
    private static final String REPEAT_VERSION = VERSION_COLUMNS + " select member_id, version + 1, 'DELETED', ?, ?, ?,"
            + " false, mark, quantity, document_format, document, digest from member_version"
            + " where member_id = ? and version = ?";
    private static final String INSERT = "insert into project_member (version, mark, mark_order, quantity, digest, "
            + Summary.COLUMNS + ", id, project_id, issued_version, issued_digest) values (?" + ", ?".repeat(20) + ")";
    private static final String UPDATE = "update project_member set version = ?, mark = ?, mark_order = ?,"
            + " quantity = ?, digest = ?, " + Summary.ASSIGNMENTS + " where id = ?";
    private static final String DELETE =
            "update project_member set version = version + 1, mark_order = null where id = ?";

    private final JdbcTemplate jdbc;

    /**
     * A member that comes from a project file.
     *
     * @param history from version 1 on, without gaps
     * @param issuedVersion the version that was last issued, if any
     */
    public record Arrival(
            UUID id, List<MemberVersion> history, @Nullable Integer issuedVersion) {
        public MemberVersion last() {
            return history.get(history.size() - 1);
        }

        public boolean live() {
            return last().event() != MemberVersion.Event.DELETED;
        }
    }

    MemberTables(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** Stores members with the history that they bring, in a project that nobody else sees yet. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void receive(Project project, List<Arrival> arrivals) {
        recount(project, (int) arrivals.stream().filter(Arrival::live).count());
        List<Sql.Row> members = new ArrayList<>();
        List<Sql.Row> versions = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            List<CheckedMember> contents =
                    arrival.history().stream().map(MemberVersion::checked).toList();
            Integer issued = arrival.issuedVersion();
            members.add(memberRow(arrival.id(), contents.size(), contents.get(contents.size() - 1), arrival.live())
                    .and(
                            project.id(),
                            issued,
                            issued == null ? null : contents.get(issued - 1).digest()));
            for (MemberVersion entry : arrival.history()) {
                versions.add(withContent(
                        Sql.Row.of(
                                arrival.id(),
                                entry.version(),
                                entry.event(),
                                entry.author(),
                                Sql.time(entry.madeAt()),
                                null,
                                true),
                        contents.get(entry.version() - 1)));
            }
        }
        run(INSERT, members);
        run(ADD_VERSION, versions);
    }

    /** Notes that these versions were issued. An issue of the whole project also accounts for all that it leaves out. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void markIssued(Project project, List<ListedMember> issued, boolean wholeProject) {
        if (wholeProject) {
            jdbc.update(
                    "update project_member set issued_version = null, issued_digest = null"
                            + " where project_id = ? and mark_order is null and issued_version is not null",
                    project.id());
        }
        Sql.forEach(
                jdbc,
                "update project_member set issued_version = ?, issued_digest = ? where id = ?",
                issued,
                member -> Sql.Row.of(member.version(), member.digest(), member.id()));
    }

    void write(Project project, List<Transition> transitions, String author, Instant now, @Nullable UUID batch) {
        List<Sql.Row> inserts = new ArrayList<>();
        List<Sql.Row> updates = new ArrayList<>();
        List<Sql.Row> versions = new ArrayList<>();
        List<Change> deletions = new ArrayList<>();
        for (Transition transition : transitions) {
            Change change = transition.change();
            CheckedMember content = change.content();
            if (content == null) {
                deletions.add(change);
                continue;
            }
            int version = change.versionSeen() + 1;
            Sql.Row row = memberRow(change.member(), version, content, true);
            if (transition.stored() == null) {
                inserts.add(row.and(project.id(), null, null));
            } else {
                updates.add(row);
            }
            versions.add(withContent(
                    Sql.Row.of(change.member(), version, change.event(), author, Sql.time(now), batch, false),
                    content));
        }
        run(INSERT, inserts);
        run(UPDATE, updates);
        run(ADD_VERSION, versions);
        Sql.forEach(jdbc, DELETE, deletions, change -> Sql.Row.of(change.member()));
        Sql.forEach(
                jdbc,
                REPEAT_VERSION,
                deletions,
                change -> Sql.Row.of(author, Sql.time(now), batch, change.member(), change.versionSeen()));
    }

    void recount(Project project, int growth) {
        String sql = "update project set member_count = member_count + ? where id = ? and member_count + ? <= ?";
        if (growth != 0 && jdbc.update(sql, growth, project.id(), growth, Members.MOST_IN_A_PROJECT) == 0) {
            throw new RefusedException(
                    HttpStatus.UNPROCESSABLE_CONTENT, "project.error.full", Members.MOST_IN_A_PROJECT);
        }
    }

    /** The keys of the live marks from the first to the last of these: one range of the index, for one or many. */
    Set<String> liveKeysAround(Project project, List<String> marks) {
        List<byte[]> orders =
                marks.stream().map(Marks::order).sorted(Arrays::compareUnsigned).toList();
        return new HashSet<>(jdbc.query(
                "select mark from project_member where project_id = ? and mark_order between ? and ?",
                (row, index) -> Marks.key(row.getString("mark")),
                project.id(),
                orders.get(0),
                orders.get(orders.size() - 1)));
    }

    private void run(String sql, List<Sql.Row> rows) {
        Sql.forEach(jdbc, sql, rows, row -> row);
    }

    private static Sql.Row memberRow(UUID id, int version, CheckedMember content, boolean live) {
        Sql.Row row = Sql.Row.of(
                version,
                content.mark(),
                live ? Marks.order(content.mark()) : null,
                content.quantity(),
                content.digest());
        return content.summary().addTo(row, content.mark()).and(id);
    }

    private static Sql.Row withContent(Sql.Row version, CheckedMember content) {
        return version.and(
                content.mark(),
                content.quantity(),
                MemberVersion.DOCUMENT_FORMAT,
                content.document(),
                content.digest());
    }
}
