package tirante.engine.report.memo;

import java.time.LocalDate;
import java.util.List;

/**
 * What a project's memo shows beside its title block. An unknown text is empty.
 *
 * @param logo a {@code data:} address, so that the memo stays one file
 * @param checker who approved the members as the memo holds them; if empty, the memo says that it was not checked
 * @param revisions the oldest first, ending with this one
 */
public record Cover(String team, String logo, String author, String checker, List<Issue> revisions) {
    public static final Cover NONE = new Cover("", "", "", "", List.of());

    /** One row of the table of revisions. */
    public record Issue(String name, LocalDate date, String description, String issuer, String checker) {}

    public Cover {
        if (!logo.isEmpty() && !logo.startsWith("data:image/")) {
            throw new IllegalArgumentException("A memo may refer to no other file");
        }
    }
}
