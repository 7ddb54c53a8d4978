package tirante.app.teaching;

import java.util.UUID;

/** A stored collection. No page lists it, so a class reaches it only by the address that the instructor gives out. */
public record ExampleCollection(String id, UUID author, String authorName, Syllabus syllabus) {
    public String address() {
        return "/collections/" + id;
    }

    public String editor() {
        return "/teach/collections/" + id;
    }
}
