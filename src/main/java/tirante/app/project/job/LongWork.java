package tirante.app.project.job;

import java.io.IOException;
import java.time.Duration;
import org.springframework.stereotype.Component;
import tirante.app.account.Person;
import tirante.app.web.ConcurrencyLimit;
import tirante.app.web.ConcurrencyLimit.Capacity;
import tirante.app.web.RefusedException;
import tirante.app.web.SpoolFile;

/**
 * The one queue for long work on this node: jobs, imports and issues through the API, and large downloads. No person
 * gets more than half of its turns.
 */
@Component
public class LongWork {
    /** A download of a project with no more members than this skips the queue. */
    private static final int FEW_MEMBERS = 200;

    private final ConcurrencyLimit turns = new ConcurrencyLimit(
            new Capacity(4, 64),
            new Capacity(2, 16),
            Duration.ofMinutes(2),
            () -> RefusedException.busy(Duration.ofSeconds(30), "project.job.busy"));

    LongWork() {}

    /** Runs the work on the caller's thread, in its turn, or refuses with 429. */
    public <T> T run(Person person, ConcurrencyLimit.Task<T, IOException> work) throws IOException {
        return turns.run(person.id(), work);
    }

    /**
     * Writes a download whole before any of it is sent. A failure is then an error and never a short file, and a slow
     * client holds no turn.
     */
    public SpoolFile prepareDownload(Person person, int members, SpoolFile.Source content) throws IOException {
        return members <= FEW_MEMBERS ? SpoolFile.of(content) : run(person, () -> SpoolFile.of(content));
    }

    ConcurrencyLimit.Place join(Person person) {
        return turns.join(person.id());
    }
}
