package tirante.app.storage;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tirante.app.storage.embedded.EmbeddedDatabase;
import tirante.engine.text.Typography;

/** Tells whether the database can take a save, and logs one line whenever that changes. */
@Component("dbHealthIndicator")
public class DatabaseHealth implements HealthIndicator {
    private static final Logger LOG = LoggerFactory.getLogger(DatabaseHealth.class);

    /** The SQL states of a lost connection, a lack of resources, a stopping server, an I/O error and a read-only one. */
    private static final Pattern OUTAGE = Pattern.compile("(08|53|57P|58).*|25006|90(028|031|097|098|121)");

    private static final String DISK_FULL = "53100";

    /** The pool closes a connection that it has lost. The rollback then fails with this, and hides the first failure. */
    private static final String CLOSED_BY_THE_POOL = "Connection is closed";

    private final Optional<EmbeddedDatabase> embedded;
    private final DataSource pool;
    private volatile boolean postgresRanOutOfDisk;
    private Optional<String> logged = Optional.empty();

    DatabaseHealth(Optional<EmbeddedDatabase> embedded, DataSource pool) {
        this.embedded = embedded;
        this.pool = pool;
    }

    @Override
    public Health health() {
        return trouble().isEmpty() ? Health.up().build() : Health.down().build();
    }

    /** Whether the failure is the database's and not the code's. A full disk is remembered until a trial write works. */
    public boolean isOutage(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException sql) {
                if (DISK_FULL.equals(sql.getSQLState())) {
                    postgresRanOutOfDisk = true;
                }
                if (sql instanceof SQLTransientConnectionException
                        || CLOSED_BY_THE_POOL.equals(sql.getMessage())
                        || OUTAGE.matcher(String.valueOf(sql.getSQLState())).matches()) {
                    return true;
                }
            }
        }
        return false;
    }

    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void watch() {
        embedded.ifPresent(EmbeddedDatabase::maintain);
        Optional<String> now = trouble();
        if (now.isPresent() && !now.equals(logged)) {
            LOG.error("The database takes no saves, and health is down until it does: {}", now.get());
        } else if (now.isEmpty() && logged.isPresent()) {
            LOG.warn("The database takes saves again");
        }
        logged = now;
    }

    private Optional<String> trouble() {
        return embedded.isPresent() ? embedded.get().trouble() : troubleWriting();
    }

    private Optional<String> troubleWriting() {
        try (Connection connection = pool.getConnection();
                var statement = connection.createStatement()) {
            // This changes no row, yet it fails wherever a write is not allowed.
            statement.executeUpdate("update team set name = name where 1 = 0");
            if (postgresRanOutOfDisk) {
                statement.execute("""
                        create temporary table trial as select md5(n::text) from generate_series(1, 50000) n;
                        drop table trial""");
                postgresRanOutOfDisk = false;
            }
            return Optional.empty();
        } catch (SQLException e) {
            return Optional.of(Typography.oneLine(
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage())));
        }
    }
}
