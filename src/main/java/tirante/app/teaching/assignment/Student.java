package tirante.app.teaching.assignment;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A seat in one assignment.
 *
 * @param person the account that it belongs to, or null for a student who has only the code
 * @param registration the school's number for the student, which may be empty
 * @param accessCode opens this seat from any browser
 */
public record Student(
        UUID id, @Nullable UUID person, String name, String registration, String accessCode, Instant joinedAt) {
    /** Returns the code in groups of four, to be read out or copied by hand. */
    public String spacedCode() {
        return accessCode.replaceAll("(.{4})(?=.)", "$1-");
    }
}
