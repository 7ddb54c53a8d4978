package tirante.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tirante.app.storage.embedded.InterruptedCommits;

/** An embedded database's folder, opened with no repair that could hide a fault. Only a marked commit is finished. */
public record DatabaseFile(Path folder) {
    private static final Map<String, String> TEARS = Map.of(
            "members without their version", """
            select count(*) from project_member m where not exists
              (select 1 from member_version v where v.member_id = m.id and v.version = m.version)""",
            "versions ahead of their member", """
            select count(*) from member_version v where not exists
              (select 1 from project_member m where m.id = v.member_id and m.version >= v.version)""",
            "versions of a batch that is not applied", """
            select count(*) from member_version v where batch_id is not null and not exists
              (select 1 from batch b where b.id = v.batch_id and b.state <> 'PROPOSED')""",
            "projects with a wrong count", """
            select count(*) from project p where member_count <>
              (select count(*) from project_member m where m.project_id = p.id and m.mark_order is not null)""");

    public Path file() {
        return folder.resolve("tirante.mv.db");
    }

    /** Makes an empty database that reuses space at once, as one does when it is 45 seconds old. */
    public static DatabaseFile aged(Path folder) {
        DatabaseFile database = new DatabaseFile(folder);
        database.query(sql -> sql.sql("set retention_time 0").update());
        return database;
    }

    public DatabaseFile copyAsAKillWouldLeave(RunningJar app, Path other) throws IOException, InterruptedException {
        DatabaseFile copy = new DatabaseFile(Files.createDirectories(other));
        app.copyAsAKillWouldLeave(file(), copy.file());
        return copy;
    }

    public <T> T query(Function<JdbcClient, T> work) {
        String url = "jdbc:h2:file:" + folder.resolve("tirante") + ";MAX_COMPACT_TIME=0;WRITE_DELAY=0";
        try (SingleConnectionDataSource connection = new SingleConnectionDataSource(url, "", "", true)) {
            InterruptedCommits.finish(connection.getConnection());
            return work.apply(JdbcClient.create(connection));
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    public Set<String> marks() {
        return query(sql ->
                sql.sql("select mark from project_member").query(String.class).set());
    }

    /** What shows that a transaction was stored in part. Empty for a sound database. */
    public List<String> tears() {
        return query(sql -> TEARS.entrySet().stream()
                .map(tear -> sql.sql(tear.getValue()).query(Long.class).single() + " " + tear.getKey())
                .filter(tear -> !tear.startsWith("0 "))
                .toList());
    }
}
