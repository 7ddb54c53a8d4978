package tirante.app.storage.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.db.MVPrimaryIndex;
import org.h2.mvstore.db.MVSecondaryIndex;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.test.util.ReflectionTestUtils;

/** The embedded database on a real file, without the application. */
class StoreFileIT {
    private Path folder;
    private EmbeddedDatabase database;
    private JdbcTemplate sql;

    @BeforeEach
    void open(@TempDir Path temporary) throws SQLException {
        folder = temporary;
        database = new EmbeddedDatabase(url(), "", "");
        sql = connect();
        sql.execute("create table beam (id int primary key, mark varchar unique, content bytea)");
        sql.update("insert into beam values (1, 'A', null)");
    }

    @AfterEach
    void close() {
        database.close();
    }

    private String url() {
        return "jdbc:h2:file:" + folder.resolve("tirante") + ";WRITE_DELAY=0;TRACE_LEVEL_FILE=0";
    }

    private JdbcTemplate connect() throws SQLException {
        return new JdbcTemplate(
                new SingleConnectionDataSource(database.connections().getConnection(), true));
    }

    /** If the waiting statement kept the gate, the commit that it waits for could never pass. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "update beam set mark = 'C' where id = 1",
                "select id from beam where id = 1 for update",
                "delete from beam"
            })
    void aStatementWaitsForALockedRowWithoutStoppingItsHolder(String statement) throws Exception {
        try (Connection holder = database.connections().getConnection()) {
            holder.setAutoCommit(false);
            holder.createStatement().execute("update beam set mark = 'B' where id = 1");
            FutureTask<Void> waiting = new FutureTask<>(() -> sql.execute(statement), null);
            new Thread(waiting).start();
            Thread.sleep(100);
            assertThat(waiting.isDone()).isFalse();

            holder.commit();

            waiting.get(10, TimeUnit.SECONDS);
        }
    }

    /** Each save leaves one live row in its chunk, which keeps H2 from reusing the 100 kB that are dead around it. */
    @Test
    void theSpaceOfOldVersionsIsReclaimedWhileItRuns() throws Exception {
        sql.execute("create table draft (id int primary key, content bytea)");
        sql.execute("create table history (id int primary key, content bytea)");
        for (int save = 0; save < 600; save++) {
            sql.execute("begin; merge into draft values (1, cast(space(100000) as bytea)); insert into history values ("
                    + 2 * save + ", cast(space(9000) as bytea)), (" + (2 * save + 1)
                    + ", cast(space(9000) as bytea)); commit");
            if (save % 100 == 99) {
                Thread.sleep(1100);
                database.maintain();
            }
        }

        // The saves write over 80 MB, of which 11 MB stay live.
        assertThat(Files.size(folder.resolve("tirante.mv.db"))).isLessThan(60_000_000);
        assertThat(sql.queryForObject("select count(*) from history", Integer.class))
                .isEqualTo(1200);
    }

    @Test
    void aDatabaseThatAFaultHasClosedOpensAgain() throws Exception {
        Connection stale = database.connections().getConnection();
        try (Connection other = DriverManager.getConnection(url(), "", "")) {
            other.createStatement().execute("shutdown immediately");
        }
        assertThat(database.trouble()).contains("a fault has closed it");
        assertThat(stale.isValid(1)).isFalse();
        assertThat(catchThrowableOfType(SQLException.class, () -> stale.prepareStatement("select 1"))
                        .getSQLState())
                .startsWith("08");

        database.maintain();

        assertThat(database.trouble()).isEmpty();
        assertThat(connect().update("update beam set mark = 'B'")).isOne();
    }

    /** H2 is stopped where a kill could stop it: with the mark of the commit in the file, and the rows not yet committed. */
    @Test
    void aCommitThatAKillInterruptedIsFinished() throws Exception {
        Connection writer = DriverManager.getConnection(url(), "", "");
        writer.setAutoCommit(false);
        writer.createStatement()
                .execute("insert into beam values (2, 'B', null); update beam set mark = 'C' where id = 1");
        SessionLocal session =
                (SessionLocal) writer.unwrap(JdbcConnection.class).getSession();
        var store = session.getDatabase().getStore();
        ReflectionTestUtils.invokeMethod(
                store.getTransactionStore(),
                "markUndoLogAsCommitted",
                session.getTransaction().getId(),
                1L);
        store.getMvStore().commit();
        session.getDatabase().shutdownImmediately();

        database.maintain();

        assertThat(connect().queryForList("select mark from beam order by id", String.class))
                .containsExactly("C", "B");
        assertThat(connect().update("delete from beam")).isEqualTo(2);
    }

    /** The index loses one entry and gains a stray one, as when a kill stores it at another instant than its table. */
    @Test
    void anIndexThatDisagreesWithItsTableIsMended() throws Exception {
        sql.update("insert into beam values (2, 'B', null), (3, 'C', null)");
        database.close();
        try (StoreFile file = new StoreFile(DriverManager.getConnection(url(), "", ""))) {
            var table = file.session().getDatabase().getMainSchema().getTableOrView(file.session(), "BEAM");
            ((MVPrimaryIndex) table.getScanIndex(file.session())).getMVMap().remove(3L);
            table.getIndexes().forEach(index -> {
                if (index instanceof MVSecondaryIndex marks) {
                    marks.getMVMap().remove(marks.getMVMap().firstKey());
                }
            });
            file.store().setStoreVersion(0);
        }

        database = new EmbeddedDatabase(url(), "", "");

        assertThat(database.wasFoundTorn()).isTrue();
        assertThat(connect()
                        .queryForList("select id from beam where mark in ('A', 'B', 'C') order by mark", Integer.class))
                .containsExactly(1, 2);
    }
}
