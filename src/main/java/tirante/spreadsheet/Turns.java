package tirante.spreadsheet;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;
import tirante.web.RefusedException;

/** Lets only a few hold a file in memory at once, since one at the limits takes a good part of a 512 MB heap. */
final class Turns {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Semaphore free;

    /** Work that holds a file. */
    interface Work<T> {
        T run() throws IOException;
    }

    Turns(int atOnce) {
        this.free = new Semaphore(atOnce, true);
    }

    /** Waits for a turn, or refuses with a 429. */
    <T> T take(Work<T> work) throws IOException {
        try {
            if (free.tryAcquire(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                try {
                    return work.run();
                } finally {
                    free.release();
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new RefusedException(HttpStatus.TOO_MANY_REQUESTS, "spreadsheet.busy");
    }
}
