package tirante.app.project.file;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.Person;
import tirante.app.project.Project;
import tirante.app.project.ProjectDetails;
import tirante.app.project.Projects;
import tirante.app.project.StorageQuota;
import tirante.app.project.memo.RevisionBytes;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;
import tirante.engine.nbr8800.Nbr8800;

/**
 * Hides a project while its file is being read, and removes it if the reading stops. A large file can thus be stored
 * in many short transactions, and still arrive whole or not at all.
 */
@Component
class ArrivingProjects {
    /** An import that has been silent for this long may not finish, and after twice as long it is removed. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(15);

    private final Projects projects;
    private final RevisionBytes bytes;
    private final StorageQuota quota;
    private final Sql sql;

    ArrivingProjects(Projects projects, RevisionBytes bytes, StorageQuota quota, Sql sql) {
        this.projects = projects;
        this.bytes = bytes;
        this.quota = quota;
        this.sql = sql;
    }

    @Transactional
    Project begin(Person person, UUID team, ProjectDetails details) {
        Project project = projects.create(person, team, details);
        sql.insert("arriving_project", Parameters.of("project_id", project.id()).and("beat_at", Sql.now()));
        return project;
    }

    /** Records that the file is still being read. */
    void heartbeat(Project project) {
        whileAlive("update arriving_project set beat_at = :now", project);
    }

    /** Makes the project visible to its team. Memos of an older engine are compared with today's before it is read. */
    void finish(Project project) {
        sql.update("""
                update project set engine_version = least(engine_version,
                    (select coalesce(min(engine_version), :engine) from revision where project_id = :project))
                where id = :project""", Parameters.of("project", project.id()).and("engine", Nbr8800.VERSION));
        whileAlive("delete from arriving_project", project);
    }

    /** Removes all that has arrived, in small steps. The project's row goes last, so an interrupted removal resumes. */
    void remove(UUID project) {
        Parameters id = Parameters.of("project", project);
        sql.ids("select id from revision where project_id = :project", id).forEach(bytes::remove);
        sql.update("delete from revision where project_id = :project", id);
        for (List<UUID> members :
                Sql.chunks(sql.ids("select id from project_member where project_id = :project", id))) {
            sql.update("delete from member_version where member_id in (:ids)", Parameters.of("ids", members));
            sql.update("delete from project_member where id in (:ids)", Parameters.of("ids", members));
        }
        quota.release(project);
        sql.update("delete from project where id = :project", id);
    }

    @Scheduled(initialDelay = 1, fixedDelay = 10, timeUnit = TimeUnit.MINUTES)
    void removeAbandoned() {
        Parameters oldest = Parameters.of("oldest", Sql.now().minus(LONGEST_SILENCE.multipliedBy(2)));
        sql.ids("select project_id from arriving_project where beat_at < :oldest", oldest)
                .forEach(this::remove);
    }

    private void whileAlive(String statement, Project project) {
        Instant now = Sql.now();
        Parameters alive =
                Parameters.of("project", project.id()).and("now", now).and("oldest", now.minus(LONGEST_SILENCE));
        if (sql.update(statement + " where project_id = :project and beat_at > :oldest", alive) == 0) {
            throw new RefusedException(HttpStatus.SERVICE_UNAVAILABLE, "project.job.stopped");
        }
    }
}
