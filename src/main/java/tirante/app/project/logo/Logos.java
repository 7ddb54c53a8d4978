package tirante.app.project.logo;

import java.util.Base64;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tirante.app.account.team.Team;
import tirante.app.project.StorageQuota;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.engine.text.InvalidInputException;

/** Stores each team's logo. In the quota it is held under the team's own id. */
@Service
public class Logos {
    private final Sql sql;
    private final StorageQuota quota;

    Logos(Sql sql, StorageQuota quota) {
        this.sql = sql;
        this.quota = quota;
    }

    /** Returns the logo as a {@code data:} address, or an empty text if the team has none. */
    public String addressOf(Team team) {
        return sql.query("select * from team_logo where team_id = :team", Parameters.of("team", team.id()))
                .query((row, index) -> "data:" + row.getString("media_type") + ";base64,"
                        + Base64.getEncoder().encodeToString(row.getBytes("content")))
                .optional()
                .orElse("");
    }

    /** Replaces the logo, or throws {@link InvalidInputException} and keeps the old one. */
    @Transactional
    public void replace(Team team, byte[] content) {
        String type = LogoImage.mediaTypeOf(content);
        remove(team);
        quota.charge(team.id(), team.id(), content.length);
        sql.insert(
                "team_logo",
                Parameters.of("team_id", team.id()).and("media_type", type).and("content", content));
    }

    @Transactional
    public void remove(Team team) {
        Parameters id = Parameters.of("team", team.id());
        sql.ids("select id from team where id = :team for update", id);
        sql.update("delete from team_logo where team_id = :team", id);
        quota.release(team.id());
    }
}
