package tirante.project;

import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tirante.nbr8800.Nbr8800;

/** Replaces the summaries that an older engine computed. Documents and history stay as they are. */
@Component
class Recomputation {
    private final JdbcClient client;
    private final JdbcTemplate jdbc;

    Recomputation(JdbcClient client, JdbcTemplate jdbc) {
        this.client = client;
        this.jdbc = jdbc;
    }

    @Transactional
    void refresh(UUID project) {
        // This also locks the project, so a second reader waits here and then finds nothing left to do.
        jdbc.update("update project set engine_version = ? where id = ?", Nbr8800.VERSION, project);
        List<UUID> old = jdbc.query(
                "select id from project_member where project_id = ? and engine_version < ?",
                (row, index) -> row.getObject("id", UUID.class),
                project,
                Nbr8800.VERSION);
        for (List<UUID> chunk : Sql.chunks(old)) {
            List<Sql.Row> fresh = client.sql("""
                            select v.* from project_member m
                            join member_version v on v.member_id = m.id and v.version = m.version
                            where m.id in (:ids)""")
                    .param("ids", chunk)
                    .query((row, index) -> {
                        CheckedMember member = MemberVersion.read(row).checked();
                        return member.summary()
                                .addTo(new Sql.Row(), member.mark())
                                .and(row.getObject("member_id"));
                    })
                    .list();
            Sql.forEach(jdbc, "update project_member set " + Summary.ASSIGNMENTS + " where id = ?", fresh, row -> row);
        }
    }
}
