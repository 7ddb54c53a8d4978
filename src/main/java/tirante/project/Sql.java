package tirante.project;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;

/** What the plain SQL of this feature needs in order to run alike on H2 and PostgreSQL. */
public final class Sql {
    /** The most rows in one JDBC batch, and the most ids in one {@code in} list. */
    public static final int CHUNK = 500;

    private Sql() {}

    /** The present, no finer than it is stored. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MILLIS);
    }

    /** PostgreSQL's driver does not bind an {@link Instant}. */
    public static OffsetDateTime time(Instant instant) {
        return instant.atOffset(ZoneOffset.UTC);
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

    /** Runs one statement for each item, in JDBC batches. */
    public static <T> void forEach(JdbcTemplate jdbc, String sql, List<T> items, Function<T, Row> parameters) {
        for (List<T> chunk : chunks(items)) {
            jdbc.execute(sql, (PreparedStatement statement) -> {
                for (T item : chunk) {
                    parameters.apply(item).bind(statement);
                    statement.addBatch();
                }
                return statement.executeBatch();
            });
        }
    }

    /** The parameters of one statement, in order. */
    public static final class Row {
        private final List<@Nullable Object> values = new ArrayList<>();

        public static Row of(@Nullable Object... values) {
            return new Row().and(values);
        }

        public Row and(@Nullable Object... more) {
            for (Object value : more) {
                values.add(value instanceof Enum<?> constant ? constant.name() : value);
            }
            return this;
        }

        private void bind(PreparedStatement statement) throws SQLException {
            for (int i = 0; i < values.size(); i++) {
                statement.setObject(i + 1, values.get(i));
            }
        }
    }
}
