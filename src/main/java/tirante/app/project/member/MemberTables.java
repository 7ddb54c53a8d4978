package tirante.app.project.member;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.project.Marks;
import tirante.app.project.Project;
import tirante.app.project.ProjectLock;
import tirante.app.project.StorageQuota;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;
import tirante.engine.nbr8800.Nbr8800;

/** Runs the SQL statements that write members and their versions. The caller holds the {@link ProjectLock}. */
@Component
public class MemberTables {
    private static final String MEMBERS = "project_member";
    private static final String VERSIONS = "member_version";
    private static final String GROUPS = "member_group";
    private static final String DELETE =
            "update project_member set version = version + 1, mark_order = null where id = :id";
    private static final String NOTE_DELETION = """
            insert into member_version (member_id, version, event, author, made_at, batch_id, imported,
                mark, quantity, document_format, document, digest)
            select member_id, version + 1, 'DELETED', :author, :now, :batch, false,
                mark, quantity, document_format, document, digest
            from member_version where member_id = :id and version = :seen""";

    private static final String KEEP_GROUP = """
            insert into member_group (grouped_member, grouped_version, group_name)
            select grouped_member, grouped_version + 1, group_name
            from member_group where grouped_member = :id and grouped_version = :seen""";

    private final Sql sql;
    private final StorageQuota quota;

    /**
     * A member that comes from a project file, or one stretch of a history that is too long to hold at once.
     *
     * @param history versions in order, which go on from those of the stretch before
     * @param issuedVersion the version that was last issued, if it is among these
     * @param complete whether the history ends here
     */
    public record Arrival(
            UUID id, List<MemberVersion> history, @Nullable Integer issuedVersion, boolean complete) {
        public MemberVersion last() {
            return history.get(history.size() - 1);
        }

        public boolean live() {
            return complete && last().event() != MemberVersion.Event.DELETED;
        }
    }

    MemberTables(Sql sql, StorageQuota quota) {
        this.sql = sql;
        this.quota = quota;
    }

    /** Stores members with the history that they bring, in a project that nobody else sees yet. */
    @Transactional
    public void receive(Project project, List<Arrival> arrivals) {
        recount(project, (int) arrivals.stream().filter(Arrival::live).count());
        charge(
                project,
                arrivals.stream()
                        .flatMap(arrival -> arrival.history().stream())
                        .mapToLong(entry -> StorageQuota.bytesOf(entry.document()))
                        .sum());
        List<Parameters> inserts = new ArrayList<>();
        List<Parameters> updates = new ArrayList<>();
        List<Parameters> versions = new ArrayList<>();
        List<Parameters> groups = new ArrayList<>();
        List<Parameters> issued = new ArrayList<>();
        Map<UUID, CheckedMember> latest = new HashMap<>();
        for (Arrival arrival : arrivals) {
            for (MemberVersion entry : arrival.history()) {
                CheckedMember content = entry.checked();
                versions.add(versionRow(arrival.id(), entry, content.digest()));
                groups.addAll(groupRow(arrival.id(), entry));
                if (Objects.equals(arrival.issuedVersion(), entry.version())) {
                    issued.add(issuedRow(arrival.id(), entry.version(), content.digest()));
                }
                if (entry.version() == arrival.last().version()) {
                    Parameters row = memberRow(arrival.id(), entry.version(), content, arrival.live());
                    (arrival.history().get(0).version() == 1 ? inserts : updates)
                            .add(row.and("project_id", project.id()));
                    latest.put(arrival.id(), content);
                }
            }
        }
        sql.insertEach(MEMBERS, inserts);
        sql.updateEachById(MEMBERS, updates);
        sql.updateEachById(MEMBERS, issued);
        replaceWarnings(latest);
        sql.insertEach(VERSIONS, versions);
        sql.insertEach(GROUPS, groups);
    }

