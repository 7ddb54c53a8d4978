package tirante.app.storage.embedded;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/**
 * Lets one statement or commit at a time write to H2. Readers do not pass through it, and transactions still overlap.
 *
 * <p>At each commit H2 stores its tables, indexes and undo logs one after another. If a second connection writes
 * meanwhile, the file gets rows without the log that would undo them, and a kill then leaves half a transaction
 * (h2database issue 2080). Behind the gate, the file only ever holds the state between two statements.
 */
final class WriteGate {
    /** H2 waits only this long for a locked row, because the row's holder cannot commit until the gate is free. */
    static final int LOCK_TIMEOUT_MILLIS = 2;

    private static final Duration LONGEST_WAIT_FOR_A_ROW = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(5);
    private static final Pattern READS_ONLY = Pattern.compile("(?is)\\s*select\\b(?!.*\\bfor\\s+update\\b).*");

    private final ReentrantLock gate = new ReentrantLock(true);
    private final StoreFile file;

    /** Something that writes to the database. */
    interface Write<E extends Exception> {
        @Nullable
        Object run() throws E;
    }

    /** Refuses a write by throwing, as when the disk is full. */
    interface Admission {
        void admit() throws SQLException;
    }

    WriteGate(StoreFile file) {
        this.file = file;
    }

    /** Runs the write alone, and returns once whatever it stored would survive a kill. */
    <E extends Exception> @Nullable Object pass(Write<E> write) throws E {
        gate.lock();
        try {
            return write.run();
        } finally {
            try {
                if (!file.isClosed()) {
                    file.secure();
                }
            } finally {
                gate.unlock();
            }
        }
    }

    /** Wraps a connection, so that all its writes pass the gate. */
    Connection guard(Connection connection, Admission admission) {
        return proxy(Connection.class, new GuardedConnection(connection, admission));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(WriteGate.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object call(Object target, Method method, Object @Nullable [] arguments) throws Exception {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException failure) {
            throw failure.getCause() instanceof Exception cause ? cause : failure;
        }
    }

    private final class GuardedConnection implements InvocationHandler {
        private final Connection connection;
        private final Admission admission;
        private boolean hasWritten;

        GuardedConnection(Connection connection, Admission admission) {
            this.connection = connection;
            this.admission = admission;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Exception {
            // The pool does not test a connection that is in constant use, but it drops one that fails in this way.
            if (file.isClosed() && method.getName().matches("(create|prepare)\\w+|setAutoCommit")) {
                throw EmbeddedDatabase.unavailable("a fault has closed it", null);
            }
            Write<Exception> direct = () -> call(connection, method, arguments);
            return switch (method.getName()) {
                case "equals" -> arguments != null && proxy == arguments[0];
                // H2 calls the connections of a closed database valid, so the pool would keep them.
                case "isValid" -> !file.isClosed() && !connection.isClosed();
                case "createStatement", "prepareStatement", "prepareCall" ->
                    readsOnly(arguments) ? direct.run() : guard(Objects.requireNonNull(direct.run()), method);
                case "commit", "rollback", "setAutoCommit", "setTransactionIsolation", "close" -> {
                    Object result = hasWritten ? passAsSql(direct) : direct.run();
                    // A call with an argument, such as a savepoint, may leave the transaction open.
                    hasWritten &= arguments != null && !connection.getAutoCommit();
                    yield result;
                }
                default -> direct.run();
            };
        }

        private Object guard(Object statement, Method maker) {
            return proxy(maker.getReturnType(), (proxy, method, arguments) -> {
                if (method.getName().equals("equals")) {
                    return arguments != null && proxy == arguments[0];
                }
                return method.getName().startsWith("execute") && !readsOnly(arguments)
                        ? execute((Statement) statement, method, arguments)
                        : call(statement, method, arguments);
            });
        }

        /** Waits for a locked row outside the gate. H2 undoes only the statement that met it, so that can run again. */
        private @Nullable Object execute(Statement statement, Method method, Object @Nullable [] arguments)
                throws Exception {
            admission.admit();
            hasWritten = !connection.getAutoCommit();
            Instant giveUp = Instant.now().plus(LONGEST_WAIT_FOR_A_ROW);
            while (true) {
                try {
                    return passAsSql(() -> call(statement, method, arguments));
                } catch (SQLException failure) {
                    // A batch cannot be repeated, so whoever runs one first locks the project or team that it is for.
                    if (failure.getErrorCode() != ErrorCode.LOCK_TIMEOUT_1
                            || method.getName().endsWith("Batch")
                            || Instant.now().isAfter(giveUp)) {
                        throw failure;
                    }
                    LockSupport.parkNanos(PAUSE.toNanos());
                }
            }
        }

        private @Nullable Object passAsSql(Write<Exception> write) throws Exception {
            try {
                return pass(write);
            } catch (MVStoreException failure) {
                throw EmbeddedDatabase.unavailable(String.valueOf(failure.getMessage()), failure);
            } catch (SQLException failure) {
                throw file.isClosed() ? EmbeddedDatabase.unavailable("a write to it failed", failure) : failure;
            }
        }

        private static boolean readsOnly(Object @Nullable [] arguments) {
            return arguments != null
                    && arguments[0] instanceof String sql
                    && READS_ONLY.matcher(sql).matches();
        }
    }
}
