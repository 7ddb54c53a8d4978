package tirante.app.teaching.assignment;

import java.util.UUID;

/**
 * A stored assignment. No page lists it, so a class reaches it only by the address that the instructor gives out.
 *
 * @param team the author's own team, whose quota the students' work counts against
 * @param closed whether its deadline had passed when it was read
 */
public record Assignment(String id, UUID author, String authorName, UUID team, AssignmentTerms terms, boolean closed) {
    public String address() {
        return "/assignments/" + id;
    }

    public String results() {
        return "/teach/assignments/" + id;
    }

    public String editor() {
        return results() + "/edit";
    }

    public boolean showsSolutions() {
        return closed && terms.opensSolutions();
    }
}
