package tirante.app.storage.embedded;

import java.io.IOException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.zip.ZipOutputStream;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/** The file of an open H2 database. Whoever calls a method that writes to it holds the {@link WriteGate}. */
final class StoreFile implements AutoCloseable {
    private static final int MEGABYTE = 1024 * 1024;

    /** Each chunk is synced before another is written, so freed space need not wait out H2's usual 45 seconds. */
    private static final int RETENTION_MILLIS = 1000;

    private static final int LEAST_FILL_PERCENT = 50;

    /** Each rewrite wastes a little itself, so without this allowance a small database would never come to rest. */
    private static final long WASTE_LEFT_ALONE = 16L * MEGABYTE;

    private static final int USUAL_REWRITE_BYTES = 2 * MEGABYTE;

    /** H2 passes over a chunk with more live data than it is allowed to rewrite. */
    private static final int LARGEST_REWRITE_BYTES = 48 * MEGABYTE;

    private final Connection connection;
    private final MVStore store;
    private final Method writeHeader;
    private long securedVersion;

    /** Takes a connection of its own, which keeps the database open whatever the pool does. */
    StoreFile(Connection connection) throws SQLException {
        this.connection = connection;
        this.store = session().getDatabase().getStore().getMvStore();
        try {
            this.writeHeader = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("This version of H2 writes its header in another way", e);
        }
        writeHeader.setAccessible(true);
        store.setRetentionTime(RETENTION_MILLIS);
        // An address of the administrator's own may lack WRITE_DELAY=0, without which a commit is not written at once.
        store.setAutoCommitDelay(0);
    }

    SessionLocal session() throws SQLException {
        return (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    }

    MVStore store() {
        return store;
    }

    /** Whether H2 has closed the file, as it does when a write fails or memory runs out. */
    boolean isClosed() {
        return store.getPanicException() != null || store.isClosed();
    }

    long size() {
        return store.getFileStore().size();
    }

    /**
     * Makes what H2 has written the state that the file opens at. H2 2.5.252 points the file's header at the chunk
     * before the newest. If the newest lies in reused space, nothing then leads to it, and a kill loses its commit.
     */
    void secure() {
        if (store.getCurrentVersion() != securedVersion) {
            // A failure in here closes the database, as a failed write of H2's own does.
            store.executeFilestoreOperation(() -> {
                store.sync();
                try {
                    writeHeader.invoke(store.getFileStore());
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("The header could not be written", e);
                }
                store.sync();
            });
            securedVersion = store.getCurrentVersion();
        }
    }

    /** Whether so much of the space in use is dead that it is worth reclaiming. */
    boolean isSparse() {
        int fill = store.getFileStore().getChunksFillRate();
        long inUse = size() / 100 * store.getFillRate();
        return fill < LEAST_FILL_PERCENT && inUse / 100 * (100 - fill) > WASTE_LEFT_ALONE;
    }

    /**
     * Moves the few live pages out of the emptiest chunks, whose space can then be reused. H2 does this only on the
     * thread that delays writes, which is turned off.
     */
    void reclaimSpace() {
        store.executeFilestoreOperation(store.getFileStore()::dropUnusedChunks);
        if (!store.compact(LEAST_FILL_PERCENT, USUAL_REWRITE_BYTES)) {
            store.compact(LEAST_FILL_PERCENT, LARGEST_REWRITE_BYTES);
        }
        store.commit();
    }

    /** Copies the file through H2's own channel, since closing another one would release the file's lock. */
    void copyTo(ZipOutputStream zip) throws IOException {
        store.getFileStore().backup(zip);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
