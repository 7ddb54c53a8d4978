package tirante.app.calculator.design;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import tirante.app.web.ConcurrencyLimit;
import tirante.app.web.ConcurrencyLimit.Capacity;
import tirante.app.web.RefusedException;

/**
 * Bounds how many searches run at once. Visitors and people who are logged in wait in separate lanes, so that no
 * number of visitors can keep a search or a core from the others.
 */
@Component
public class SearchGate {
    private static final int MOST_WAITING = 32;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(5);

    private final ConcurrencyLimit lanes;

    SearchGate() {
        this(Math.max(1, Runtime.getRuntime().availableProcessors() / 2), MOST_WAITING);
    }

    SearchGate(int atOnce, int mostWaiting) {
        lanes = new ConcurrencyLimit(
                Capacity.UNLIMITED,
                new Capacity(atOnce, mostWaiting),
                LONGEST_WAIT,
                () -> RefusedException.busy(Duration.ofSeconds(1), "design.busy"));
    }

    /** Runs the search in its turn, or refuses with 429 when the queue is full or too slow. */
    public <T> T run(HttpServletRequest request, HttpServletResponse response, Supplier<T> search) {
        try {
            return lanes.run(request.getUserPrincipal() == null ? "visitors" : "logged in", search::get);
        } catch (RefusedException busy) {
            busy.addHeadersTo(response);
            throw busy;
        }
    }
}
