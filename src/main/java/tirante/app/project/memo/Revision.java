package tirante.app.project.memo;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.app.account.Person;
import tirante.app.project.Marks;
import tirante.app.project.ProjectDetails;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.InvalidInputException;
import tools.jackson.databind.JsonNode;

/**
 * An issued memo, without its bytes.
 *
 * @param details the project's details at the time of issue, as JSON
 * @param issuerId null when the revision came from a project file, in which case its signatures are unverified
 */
public record Revision(
        UUID id,
        int number,
        String note,
        int memberCount,
        boolean wholeProject,
        String details,
        int engineVersion,
        long byteCount,
        String sha256,
        @Nullable UUID issuerId,
        Signature issue,
        @Nullable Signature check) {
    public static final int LONGEST_NAME = 120;

    /** Who issued or checked a memo, by their name at that time, and when. */
    public record Signature(String by, Instant at) {}

    public static String nameOf(int number) {
        return "R" + number;
    }

    public String name() {
        return nameOf(number);
    }

    /** Returns the note on one line, or throws {@link InvalidInputException} if it is too long. */
    static String validNote(String typed) {
        String note = Marks.clean(typed);
        if (note.length() > ProjectDetails.LONGEST_TEXT) {
            throw InvalidInputException.of("note", "error.text-length", ProjectDetails.LONGEST_TEXT);
        }
        return note;
    }

    public boolean imported() {
        return issuerId == null;
    }

    public boolean awaitsCheckBy(Person person) {
        return !imported() && check == null && !person.id().equals(issuerId);
    }

    boolean hasTitleBlockOf(ProjectDetails today) {
        JsonNode then = MemberDocument.parse(details);
        return today.titleBlock().entrySet().stream()
                .allMatch(field ->
                        field.getValue().equals(then.path(field.getKey()).asString("")));
    }
}
