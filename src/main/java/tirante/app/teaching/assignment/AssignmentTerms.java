package tirante.app.teaching.assignment;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;

/**
 * What an instructor sets for an assignment as a whole.
 *
 * @param instructions in Markdown
 * @param deadline the last minute in which answers are taken, in the zone that the instructor gave it in
 * @param seats how many students may join
 * @param opensSolutions whether each student sees the solution of their own problems once the assignment has closed
 */
public record AssignmentTerms(
        String title, String instructions, ZonedDateTime deadline, int seats, boolean opensSolutions) {
    /** A deadline of 23:59 lasts until midnight. */
    public boolean isClosedAt(Instant instant) {
        return !instant.isBefore(deadline.plusMinutes(1).toInstant());
    }

    /** Returns these terms with the solutions open, and the deadline brought forward if it is still to come. */
    AssignmentTerms releasedAt(Instant instant) {
        ZonedDateTime lastMinute = instant.atZone(deadline.getZone())
                .truncatedTo(ChronoUnit.MINUTES)
                .minusMinutes(1);
        return new AssignmentTerms(title, instructions, isClosedAt(instant) ? deadline : lastMinute, seats, true);
    }
}