    /** Notes that these versions were issued. An issue of the whole project also settles the deletions before it. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void markIssued(Project project, List<ListedMember> issued, boolean wholeProject) {
        if (wholeProject) {
            sql.update("""
                    update project_member set issued_version = null, issued_digest = null
                    where project_id = :project and mark_order is null and issued_version is not null""", Parameters.of("project", project.id()));
        }
        sql.updateEachById(
                MEMBERS,
                issued.stream()
                        .map(member -> issuedRow(member.id(), member.version(), member.digest()))
                        .toList());
    }

    /** Repairs a member's row, by making it agree with this version. */
    public void rewriteRow(UUID member, MemberVersion version) {
        boolean live = version.event() != MemberVersion.Event.DELETED;
        CheckedMember content = version.checked();
        sql.updateEachById(MEMBERS, List.of(memberRow(member, version.version(), content, live)));
        replaceWarnings(Map.of(member, content));
    }

    /** Replaces what the engine computed. The version and the digest stay, so no member comes to look edited. */
    public void replaceSummaries(Map<UUID, CheckedMember> members) {
        sql.updateEachById(
                MEMBERS,
                members.entrySet().stream()
                        .map(member -> summaryRow(member.getKey(), member.getValue()))
                        .toList());
        replaceWarnings(members);
    }

    /** Repairs a member's history by adding an entry, and leaves the member's row as it is. */
    public void addVersion(UUID member, MemberVersion version) {
        sql.insert(VERSIONS, versionRow(member, version, version.checked().digest()));
        sql.insertEach(GROUPS, groupRow(member, version));
    }

    void write(Project project, List<Transition> transitions, String author, Instant now, @Nullable UUID batch) {
        charge(project, bytesOf(transitions));
        List<Parameters> inserts = new ArrayList<>();
        List<Parameters> updates = new ArrayList<>();
        List<Parameters> versions = new ArrayList<>();
        List<Parameters> groups = new ArrayList<>();
        List<Parameters> deletions = new ArrayList<>();
        Map<UUID, CheckedMember> latest = new HashMap<>();
        for (Transition transition : transitions) {
            Change change = transition.change();
            CheckedMember content = change.content();
            if (content == null) {
                deletions.add(Parameters.of("id", change.member())
                        .and("seen", change.versionSeen())
                        .and("author", author)
                        .and("now", now)
                        .and("batch", batch));
                continue;
            }
            latest.put(change.member(), content);
            int version = change.versionSeen() + 1;
            Parameters row = memberRow(change.member(), version, content, true);
            if (transition.stored() == null) {
                inserts.add(row.and("project_id", project.id()));
            } else {
                updates.add(row);
            }
            MemberVersion entry = new MemberVersion(
                    version,
                    change.event(),
                    content.mark(),
                    content.groupOrNone(),
                    content.quantity(),
                    content.document(),
                    author,
                    now,
                    batch,
                    false);
            versions.add(versionRow(change.member(), entry, content.digest()));
            groups.addAll(groupRow(change.member(), entry));
        }
        sql.insertEach(MEMBERS, inserts);
        sql.updateEachById(MEMBERS, updates);
        sql.insertEach(VERSIONS, versions);
        sql.insertEach(GROUPS, groups);
        replaceWarnings(latest);
        sql.updateEach(DELETE, deletions);
        sql.updateEach(NOTE_DELETION, deletions);
        sql.updateEach(KEEP_GROUP, deletions);
    }

    void recount(Project project, int growth) {
        String statement = """
                update project set member_count = member_count + :growth
                where id = :id and member_count + :growth <= :most""";
        Parameters count =
                Parameters.of("id", project.id()).and("growth", growth).and("most", Members.MOST_IN_A_PROJECT);
        if (growth != 0 && sql.update(statement, count) == 0) {
            throw new RefusedException(
                    HttpStatus.UNPROCESSABLE_CONTENT, "project.error.full", Members.MOST_IN_A_PROJECT);
        }
    }

