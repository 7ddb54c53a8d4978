package tirante.app.project.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.stereotype.Service;
import tirante.app.storage.Parameters;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;

/** Reads the versions of members. The caller must have checked that the person may see their project. */
@Service
public class History {
    private static final RowMapper<MemberVersion> VERSION = (row, index) -> MemberVersion.read(row);

    private static final String SELECT =
            "select * from member_version left join member_group on grouped_member = member_id and grouped_version = version";

    private final Sql sql;

    History(Sql sql) {
        this.sql = sql;
    }

    public MemberVersion require(UUID member, int version) {
        return between(member, version, version).stream().findFirst().orElseThrow(RefusedException::notFound);
    }

    /** Returns the versions from {@code first} to {@code last} inclusive, the oldest first. */
    public List<MemberVersion> between(UUID member, int first, int last) {
        return sql.query(
                        SELECT + " where member_id = :member and version between :first and :last order by version",
                        Parameters.of("member", member).and("first", first).and("last", last))
                .query(VERSION)
                .list();
    }

    /** Returns every version of these members, the oldest first. */
    public Map<UUID, List<MemberVersion>> of(List<UUID> members) {
        Map<UUID, List<MemberVersion>> versions = new HashMap<>();
        for (List<UUID> chunk : Sql.chunks(members)) {
            sql.query(SELECT + " where member_id in (:ids) order by member_id, version", Parameters.of("ids", chunk))
                    .query(row -> {
                        versions.computeIfAbsent(row.getObject("member_id", UUID.class), id -> new ArrayList<>())
                                .add(MemberVersion.read(row));
                    });
        }
        return versions;
    }
}
