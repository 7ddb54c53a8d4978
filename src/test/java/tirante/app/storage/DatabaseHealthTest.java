package tirante.app.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;
import tirante.support.AppTest;

class DatabaseHealthTest extends AppTest {
    @Autowired
    private DatabaseHealth health;

    @Autowired
    private JdbcTemplate jdbc;

    @Autowired
    private TransactionTemplate transactions;

    @Test
    void aConnectionLostInTheMiddleOfATransactionIsAnOutage() {
        jdbc.execute("create alias if not exists lose_connection for '" + DatabaseHealthTest.Faults.class.getName()
                + ".loseConnection'");

        Throwable failure = catchThrowable(
                () -> transactions.executeWithoutResult(status -> jdbc.execute("call lose_connection()")));

        assertThat(health.isOutage(failure)).as("%s", failure).isTrue();
    }

    @Test
    void aFaultOfTheCodeIsNoOutage() {
        assertThat(health.isOutage(catchThrowable(() -> jdbc.execute("select nothing from nowhere"))))
                .isFalse();
    }

    /** H2 calls this as an SQL function. */
    public static final class Faults {
        private Faults() {}

        @SuppressWarnings("DoNotCallSuggester")
        public static void loseConnection() throws SQLException {
            throw new SQLException("The server has gone", "08006");
        }
    }
}
