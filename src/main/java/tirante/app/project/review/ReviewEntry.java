package tirante.app.project.review;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.storage.Sql;
import tirante.engine.member.document.FieldReader;
import tirante.engine.text.InvalidInputException;
import tirante.engine.text.Keyed;
import tools.jackson.databind.JsonNode;

/**
 * One step in the review of a project.
 *
 * @param member the member that a comment is about, or null if it is about the project
 * @param mark that member's present mark, or empty
 * @param authorId null when the entry came from a project file, in which case it is unverified and decides nothing
 * @param state the {@link ReviewStatus#state} that it was made on
 */
public record ReviewEntry(
        Kind kind,
        @Nullable UUID member,
        String mark,
        @Nullable UUID authorId,
        String author,
        Instant madeAt,
        String remark,
        String state) {

    public static final int LONGEST_REMARK = 2000;

    /** The database stores these names, so none may change. */
    public enum Kind implements Keyed {
        REQUEST,
        COMMENT,
        APPROVAL,
        RETURN
    }

    public boolean imported() {
        return authorId == null;
    }

    /** Reads the field {@code text}, which may be absent or have several lines. */
    public static String remarkIn(FieldReader fields) {
        JsonNode text = fields.raw("text");
        if (text != null && text.isString() && text.stringValue().length() <= LONGEST_REMARK) {
            return validRemark(text.stringValue());
        }
        return Objects.requireNonNullElse(fields.text("text", LONGEST_REMARK), "");
    }

    /** Returns a remark with its line breaks, or throws {@link InvalidInputException} if it is too long. */
    static String validRemark(String typed) {
        String remark = tidy(typed);
        if (remark.length() > LONGEST_REMARK) {
            throw InvalidInputException.of("text", "error.text-length", LONGEST_REMARK);
        }
        return remark;
    }

    static String tidy(String typed) {
        return typed.lines().map(Marks::clean).collect(Collectors.joining("\n")).strip();
    }

    static ReviewEntry read(ResultSet row) throws SQLException {
        return new ReviewEntry(
                Kind.valueOf(row.getString("kind")),
                row.getObject("member_id", UUID.class),
                Objects.requireNonNullElse(row.getString("mark"), ""),
                row.getObject("author_id", UUID.class),
                row.getString("author"),
                Sql.instant(row, "made_at"),
                row.getString("remark"),
                row.getString("state"));
    }
}
