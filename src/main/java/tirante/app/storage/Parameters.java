package tirante.app.storage;

import java.time.Instant;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.namedparam.MapSqlParameterSource;

/** The named parameters of one SQL statement. */
public final class Parameters extends MapSqlParameterSource {
    public static Parameters of(String name, @Nullable Object value) {
        return new Parameters().and(name, value);
    }

    /** Stores an enum constant by its name, and an instant at UTC, since PostgreSQL's driver binds neither. */
    public Parameters and(String name, @Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            addValue(name, constant.name());
        } else if (value instanceof Instant instant) {
            addValue(name, instant.atOffset(ZoneOffset.UTC));
        } else {
            addValue(name, value);
        }
        return this;
    }
}
