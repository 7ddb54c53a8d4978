package tirante.app.spreadsheet;

import java.util.HexFormat;
import java.util.UUID;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Repository;
import tirante.app.spreadsheet.column.Answers;
import tirante.app.spreadsheet.column.TableLayout;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sha256;
import tirante.app.storage.Sql;
import tools.jackson.databind.json.JsonMapper;

/**
 * Remembers what a team said that its columns hold. It goes by all the headings of a file, since a lone one such as "N"
 * may mean something else in another layout.
 */
@Repository
class ColumnMappings {
    private static final Logger LOG = LoggerFactory.getLogger(ColumnMappings.class);
    private static final int MOST_OF_A_TEAM = 100;

    private final Sql sql;

    ColumnMappings(Sql sql) {
        this.sql = sql;
    }

    /** Returns the answers about the columns of the team's last import in this layout, or none. */
    Answers recall(UUID team, TableLayout layout) {
        return sql.query(
                        "select answers from column_mapping where team_id = :team and layout = :layout",
                        Parameters.of("team", team).and("layout", digest(layout)))
                .query((row, index) -> JsonMapper.shared().readValue(row.getString("answers"), Answers.class))
                .optional()
                .orElse(Answers.NONE);
    }

    /** Keeps the answers that the headings alone would not give. If that fails, the import stands. */
    void remember(UUID team, TableLayout layout) {
        Parameters key =
                Parameters.of("team", team).and("layout", digest(layout)).and("most", MOST_OF_A_TEAM - 1);
        try {
            sql.update("""
                    delete from column_mapping where team_id = :team and (layout = :layout or layout not in (
                        select layout from column_mapping where team_id = :team order by made_at desc limit :most))""", key);
            if (!layout.corrections().values().isEmpty() && layout.headingRow() > 0) {
                sql.insert(
                        "column_mapping",
                        Parameters.of("team_id", team)
                                .and("layout", digest(layout))
                                .and("answers", JsonMapper.shared().writeValueAsString(layout.corrections()))
                                .and("made_at", Sql.now()));
            }
        } catch (DataAccessException e) {
            LOG.warn("A mapping of columns could not be kept: {}", e.getMessage());
        }
    }

    private static String digest(TableLayout layout) {
        return HexFormat.of()
                .formatHex(Sha256.of(layout.columns().stream()
                        .map(column -> column.letter() + ":" + column.heading())
                        .collect(Collectors.joining("\n"))));
    }
}
