package tirante.project;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tirante.nbr8800.Nbr8800;
import tirante.web.RefusedException;

/**
 * Makes the writers of one project take turns, on however many nodes, until their transaction ends. That is what
 * makes a check of versions or marks still hold when the write follows it. Readers never wait.
 */
@Component
public class ProjectLock {
    private final JdbcClient jdbc;

    ProjectLock(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** A 404 if the project has been deleted meanwhile. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void take(Project project) {
        int rows = jdbc.sql("""
                        update project set changed_at = ?, engine_version = least(engine_version, ?)
                        where id = ? and deleted_at is null""")
                .params(Sql.time(Sql.now()), Nbr8800.VERSION, project.id())
                .update();
        if (rows == 0) {
            throw RefusedException.notFound();
        }
    }
}
