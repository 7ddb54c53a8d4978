package tirante.app.project.member;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A member without its document.
 *
 * @param group empty for none
 * @param digest the hash of its content, as in {@link CheckedMember}
 * @param issuedVersion the version in the last memo that was issued with this member
 */
public record ListedMember(
        UUID id,
        int version,
        String mark,
        String group,
        int quantity,
        Summary summary,
        boolean deleted,
        long digest,
        @Nullable Integer issuedVersion) {
    public static ListedMember read(ResultSet row) throws SQLException {
        return new ListedMember(
                row.getObject("id", UUID.class),
                row.getInt("version"),
                row.getString("mark"),
                MemberVersion.groupIn(row),
                row.getInt("quantity"),
                Summary.read(row),
                row.getBytes("mark_order") == null,
                row.getLong("digest"),
                row.getObject("issued_version", Integer.class));
    }
}
