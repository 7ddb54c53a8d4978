package tirante.app.project.member;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Keyed;
import tirante.engine.text.Message;

/** A stored member's verdict, or {@code NOT_CHECKED} if the engine rejects its document. */
public enum MemberStatus implements Keyed {
    PASS,
    FAIL,
    INCOMPLETE,
    NOT_CHECKED;

    /** Reads the column {@code verdict} of a member's row. */
    public static MemberStatus read(ResultSet row) throws SQLException {
        return of(Summary.verdictIn(row));
    }

    static MemberStatus of(@Nullable Verdict verdict) {
        return verdict == null ? NOT_CHECKED : valueOf(verdict.name());
    }

    public Message label() {
        return Message.of((this == NOT_CHECKED ? "status." : "verdict.") + key());
    }
}
