package tirante.project.batch;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import tirante.project.Change;
import tirante.project.CheckedMember;
import tirante.project.Paging;
import tirante.project.Project;
import tirante.project.Sql;

/** The statements on batches and on their proposed changes. */
@Component
class BatchTables {
    /** A proposal that nobody has applied in this time is dropped. */
    private static final Duration PROPOSALS_LAST = Duration.ofDays(7);

    private final JdbcClient client;
    private final JdbcTemplate jdbc;

    BatchTables(JdbcClient client, JdbcTemplate jdbc) {
        this.client = client;
        this.jdbc = jdbc;
    }

    Optional<Batch> find(Project project, UUID id) {
        return client.sql("select * from batch where id = ? and project_id = ?")
                .params(id, project.id())
                .query((row, index) -> batch(row))
                .optional();
    }

    List<Batch> latest(Project project, int most) {
        return client.sql("""
                        select * from batch where project_id = ? and state <> 'PROPOSED'
                        and created + updated + deleted > 0 order by made_at desc limit ?""")
                .params(project.id(), most)
                .query((row, index) -> batch(row))
                .list();
    }

    /** Replaces any batch of the same id, and with it the changes that were proposed. */
    Batch put(Batch batch) {
        jdbc.update("delete from batch where id = ?", batch.id());
        Batch.Effect effect = batch.effect();
        client.sql("""
                        insert into batch (id, project_id, kind, state, author, made_at, created, updated, deleted,
                        verdict_changes, failing, mass_before, mass_after)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        batch.id(),
                        batch.project(),
                        batch.kind().name(),
                        batch.state().name(),
                        batch.author())
                .params(Sql.time(batch.madeAt()), effect.created(), effect.updated(), effect.deleted())
                .params(effect.verdictChanges(), effect.failing(), effect.massBefore(), effect.massAfter())
                .update();
        return batch;
    }

    void markUndone(Batch batch) {
        jdbc.update("update batch set state = 'UNDONE' where id = ?", batch.id());
    }

    void dropOldProposals(Project project) {
        jdbc.update(
                "delete from batch where project_id = ? and state = 'PROPOSED' and made_at < ?",
                project.id(),
                Sql.time(Sql.now().minus(PROPOSALS_LAST)));
    }

    void propose(Batch batch, List<Change> changes) {
        Sql.forEach(
                jdbc,
                "insert into proposed_change (batch_id, place, member_id, version_seen, mark, quantity, document)"
                        + " values (?, ?, ?, ?, ?, ?, ?)",
                IntStream.range(0, changes.size()).boxed().toList(),
                place -> {
                    Change change = changes.get(place);
                    CheckedMember content = change.content();
                    Sql.Row row = Sql.Row.of(batch.id(), place, change.member(), change.versionSeen());
                    return content == null
                            ? row.and(null, null, null)
                            : row.and(content.mark(), content.quantity(), content.document());
                });
    }

    /** One page of a proposal, checked by today's engine. */
    List<Change> proposed(Batch batch, Paging paging) {
        return client.sql(
                        "select * from proposed_change where batch_id = ? and place >= ? and place < ? order by place")
                .params(batch.id(), (int) paging.offset(), (int) paging.end())
                .query((row, index) -> change(row))
                .list();
    }

    /** What an applied batch wrote: each member, the version that it made, and whether that content still stands. */
    List<Written> written(Batch batch) {
        return client.sql("""
                        select m.id, m.mark, m.version as latest, m.mark_order, m.digest as latest_digest,
                        v.version, v.event, v.digest
                        from project_member m join member_version v on v.member_id = m.id
                        where m.project_id = ? and v.batch_id = ? order by m.mark_order nulls last""")
                .params(batch.project(), batch.id())
                .query((row, index) -> new Written(
                        row.getObject("id", UUID.class),
                        row.getString("mark"),
                        row.getInt("version"),
                        row.getInt("latest"),
                        row.getLong("digest") == row.getLong("latest_digest")
                                && row.getString("event").equals("DELETED") == (row.getBytes("mark_order") == null)))
                .list();
    }

    record Written(UUID member, String mark, int version, int latestVersion, boolean stands) {}

    private static Change change(ResultSet row) throws SQLException {
        UUID member = row.getObject("member_id", UUID.class);
        int versionSeen = row.getInt("version_seen");
        String document = row.getString("document");
        if (document == null) {
            return Change.delete(member, versionSeen);
        }
        CheckedMember content = CheckedMember.stored(row.getString("mark"), row.getInt("quantity"), document);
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
