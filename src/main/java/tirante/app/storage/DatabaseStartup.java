package tirante.app.storage;

import java.io.UncheckedIOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.Environment;
import tirante.app.storage.embedded.EmbeddedDatabase;
import tirante.engine.text.Typography;

/** Opens the database before anything else starts, so that one that cannot be written stops the server with one line. */
final class DatabaseStartup
        implements ApplicationContextInitializer<GenericApplicationContext>, SpringBootExceptionReporter {
    static final String EMBEDDED = "embeddedDatabase";

    private static final Logger LOG = LoggerFactory.getLogger(DatabaseStartup.class);

    private static final class UnusableDatabaseException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        UnusableDatabaseException(Exception cause) {
            super(Typography.oneLine(String.valueOf(cause.getMessage())), cause);
        }
    }

    @Override
    public void initialize(GenericApplicationContext context) {
        Environment settings = context.getEnvironment();
        String url = settings.getRequiredProperty("spring.datasource.url");
        String user = settings.getProperty("spring.datasource.username", "");
        String password = settings.getProperty("spring.datasource.password", "");
        try {
            if (EmbeddedDatabase.isAt(url)) {
                EmbeddedDatabase database = new EmbeddedDatabase(url, user, password);
                context.registerBean(EMBEDDED, EmbeddedDatabase.class, () -> database);
            } else if (url.startsWith("jdbc:postgresql:")) {
                requireWritable(url, user, password);
            }
        } catch (SQLException | UncheckedIOException e) {
            throw new UnusableDatabaseException(e);
        }
    }

    @Override
    public boolean reportException(Throwable failure) {
        if (failure instanceof UnusableDatabaseException) {
            LOG.error("Tirante cannot start, because its database cannot be used: {}", failure.getMessage());
        }
        return failure instanceof UnusableDatabaseException;
    }

    private static void requireWritable(String url, String user, String password) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url, user.isEmpty() ? null : user, password);
                var statement = connection.createStatement();
                ResultSet readOnly = statement.executeQuery("show transaction_read_only")) {
            if (readOnly.next() && readOnly.getString(1).equals("on")) {
                throw new SQLException("PostgreSQL allows only reading");
            }
        }
    }
}
