package tirante.app.project.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.header;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import com.zaxxer.hikari.HikariDataSource;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.project.ProjectLock;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.StoredMember;
import tirante.app.web.ConcurrencyLimit;

/** Nobody can stop the others, by long work, by slow uploads or by waiting for a busy project. */
class LongWorkTest extends ProjectTest {
    @Autowired
    private LongWork longWork;

    @Autowired
    private ProjectLock lock;

    @Autowired
    private HikariDataSource pool;

    @Test
    void theApisLongWorkSharesOnePersonsPlacesWithTheirJobs() throws Exception {
        add("D1", 100);
        String file = send(get(api("/file")), "").andReturn().getResponse().getContentAsString();
        List<ConcurrencyLimit.Place> places = Stream.generate(() -> longWork.join(owner.person()))
                .limit(2 + 16)
                .toList();
        try {
            for (var request : List.of(
                    post(api("/revisions")), post(api("/imports")), post("/api/v1/projects/file"), get(api("/file")))) {
                send(request, file).andExpect(status().isTooManyRequests()).andExpect(header().exists("Retry-After"));
            }
            assertThat(browse(post(project.address() + "/revisions")).getStatus())
                    .isEqualTo(429);

            mvc.perform(post("/api/v1/projects/file")
                            .with(people.someone("Owner B").bearer())
                            .content(file))
                    .andExpect(status().isCreated());
        } finally {
            places.forEach(ConcurrencyLimit.Place::close);
        }
    }

    @Test
    void aBodyThatIsStillArrivingHoldsNoConnectionAndNoTurn() throws Exception {
        URI server = URI.create(url(""));
        List<Socket> slow = new ArrayList<>();
        try {
            for (int i = 0; i < 12; i++) {
                slow.add(new Socket(server.getHost(), server.getPort()));
                slow.get(i)
                        .getOutputStream()
                        .write(("POST " + (i < 10 ? "/api/v1/projects/file" : api("/imports"))
                                        + " HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer " + owner.token()
                                        + "\r\nContent-Length: 100000\r\n\r\n{\"format\":")
                                .getBytes(StandardCharsets.US_ASCII));
            }
            await().until(() -> threadsIn("spool") == 12);

            await().until(() -> pool.getHikariPoolMXBean().getActiveConnections() == 0);
            send(get(api("/file")), "").andExpect(status().isOk());
        } finally {
            for (Socket socket : slow) {
                socket.close();
            }
        }
    }

    @Test
    void savesThatWaitForABusyProjectHoldNoConnection() throws Exception {
        CompletableFuture<String> batchEnds = new CompletableFuture<>();
        CompletableFuture<String> batchBegan = new CompletableFuture<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        Future<String> batch = threads.submit(() -> lock.write(project, () -> {
            batchBegan.complete("");
            return batchEnds.join();
        }));
        batchBegan.join();
        List<Future<StoredMember>> saves = IntStream.range(0, 12)
                .mapToObj(i -> threads.submit(() -> add("D" + i, 100)))
                .toList();
        try {
            await().until(() -> threadsIn("awaitTurn") == 12);

            await().until(() -> pool.getHikariPoolMXBean().getActiveConnections() == 1);
        } finally {
            batchEnds.complete("");
            threads.shutdown();
        }
        batch.get();
        for (Future<StoredMember> save : saves) {
            assertThat(save.get().version()).isOne();
        }
    }

    private static long threadsIn(String method) {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Arrays.stream(stack)
                        .anyMatch(frame -> frame.getMethodName().equals(method)))
                .count();
    }
}
