package tirante.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** How long each of many requests took. Several threads may add to it. */
final class Latencies {
    private final List<Long> nanoseconds = Collections.synchronizedList(new ArrayList<>());

    /** A request. */
    interface Call<T> {
        T make() throws Exception;
    }

    <T> T time(Call<T> call) throws Exception {
        long start = System.nanoTime();
        T answer = call.make();
        nanoseconds.add(System.nanoTime() - start);
        return answer;
    }

    /** In milliseconds. */
    double percentile(double percent) {
        List<Long> sorted = nanoseconds.stream().sorted().toList();
        return sorted.get((int) Math.ceil(percent / 100 * sorted.size()) - 1) / 1e6;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "median %.3f ms, p99 %.3f ms, %d requests",
                percentile(50),
                percentile(99),
                nanoseconds.size());
    }
}
