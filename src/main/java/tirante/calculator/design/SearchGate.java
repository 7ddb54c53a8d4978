package tirante.calculator.design;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tirante.web.RefusedException;

/**
 * Bounds how many searches run at once. Visitors and people who are logged in wait in separate lanes, so that no
 * number of visitors can keep a search or a core from the others.
 */
@Component
public class SearchGate {
    private static final int MOST_WAITING = 32;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final Lane visitors;
    private final Lane loggedIn;

    SearchGate() {
        this(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), MOST_WAITING);
    }

    SearchGate(int atOnce, int mostWaiting) {
        visitors = new Lane(new Semaphore(atOnce + mostWaiting), new Semaphore(atOnce, true));
        loggedIn = new Lane(new Semaphore(atOnce + mostWaiting), new Semaphore(atOnce, true));
    }

    private record Lane(Semaphore places, Semaphore turns) {}

    /** Runs the search in its turn, or refuses with 429 when the queue is full or too slow. */
    public <T> T run(HttpServletRequest request, HttpServletResponse response, Supplier<T> search) {
        Lane lane = request.getUserPrincipal() == null ? visitors : loggedIn;
        if (!lane.places.tryAcquire()) {
            throw busy(response);
        }
        try {
            if (!lane.turns.tryAcquire(LONGEST_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                throw busy(response);
            }
            try {
                return search.get();
            } finally {
                lane.turns.release();
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw busy(response);
        } finally {
            lane.places.release();
        }
    }

    private static RefusedException busy(HttpServletResponse response) {
        response.setHeader(HttpHeaders.RETRY_AFTER, "1");
        return new RefusedException(HttpStatus.TOO_MANY_REQUESTS, "design.busy");
    }
}
