package tirante.app.project;

import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.ConcurrencyLimit;
import tirante.app.web.ConcurrencyLimit.Capacity;
import tirante.app.web.RefusedException;
import tirante.engine.nbr8800.Nbr8800;

/**
 * Makes the writers of one project take turns, on any number of nodes, until their transaction ends. A check of
 * versions or marks therefore still holds when the write follows it. Readers never wait.
 */
@Component
public class ProjectLock {
    private static final int MOST_WAITING = 100;

    private final Sql sql;
    private final TransactionTemplate transactions;

    /** Writers queue here before they take a connection, so that a long batch cannot tie up the pool. */
    private final ConcurrencyLimit writers = new ConcurrencyLimit(
            new Capacity(Integer.MAX_VALUE, 2 * MOST_WAITING),
            new Capacity(1, MOST_WAITING),
            Duration.ofMinutes(2),
            () -> RefusedException.busy(Duration.ofSeconds(10), "project.error.busy"));

    ProjectLock(Sql sql, TransactionTemplate transactions) {
        this.sql = sql;
        this.transactions = transactions;
    }

    /** Runs a change in one transaction, with the project locked. Refuses with 404 if the project is now deleted. */
    public <T> T write(Project project, Supplier<T> change) {
        return inTurn(project.id(), () -> {
            int rows = sql.update(
                    """
                    update project set changed_at = :now, engine_version = least(engine_version, :engine)
                    where id = :id and deleted_at is null""", Parameters.of("id", project.id()).and("now", Sql.now()).and("engine", Nbr8800.VERSION));
            if (rows == 0) {
                throw RefusedException.notFound();
            }
            return change.get();
        });
    }

    /** Runs work in one transaction with the project locked, even if it is deleted, and leaves its date alone. */
    public <T> T hold(UUID project, Supplier<T> work) {
        return inTurn(project, () -> {
            sql.ids("select id from project where id = :id for update", Parameters.of("id", project));
            return work.get();
        });
    }

    private <T> T inTurn(UUID project, Supplier<T> work) {
        return TransactionSynchronizationManager.isActualTransactionActive()
                ? work.get()
                : writers.run(project, () -> Objects.requireNonNull(transactions.execute(status -> work.get())));
    }
}
