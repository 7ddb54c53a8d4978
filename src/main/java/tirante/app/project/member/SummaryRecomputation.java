package tirante.app.project.member;

import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Component;
import tirante.app.project.ProjectLock;
import tirante.app.project.Recomputation;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.engine.nbr8800.Nbr8800;

/** Replaces the summaries that an older engine computed. Documents and history stay as they are. */
@Component
class SummaryRecomputation implements Recomputation {
    private final Sql sql;
    private final ProjectLock lock;

    SummaryRecomputation(Sql sql, ProjectLock lock) {
        this.sql = sql;
        this.lock = lock;
    }

    @Override
    public void refresh(UUID project) {
        lock.hold(project, () -> {
            Parameters current = Parameters.of("project", project).and("engine", Nbr8800.VERSION);
            // This also locks the project, so a second reader waits and then finds nothing left to do.
            sql.update("update project set engine_version = :engine where id = :project", current);
            List<UUID> old = sql.ids(
                    "select id from project_member where project_id = :project and engine_version < :engine", current);
            Sql.chunks(old).forEach(this::recompute);
            return old;
        });
    }

    private void recompute(List<UUID> members) {
        List<Parameters> fresh = sql.query("""
                        select v.* from project_member m
                        join member_version v on v.member_id = m.id and v.version = m.version
                        where m.id in (:ids)""", Parameters.of("ids", members))
                .query((row, index) -> MemberTables.summaryRow(
                        row.getObject("member_id", UUID.class),
                        MemberVersion.read(row).checked()))
                .list();
        sql.updateEachById("project_member", fresh);
    }
}
