package tirante.app.project;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;
import tirante.app.web.RequestBodies;
import tirante.engine.text.Message;

/**
 * Counts what each team stores, and refuses what would pass the setting {@code tirante.team-quota}. It counts the data
 * and not the database's own overhead, so the figure is the same on H2 and on PostgreSQL.
 */
@Component("quota")
public class StorageQuota {
    /** A project's or a revision's own row counts as this much, which also covers its entry in a project file. */
    public static final long RECORD_BYTES = 8000;

    /** Each version counts as this much beyond its document, which also covers its entry in a project file. */
    private static final long VERSION_BYTES = 1000;

    private final Sql sql;
    private final long quota;

    StorageQuota(Sql sql, @Value("${tirante.team-quota}") DataSize quota) {
        this.sql = sql;
        this.quota = quota.toBytes();
    }

    /** Returns how many bytes one version of a member counts as. */
    public static long bytesOf(String document) {
        return VERSION_BYTES + document.getBytes(StandardCharsets.UTF_8).length;
    }

    /** Returns a size that the file of no project within the quota can reach. Base64 makes memos a third larger. */
    public static long largestProjectFile(long quota) {
        return quota + quota / 2;
    }

    public long largestProjectFile() {
        return largestProjectFile(quota);
    }

    /** Says how much of its quota a team uses, for the team's page. */
    public Message describe(UUID team) {
        return Message.of("project.quota.used", RequestBodies.size(used(team)), RequestBodies.size(quota));
    }

    /**
     * Refuses with 413 unless the team has room for this much more. The team is not locked, or a long batch in one
     * project would stop saves in all the others. Changes that are under way together may thus pass the quota once.
     */
    public void requireRoom(UUID team, long bytes) {
        long used = used(team);
        if (bytes > 0 && used + bytes > quota) {
            throw new RefusedException(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "project.quota.full",
                    RequestBodies.size(used),
                    RequestBodies.size(quota));
        }
    }

    /** Adds to the bytes that a project, a proposed batch or an upload takes, or refuses with 413. */
    public void charge(UUID team, UUID holder, long bytes) {
        requireRoom(team, bytes);
        Parameters use = Parameters.of("id", holder).and("team_id", team).and("bytes", bytes);
        if (sql.update("update storage_use set bytes = bytes + :bytes where id = :id", use) == 0) {
            sql.insert("storage_use", use);
        }
    }

    public void release(UUID holder) {
        sql.update("delete from storage_use where id = :id", Parameters.of("id", holder));
    }

    private long used(UUID team) {
        return sql.number(
                "select coalesce(sum(bytes), 0) from storage_use where team_id = :team", Parameters.of("team", team));
    }
}
