package tirante.app.project.batch;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tirante.app.project.Project;
import tirante.app.project.StorageQuota;
import tirante.app.project.member.Change;
import tirante.app.project.member.CheckedMember;
import tirante.app.project.member.MemberVersion;
import tirante.app.storage.Paging;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;

/** Runs the SQL statements on batches and on their proposed changes. */
@Component
class BatchTables {
    /** A proposal that nobody has applied in this time is dropped. */
    private static final Duration PROPOSAL_LIFETIME = Duration.ofDays(7);

    private final Sql sql;
    private final StorageQuota quota;

    BatchTables(Sql sql, StorageQuota quota) {
        this.sql = sql;
        this.quota = quota;
    }

    Optional<Batch> find(Project project, UUID id) {
        return sql.query(
                        "select * from batch where id = :id and project_id = :project",
                        Parameters.of("id", id).and("project", project.id()))
                .query((row, index) -> batch(row))
                .optional();
    }

    List<Batch> latest(Project project, int most) {
        return sql.query("""
                        select * from batch where project_id = :project and state <> 'PROPOSED'
                        and created + updated + deleted > 0 order by made_at desc limit :most""", Parameters.of("project", project.id()).and("most", most))
                .query((row, index) -> batch(row))
                .list();
    }

    Batch add(Batch batch) {
        Batch.Effect effect = batch.effect();
        sql.insert(
                "batch",
                Parameters.of("id", batch.id())
                        .and("project_id", batch.project())
                        .and("kind", batch.kind())
                        .and("state", batch.state())
                        .and("author", batch.author())
                        .and("made_at", batch.madeAt())
                        .and("created", effect.created())
                        .and("updated", effect.updated())
                        .and("deleted", effect.deleted())
                        .and("verdict_changes", effect.verdictChanges())
                        .and("failing", effect.failing())
                        .and("mass_before", effect.massBefore())
                        .and("mass_after", effect.massAfter()));
        return batch;
    }

    void markUndone(Batch batch) {
        sql.update("update batch set state = 'UNDONE' where id = :id", Parameters.of("id", batch.id()));
    }

    @Scheduled(initialDelay = 1, fixedDelay = 60, timeUnit = TimeUnit.MINUTES)
    void dropOldProposals() {
        Parameters oldest = Parameters.of("oldest", Sql.now().minus(PROPOSAL_LIFETIME));
        for (UUID id : sql.ids("select id from batch where state = 'PROPOSED' and made_at < :oldest", oldest)) {
            quota.release(id);
            // The state is tested again, because someone may be applying the proposal at this moment.
            sql.update("delete from batch where id = :id and state = 'PROPOSED'", Parameters.of("id", id));
        }
    }

    void propose(Project project, Batch batch, List<Change> changes) {
        List<Parameters> rows = new ArrayList<>();
        List<Parameters> groups = new ArrayList<>();
        long bytes = StorageQuota.RECORD_BYTES;
        for (Change change : changes) {
            CheckedMember content = change.content();
            bytes += StorageQuota.bytesOf(content == null ? "" : content.document());
            if (content != null && !content.groupOrNone().isEmpty()) {
                groups.add(Parameters.of("grouped_batch", batch.id())
                        .and("grouped_place", rows.size())
                        .and("group_name", content.group()));
            }
            rows.add(Parameters.of("batch_id", batch.id())
                    .and("place", rows.size())
                    .and("member_id", change.member())
                    .and("version_seen", change.versionSeen())
                    .and("mark", content == null ? null : content.mark())
                    .and("quantity", content == null ? null : content.quantity())
                    .and("document", content == null ? null : content.document()));
        }
        quota.charge(project.team().id(), batch.id(), bytes);
        sql.insertEach("proposed_change", rows);
        sql.insertEach("proposed_group", groups);
    }

    /** Removes a proposal with its changes, and gives its room back to the team. */
    void remove(UUID batch) {
        quota.release(batch);
        sql.update("delete from batch where id = :id", Parameters.of("id", batch));
    }

    /** Returns one page of a proposal's changes, checked by the current engine. */
    List<Change> proposed(Batch batch, Paging paging) {
        return sql.query(
                        "select * from proposed_change left join proposed_group on grouped_batch = batch_id and grouped_place = place"
                                + " where batch_id = :batch and place >= :first and place < :end order by place",
                        Parameters.of("batch", batch.id())
                                .and("first", (int) paging.offset())
                                .and("end", (int) paging.end()))
                .query((row, index) -> change(row))
                .list();
    }

    /** Returns each member that an applied batch wrote, and whether it is still as the batch left it. */
    List<Written> written(Batch batch) {
        return sql.query("""
                        select m.id, m.mark, m.version as latest, m.mark_order, m.digest as latest_digest,
                        v.version, v.event, v.digest
                        from project_member m join member_version v on v.member_id = m.id
                        where m.project_id = :project and v.batch_id = :batch order by m.mark_order nulls last""", Parameters.of("project", batch.project()).and("batch", batch.id()))
                .query((row, index) -> new Written(
                        row.getObject("id", UUID.class),
                        row.getString("mark"),
                        row.getInt("version"),
                        row.getInt("latest"),
                        row.getLong("digest") == row.getLong("latest_digest")
                                && row.getString("event").equals("DELETED") == (row.getBytes("mark_order") == null)))
                .list();
    }

    record Written(UUID member, String mark, int version, int latestVersion, boolean unchangedSince) {}

    private static Change change(ResultSet row) throws SQLException {
        UUID member = row.getObject("member_id", UUID.class);
        int versionSeen = row.getInt("version_seen");
        String document = row.getString("document");
        if (document == null) {
            return Change.delete(member, versionSeen);
        }
        CheckedMember content = CheckedMember.stored(row.getString("mark"), row.getInt("quantity"), document)
                .inGroup(MemberVersion.groupIn(row));
        return versionSeen == 0 ? Change.create(content) : Change.update(member, versionSeen, content);
    }

    private static Batch batch(ResultSet row) throws SQLException {
        return new Batch(
                row.getObject("id", UUID.class),
                row.getObject("project_id", UUID.class),
                Batch.Kind.valueOf(row.getString("kind")),
                Batch.State.valueOf(row.getString("state")),
                row.getString("author"),
                Sql.instant(row, "made_at"),
                new Batch.Effect(
                        row.getInt("created"),
                        row.getInt("updated"),
                        row.getInt("deleted"),
                        row.getInt("verdict_changes"),
                        row.getInt("failing"),
                        row.getDouble("mass_before"),
                        row.getDouble("mass_after")));
    }
}
