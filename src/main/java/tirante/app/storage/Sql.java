package tirante.app.storage;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Runs plain SQL with named parameters, alike on H2 and PostgreSQL. */
@Component
public class Sql {
    /** The most rows in one JDBC batch, and the most ids in one {@code in} list. */
    public static final int CHUNK = 500;

    private final NamedParameterJdbcTemplate batches;
    private final JdbcClient client;

    public Sql(NamedParameterJdbcTemplate batches, JdbcClient client) {
        this.batches = batches;
        this.client = client;
    }

    /** Returns the present, no finer than it is stored. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    public static <T> List<List<T>> chunks(List<T> items) {
        List<List<T>> chunks = new ArrayList<>();
        for (int from = 0; from < items.size(); from += CHUNK) {
            chunks.add(items.subList(from, Math.min(items.size(), from + CHUNK)));
        }
        return chunks;
    }

    public JdbcClient.StatementSpec query(String query, Parameters parameters) {
        return client.sql(query).paramSource(parameters);
    }

    /** Returns the first column of each row, which holds an id. */
    public List<UUID> ids(String query, Parameters parameters) {
        return query(query, parameters)
                .query((row, index) -> row.getObject(1, UUID.class))
                .list();
    }

    /** Returns the one number that a query gives, such as a count. */
    public long number(String query, Parameters parameters) {
        return query(query, parameters).query(Long.class).single();
    }

    /** Returns how many rows the statement changed. */
    public int update(String statement, Parameters parameters) {
        return query(statement, parameters).update();
    }

    /** Runs one statement for each set of parameters, in JDBC batches. */
    public void updateEach(String statement, List<Parameters> rows) {
        chunks(rows).forEach(chunk -> batches.batchUpdate(statement, chunk.toArray(Parameters[]::new)));
    }

    /** Inserts a row whose parameters are named after its columns. */
    public void insert(String table, Parameters row) {
        update(insertion(table, row), row);
    }

    public void insertEach(String table, List<Parameters> rows) {
        if (!rows.isEmpty()) {
            updateEach(insertion(table, rows.get(0)), rows);
        }
    }

    /** Sets the columns that the parameters are named after, in the row with each one's {@code id}. */
    public void updateEachById(String table, List<Parameters> rows) {
        if (!rows.isEmpty()) {
            String assignments = Arrays.stream(rows.get(0).getParameterNames())
                    .filter(column -> !column.equals("id"))
                    .map(column -> column + " = :" + column)
                    .collect(Collectors.joining(", "));
            updateEach("update " + table + " set " + assignments + " where id = :id", rows);
        }
    }

    private static String insertion(String table, Parameters row) {
        String[] columns = row.getParameterNames();
        return "insert into " + table + " (" + String.join(", ", columns) + ") values (:" + String.join(", :", columns)
                + ")";
    }
}
