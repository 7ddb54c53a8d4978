package tirante.project.memo;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import tirante.account.Person;
import tirante.project.Marks;
import tirante.project.ProjectDetails;
import tirante.text.InvalidInputException;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * An issued memo, without its bytes.
 *
 * @param details the project's on the day, as JSON
 * @param issuerId null when the revision came from a project file: nothing here then vouches for who issued or checked it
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
    /** Who did something, by their name on the day, and when. */
    public record Signature(String name, Instant at) {
        private ObjectNode json() {
            return JsonNodeFactory.instance.objectNode().put("by", name).put("at", at.toString());
        }
    }

    public static String nameOf(int number) {
        return "R" + number;
    }

    public String name() {
        return nameOf(number);
    }

    /** The note on one line, or an {@link InvalidInputException} if it is too long. */
    static String validNote(String typed) {
        String note = Marks.clean(typed);
        if (note.length() > ProjectDetails.LONGEST_TEXT) {
            throw InvalidInputException.of("note", "error.text-length", ProjectDetails.LONGEST_TEXT);
        }
        return note;
    }

    /** As the API and the project file write it, less the signatures. */
    public ObjectNode facts() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("number", number)
                .put("note", note)
                .put("members", memberCount)
                .put("wholeProject", wholeProject)
                .put("engineVersion", engineVersion)
                .put("bytes", byteCount)
                .put("sha256", sha256);
    }

    public void putSignatures(ObjectNode json) {
        json.set("issued", issue.json());
        if (check != null) {
            json.set("checked", check.json());
        }
    }

    public boolean imported() {
        return issuerId == null;
    }

    public boolean awaitsCheckBy(Person person) {
        return !imported() && check == null && !person.id().equals(issuerId);
    }
}
