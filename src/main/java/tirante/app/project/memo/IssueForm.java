package tirante.app.project.memo;

import jakarta.validation.constraints.Size;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tirante.app.project.Marks;
import tirante.app.project.ProjectDetails;
import tirante.app.storage.Uuids;

/**
 * What the form that issues a revision sends besides the memo's options.
 *
 * @param number the revision that the page offered, or null to issue whichever is next
 */
record IssueForm(
        @Size(max = ProjectDetails.LONGEST_TEXT, message = "error.text-length")
        String note,

        @Nullable String number) {

    IssueForm(@Nullable String note, @Nullable String number) {
        this.note = Marks.clean(Objects.requireNonNullElse(note, ""));
        this.number = number;
    }

    @Nullable
    Integer expected() {
        return number == null ? null : Uuids.number(number);
    }
}