    /** Returns the keys of the live marks from the first to the last of these, which is one range of the index. */
    Set<String> liveKeysAround(Project project, List<String> marks) {
        List<byte[]> orders =
                marks.stream().map(Marks::order).sorted(Arrays::compareUnsigned).toList();
        return sql.query(
                        "select mark from project_member where project_id = :project and mark_order between :first and :last",
                        Parameters.of("project", project.id())
                                .and("first", orders.get(0))
                                .and("last", orders.get(orders.size() - 1)))
                .query((row, index) -> Marks.key(row.getString("mark")))
                .set();
    }

    private void replaceWarnings(Map<UUID, CheckedMember> members) {
        for (List<UUID> ids : Sql.chunks(List.copyOf(members.keySet()))) {
            sql.update("delete from member_warning where warned_member in (:ids)", Parameters.of("ids", ids));
        }
        sql.insertEach(
                "member_warning",
                members.entrySet().stream()
                        .filter(member -> member.getValue().summary().hasWarnings())
                        .map(member -> member.getValue()
                                .summary()
                                .warnings()
                                .addTo(Parameters.of("warned_member", member.getKey()), "warnings"))
                        .toList());
    }

    /** Returns the columns that the engine computes. */
    private static Parameters summaryRow(UUID id, CheckedMember content) {
        Summary summary = content.summary();
        String searched = Stream.of(content.mark(), summary.sectionPt(), summary.sectionEn(), summary.steel())
                .distinct()
                .map(Marks::searchable)
                .collect(Collectors.joining(" "));
        return Parameters.of("id", id)
                .and("verdict", summary.verdict())
                .and("section_pt", summary.sectionPt())
                .and("section_en", summary.sectionEn())
                .and("steel", summary.steel())
                .and("design_force", summary.force())
                .and("governing", summary.governing())
                .and("utilisation", summary.utilisation())
                .and("obstacle", summary.obstacle())
                .and("length_mm", summary.length())
                .and("mass_kg", summary.mass())
                .and("search_text", searched)
                .and("engine_version", Nbr8800.VERSION);
    }

    private void charge(Project project, long bytes) {
        quota.charge(project.team().id(), project.id(), bytes);
    }

    /** Returns the bytes that the changes add. A deletion counts too, since its version repeats the last document. */
    private long bytesOf(List<Transition> transitions) {
        long bytes = 0;
        List<UUID> deleted = new ArrayList<>();
        for (Transition transition : transitions) {
            CheckedMember content = transition.after();
            bytes += StorageQuota.bytesOf(content == null ? "" : content.document());
            if (content == null) {
                deleted.add(transition.change().member());
            }
        }
        return deleted.isEmpty() ? bytes : bytes + sql.number("""
                select sum(octet_length(v.document)) from project_member m
                join member_version v on v.member_id = m.id and v.version = m.version where m.id in (:ids)""", Parameters.of("ids", deleted));
    }

    private static Parameters memberRow(UUID id, int version, CheckedMember content, boolean live) {
        return summaryRow(id, content)
                .and("version", version)
                .and("mark", content.mark())
                .and("mark_order", live ? Marks.order(content.mark()) : null)
                .and("quantity", content.quantity())
                .and("digest", content.digest());
    }

    private static Parameters issuedRow(UUID id, int version, long digest) {
        return Parameters.of("id", id).and("issued_version", version).and("issued_digest", digest);
    }

    private static Parameters versionRow(UUID member, MemberVersion entry, long digest) {
        return Parameters.of("member_id", member)
                .and("version", entry.version())
                .and("event", entry.event())
                .and("author", entry.author())
                .and("made_at", entry.madeAt())
                .and("batch_id", entry.batch())
                .and("imported", entry.imported())
                .and("mark", entry.mark())
                .and("quantity", entry.quantity())
                .and("document_format", MemberVersion.DOCUMENT_FORMAT)
                .and("document", entry.document())
                .and("digest", digest);
    }

    /** Returns one row, or none for a version that is in no group. */
    private static List<Parameters> groupRow(UUID member, MemberVersion entry) {
        return entry.group().isEmpty()
                ? List.of()
                : List.of(Parameters.of("grouped_member", member)
                        .and("grouped_version", entry.version())
                        .and("group_name", entry.group()));
    }
}
