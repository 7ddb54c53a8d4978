package tirante.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/** Adds members to a project from several threads until the server is gone, and remembers those it acknowledged. */
public final class MemberWrites {
    private static final int THREADS = 3;
    private static final int PAGE_SIZE = 500;

    private final String route;
    private final Map<String, Integer> acknowledged = new ConcurrentHashMap<>();
    private final AtomicInteger numbers = new AtomicInteger();
    private final List<Future<Void>> writers = new ArrayList<>();

    public MemberWrites(ApiClient api, String project) {
        route = project + "/members";
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        for (int i = 0; i < THREADS; i++) {
            writers.add(threads.submit(() -> writeUntilCutOff(api)));
        }
        threads.shutdown();
    }

    /** Waits for this many more to be acknowledged, and returns the force of each so far by its mark. */
    public Map<String, Integer> awaitMore(int more) throws Exception {
        int wanted = acknowledged.size() + more;
        while (acknowledged.size() < wanted) {
            for (Future<Void> writer : writers) {
                if (writer.isDone()) {
                    writer.get();
                    throw new AssertionError("A writer lost its connection while the server was meant to be up");
                }
            }
            Thread.sleep(10);
        }
        return Map.copyOf(acknowledged);
    }

    /** Everything acknowledged, once the server has been killed. */
    public Map<String, Integer> awaitEnd() throws Exception {
        for (Future<Void> writer : writers) {
            writer.get();
        }
        return Map.copyOf(acknowledged);
    }

    /** The force of each member that a server has, by its mark. */
    public Map<String, Integer> storedAt(ApiClient api) throws IOException, InterruptedException {
        Map<String, Integer> stored = new HashMap<>();
        for (int page = 0; page * PAGE_SIZE < numbers.get(); page++) {
            api.get(route + "?size=" + PAGE_SIZE + "&page=" + page)
                    .path("items")
                    .forEach(item -> stored.put(
                            item.path("mark").asString(),
                            item.at("/member/demand/force").asInt()));
        }
        return stored;
    }

    private Void writeUntilCutOff(ApiClient api) throws InterruptedException {
        try {
            while (true) {
                int number = numbers.incrementAndGet();
                api.post(route, Office.plate("D" + number, number));
                acknowledged.put("D" + number, number);
            }
        } catch (IOException cutOff) {
            return null;
        }
    }
}
