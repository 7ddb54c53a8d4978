package tirante.app.project.member;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.storage.Sql;
import tirante.engine.text.Keyed;

/**
 * One entry of a member's history, with the whole member as it then was.
 *
 * @param author the author's name at that time
 * @param imported whether the entry came from a project file, in which case its author and time are unverified
 */
public record MemberVersion(
        int version,
        Event event,
        String mark,
        String group,
        int quantity,
        String document,
        String author,
        Instant madeAt,
        @Nullable UUID batch,
        boolean imported) {
    /** The version of the member document's format that is written today. */
    public static final int DOCUMENT_FORMAT = 1;

    /** What happened to the member. */
    public enum Event implements Keyed {
        CREATED,
        EDITED,
        DELETED,
        RESTORED
    }

    public CheckedMember checked() {
        return CheckedMember.stored(mark, quantity, document).inGroup(group);
    }

    /** Reads the group from a row that was joined to its group, if it has one. */
    public static String groupIn(ResultSet row) throws SQLException {
        return Objects.requireNonNullElse(row.getString("group_name"), "");
    }

    static MemberVersion read(ResultSet row) throws SQLException {
        return new MemberVersion(
                row.getInt("version"),
                Event.valueOf(row.getString("event")),
                row.getString("mark"),
                groupIn(row),
                row.getInt("quantity"),
                row.getString("document"),
                row.getString("author"),
                Sql.instant(row, "made_at"),
                row.getObject("batch_id", UUID.class),
                row.getBoolean("imported"));
    }
}
