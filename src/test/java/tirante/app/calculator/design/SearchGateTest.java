package tirante.app.calculator.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import tirante.app.web.RefusedException;

class SearchGateTest {
    private final MockHttpServletRequest visitor = new MockHttpServletRequest();
    private final MockHttpServletResponse response = new MockHttpServletResponse();

    @Test
    void aFullLaneRefusesVisitorsAndStillServesThoseLoggedIn() {
        SearchGate gate = new SearchGate(1, 0);
        MockHttpServletRequest loggedIn = new MockHttpServletRequest();
        loggedIn.setUserPrincipal(() -> "Engineer A");

        String served = gate.run(visitor, response, () -> {
            RefusedException busy =
                    catchThrowableOfType(RefusedException.class, () -> gate.run(visitor, response, () -> "second"));
            assertThat(busy.getStatusCode().value()).isEqualTo(429);
            return gate.run(loggedIn, response, () -> "served");
        });

        assertThat(served).isEqualTo("served");
        assertThat(response.getHeader("Retry-After")).isEqualTo("1");
    }

    @Test
    void aSearchThatFailsGivesItsTurnBack() {
        SearchGate gate = new SearchGate(1, 0);
        assertThatIllegalStateException()
                .isThrownBy(() -> gate.run(visitor, response, () -> {
                    throw new IllegalStateException();
                }));
        assertThat(gate.run(visitor, response, () -> "next")).isEqualTo("next");
    }

    @Test
    void thoseInTheQueueAreServedOneAtATime() throws Exception {
        SearchGate gate = new SearchGate(1, 7);
        AtomicInteger running = new AtomicInteger();
        ExecutorService callers = Executors.newFixedThreadPool(8);
        List<Future<Integer>> seen = callers.invokeAll(Collections.nCopies(
                8,
                () -> gate.run(visitor, response, () -> {
                    int together = running.incrementAndGet();
                    LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
                    running.decrementAndGet();
                    return together;
                })));
        callers.shutdown();
        assertThat(seen).allSatisfy(together -> assertThat(together.get()).isEqualTo(1));
    }
}
