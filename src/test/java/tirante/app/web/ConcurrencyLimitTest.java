package tirante.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tirante.app.web.ConcurrencyLimit.Capacity;
import tirante.app.web.ConcurrencyLimit.Place;

class ConcurrencyLimitTest {
    private final ConcurrencyLimit limit = new ConcurrencyLimit(
            new Capacity(3, 3),
            new Capacity(2, 2),
            Duration.ZERO,
            () -> RefusedException.busy(Duration.ofSeconds(7), "problem.429.detail"));

    private static boolean runs(Place place) {
        return place.awaitTurn(Duration.ZERO);
    }

    @Test
    void anOwnerWhoHasTheirShareIsPassedOver() {
        List<Place> greedy = Stream.generate(() -> limit.join("A")).limit(4).toList();

        assertThat(greedy).map(ConcurrencyLimitTest::runs).containsExactly(true, true, false, false);
        assertThat(runs(limit.join("B"))).isTrue();
        assertThat(catchThrowableOfType(RefusedException.class, () -> limit.join("A"))
                        .getHeaders()
                        .getFirst("Retry-After"))
                .isEqualTo("7");
    }

    @Test
    void turnsGoInOrderOfArrivalAndTheQueueHasAnEnd() {
        List<Place> places =
                Stream.of("A", "B", "C", "D", "E", "F").map(limit::join).toList();
        assertThatThrownBy(() -> limit.join("G")).isInstanceOf(RefusedException.class);

        places.get(3).close();
        places.get(0).close();

        assertThat(places.subList(4, 6)).map(ConcurrencyLimitTest::runs).containsExactly(true, false);
    }

    @Test
    void aCallerWhoGivesUpLeavesTheQueue() {
        List<Place> running = Stream.of("A", "B", "C").map(limit::join).toList();
        assertThatThrownBy(() -> limit.run("D", () -> "late")).isInstanceOf(RefusedException.class);

        running.get(0).close();

        assertThat(limit.run("E", () -> "served")).isEqualTo("served");
    }
}
