package tirante.app.teaching;

import java.util.UUID;

/** A stored collection. It is listed nowhere: its address is what a class is given. */
public record ExampleCollection(String id, UUID author, String authorName, Syllabus syllabus) {
    public String address() {
        return "/collections/" + id;
    }

    public String editor() {
        return "/teach/collections/" + id;
    }
}
