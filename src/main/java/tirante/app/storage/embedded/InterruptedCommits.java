package tirante.app.storage.embedded;

import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.tx.Transaction;
import org.h2.mvstore.tx.TransactionStore;

/**
 * Finishes a commit that a kill interrupted. A large commit reaches the file in several steps, after a mark in its undo
 * log that says it must be finished. H2 2.5.252 finds the mark when it opens the file, but then does nothing, so half
 * of the rows would show and the other half stay locked for ever.
 */
public final class InterruptedCommits {
    private InterruptedCommits() {}

    /** Takes the first connection to a database that has just been opened, and returns how many commits it finished. */
    public static int finish(Connection connection) throws SQLException {
        SessionLocal session =
                (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
        TransactionStore transactions = session.getDatabase().getStore().getTransactionStore();
        List<Transaction> interrupted = transactions.getOpenTransactions().stream()
                .filter(transaction -> transaction.getStatus() == Transaction.STATUS_COMMITTED)
                .toList();
        try {
            // These are the two steps of H2's own commit. Their flags mark a recovery that has changes.
            List<Method> steps = List.of(step("commit"), step("endTransaction"));
            for (Transaction transaction : interrupted) {
                for (Method step : steps) {
                    step.invoke(transactions, transaction, true);
                }
            }
        } catch (ReflectiveOperationException e) {
            throw new SQLException("a commit that was interrupted could not be finished", e);
        }
        return interrupted.size();
    }

    private static Method step(String name) throws NoSuchMethodException {
        Method step = TransactionStore.class.getDeclaredMethod(name, Transaction.class, boolean.class);
        step.setAccessible(true);
        return step;
    }
}
