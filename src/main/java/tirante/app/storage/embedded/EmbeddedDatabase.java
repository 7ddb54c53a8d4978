package tirante.app.storage.embedded;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.jdbc.datasource.AbstractDataSource;

/** Opens the H2 file, gives the pool its connections, and opens the file again after a fault has closed it. */
public final class EmbeddedDatabase implements AutoCloseable {
    /** SQL's class of states for a connection that cannot be used. */
    private static final String CONNECTION_FAILURE = "08006";

    /** The state of a refused write. The pool would close a failed connection before it could be rolled back. */
    private static final String LACK_OF_RESOURCES = "53000";

    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
    private static final Pattern URL = Pattern.compile("jdbc:h2:file:([^;]+).*");

    private final String url;
    private final String user;
    private final String password;
    private final DataFolder folder;
    private volatile Opened opened;

    /** Why writes are refused, as of the last {@link #maintain}. */
    private volatile Optional<String> refusal = Optional.empty();

    private boolean aWriteFailed;
    private boolean stopped;
    private @Nullable Path copyBeforeRepair;

    private record Opened(StoreFile file, WriteGate gate) {}

    /** Opens the database, or throws with a reason that fits on one line. */
    public EmbeddedDatabase(String url, String user, String password) throws SQLException {
        Matcher parts = URL.matcher(url);
        if (!parts.matches()) {
            throw new IllegalArgumentException("Not the address of an H2 file");
        }
        this.url = url;
        this.user = user;
        this.password = password;
        this.folder = new DataFolder(Path.of(
                        parts.group(1).replaceFirst("^~", Matcher.quoteReplacement(System.getProperty("user.home")))
                                + ".mv.db")
                .toAbsolutePath()
                .normalize());
        this.opened = open();
        opened.gate().pass(() -> TornStore.repairOnce(opened.file(), this::keepCopyBeforeRepair));
    }

    public static boolean isAt(String url) {
        return URL.matcher(url).matches();
    }

    /** Returns what a pool takes its connections from. */
    public DataSource connections() {
        return new AbstractDataSource() {
            @Override
            public Connection getConnection() throws SQLException {
                return guardedConnection();
            }

            @Override
            public Connection getConnection(String username, String password) throws SQLException {
                return guardedConnection();
            }

            @Override
            public void setLoginTimeout(int seconds) {
                // The pool sets one, and an embedded database has no login to wait for.
            }
        };
    }

    private Connection guardedConnection() throws SQLException {
        Opened current = opened;
        if (current.file().isClosed()) {
            throw unavailable("a fault has closed it", null);
        }
        Connection connection = DriverManager.getConnection(url, user, password);
        try (var statement = connection.createStatement()) {
            statement.execute("set lock_timeout " + WriteGate.LOCK_TIMEOUT_MILLIS);
        }
        return current.gate().guard(connection, () -> {
            Optional<String> reason = refusal;
            if (reason.isPresent()) {
                throw new SQLException(reason.get(), LACK_OF_RESOURCES);
            }
        });
    }

    /** Says why the database cannot take a save now. */
    public Optional<String> trouble() {
        return opened.file().isClosed()
                ? refusal.or(() -> Optional.of("a fault has closed it"))
                : refusal.or(folder::trouble);
    }

    /** Reopens the database if it is closed, looks at its disk, and reclaims some space. Runs every second. */
    public synchronized void maintain() {
        if (stopped) {
            return;
        }
        if (opened.file().isClosed()) {
            aWriteFailed = true;
            try {
                closeQuietly(opened.file());
                opened = open();
            } catch (SQLException stillClosed) {
                refusal = Optional.of(String.valueOf(stillClosed.getMessage()));
                return;
            }
        }
        StoreFile file = opened.file();
        refusal = folder.trouble().or(() -> aWriteFailed ? folder.troubleGrowing(file.size()) : Optional.empty());
        if (refusal.isEmpty()) {
            aWriteFailed = false;
            if (file.isSparse()) {
                opened.gate().pass(() -> {
                    file.reclaimSpace();
                    return null;
                });
            }
        }
    }

    /** Writes the file as it is at one instant into a zip, uncompressed, so that writers wait as little as can be. */
    public void snapshot(OutputStream out) throws IOException {
        Opened current = opened;
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.NO_COMPRESSION);
        current.gate().pass(() -> {
            current.file().copyTo(zip);
            return null;
        });
        zip.finish();
    }

    /** Keeps a backup beside the database, once in a run, so that a repair takes nothing away for good. */
    public void keepCopyBeforeRepair() {
        if (copyBeforeRepair != null) {
            return;
        }
        Path copy = folder.beside("before-repair-" + Instant.now().getEpochSecond() + ".zip");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy))) {
            DataFolder.keepPrivate(copy);
            snapshot(out);
        } catch (IOException e) {
            throw new UncheckedIOException("The database needs a repair, and there is no room for " + copy, e);
        }
        copyBeforeRepair = copy;
        LOG.warn("Repair: an earlier kill tore the database. It is kept as it was found in {}", copy);
    }

    public boolean wasFoundTorn() {
        return copyBeforeRepair != null;
    }

    /** Closes and compacts the file, whatever connections are still open. */
    @Override
    public synchronized void close() {
        stopped = true;
        StoreFile file = opened.file();
        if (!file.isClosed()) {
            try (Connection last = guardedConnection();
                    var statement = last.createStatement()) {
                statement.execute("shutdown");
            } catch (SQLException e) {
                LOG.warn("The database was closed without being compacted: {}", e.getMessage());
            }
        }
        closeQuietly(file);
    }

    static SQLException unavailable(String reason, @Nullable Throwable cause) {
        return new SQLException(reason, CONNECTION_FAILURE, cause);
    }

    private Opened open() throws SQLException {
        try {
            folder.create();
        } catch (IOException e) {
            throw unavailable("its folder " + folder.beside("") + " cannot be made", e);
        }
        Optional<String> trouble = folder.trouble();
        if (trouble.isPresent()) {
            throw unavailable(trouble.get(), null);
        }
        Connection first = connect();
        StoreFile file = new StoreFile(first);
        if (file.store().isReadOnly()) {
            closeQuietly(file);
            throw unavailable(folder.file() + " is open for reading only", null);
        }
        try {
            DataFolder.keepPrivate(folder.file());
        } catch (IOException notTheOwner) {
            LOG.warn("The permissions of {} could not be narrowed to its owner", folder.file());
        }
        WriteGate gate = new WriteGate(file);
        try {
            // Opening has rolled back what a kill left uncommitted, and passing the gate secures that too.
            gate.pass(() -> {
                if (InterruptedCommits.finish(first) > 0) {
                    LOG.warn("A commit that the last stop interrupted has been finished");
                }
                return file.store().commit();
            });
        } catch (SQLException | MVStoreException e) {
            closeQuietly(file);
            throw unavailable(
                    folder.file() + " could not be recovered: "
                            + NestedExceptionUtils.getMostSpecificCause(e).getMessage(),
                    e);
        }
        return new Opened(file, gate);
    }

    private Connection connect() throws SQLException {
        try {
            return DriverManager.getConnection(url, user, password);
        } catch (SQLException e) {
            throw unavailable(
                    e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1
                            ? "another process has " + folder.file() + " open"
                            : folder.file() + " does not open: "
                                    + NestedExceptionUtils.getMostSpecificCause(e)
                                            .getMessage(),
                    e);
        }
    }

    private static void closeQuietly(StoreFile file) {
        try {
            file.close();
        } catch (SQLException alreadyClosed) {
            LOG.debug("The database was closed already", alreadyClosed);
        }
    }
}
